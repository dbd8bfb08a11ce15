import { InputError, messageOf } from '../../engine/errors'
import { toRadians, wrapPhase } from '../../engine/units'
import { placeNulls } from '../../engine/weights/nulls'
import { readNecTables } from '../../formats/patterns/nec'
import { readPattern } from '../../formats/read'
import { decodeText } from '../../formats/text'
import { writeMat } from '../matFile'
import type { Session } from '../session'
import { asMatrix, fromRows, matrix, rowOf, type Matrix } from '../values'
import { command, type Command, type Input } from './command'
import { findFile } from './files'
import { matrixWhere, optional, positive, text } from './inputs'

/** Reads a file by the script, and names it in any fault that the reader finds. */
function readFrom<T>(path: string, { sandbox }: Session, read: (bytes: Uint8Array) => T): T {
  const bytes = sandbox.read(path)
  try {
    return read(bytes)
  } catch (error) {
    throw new InputError(`'${path}': ${messageOf(error)}`)
  }
}

function necLoader(name: string, what: string, pick: (row: number[]) => number[]): Command {
  return command({
    name,
    returns: 'count',
    summary: `Saves each pattern table of a NEC-2 report as pattern1, pattern2… \`load pattern1\` then sets \`pattern_config\` to ${what}.`,
    inputs: { name: text('the report, without its .out') },
    run({ name }, session, outputs) {
      const path = findFile(name.trim(), ['.out', '', '.nou', '.txt'], session)
      const tables = readFrom(path, session, (bytes) => readNecTables(decodeText(bytes)))
      tables.forEach(({ rows }, at) => {
        session.sandbox.write(`pattern${at + 1}.mat`, writeMat([['pattern_config', fromRows(rows.map(pick))]]), true)
      })
      session.listener.print(
        `${path}: saved ${tables.length > 1 ? `pattern1 to pattern${tables.length}` : 'pattern1'}\n`,
      )
      return outputs > 0 ? [tables.length] : []
    },
  })
}

export const NEC: Command[] = [
  necLoader('loadnecpat1', 'rows of θ°, φ° and total dB', ([theta, phi, , , total]) => [theta, phi, total]),
  necLoader('loadnecpat', 'all 11 columns', (row) => row),
]

const impedance: Input<[number, number]> = {
  about: 'each source’s impedance in ohms, which may be complex',
  accepts: 'a finite number whose real part is not negative',
  read(value) {
    const { data = [], imag } = asMatrix(value) ?? {}
    const ohms: [number, number] = [data[0], imag?.[0] ?? 0]
    return data.length === 1 && ohms[0] >= 0 && ohms.every(Number.isFinite) ? ohms : undefined
  },
}

/** Real and imaginary parts in turn, as a column. */
function complexColumn(parts: Float64Array): Matrix {
  const [real, imaginary] = [0, 1].map((part) => parts.filter((_, at) => at % 2 === part))
  return matrix([real.length, 1], real, imaginary)
}

export const ADDITIONS: Command[] = [
  command({
    name: 'load_pattern',
    summary:
      'Makes any pattern file that the app reads the `interp` element. The physical model keeps its phase and polarisation.',
    inputs: { file: text('a file beside the script') },
    run({ file }, session) {
      const path = findFile(file.trim(), [''], session)
      const { table, assumptions } = readFrom(path, session, (bytes) => readPattern(path, bytes))
      session.radiators.useTable(table)
      for (const assumption of assumptions) session.note(`${path}: ${assumption}`)
    },
  }),
  command({
    name: 'null_array',
    summary: 'Makes the smallest change to the weights that nulls the total field in each direction.',
    inputs: {
      directions: matrixWhere(
        '[θ1,φ1; θ2,φ2; …] in degrees',
        'a matrix of two columns',
        ({ size }) => size.length === 2 && size[1] === 2,
      ),
    },
    run({ directions }, session) {
      const nulls = Array.from({ length: directions.size[0] }, (_, n) => {
        const [theta, phi] = rowOf(directions, n).map(toRadians)
        return { theta, phi }
      })
      const { amplitude, phase } = placeNulls(session.radiators.snapshot(), session.conditions(), nulls)
      session.array.write(0, { ...session.array.read(), amplitude, phase: phase.map(wrapPhase) })
      if (session.fields.coupling)
        session.warn('null_array takes no account of coupling, which partly fills its nulls.')
    },
  }),
  command({
    name: 'calc_impedance',
    returns: '[Z,I]',
    summary:
      'Couples the dipoles until `init` or `clear_array`: weights become source volts, and patterns come from the solved currents. ' +
      'Returns columns of each element’s active impedance, without its source’s, and of its feed current.',
    inputs: { wire_radius: positive('in metres'), source_ohms: optional<[number, number]>(impedance, [0, 0]) },
    run({ wire_radius, source_ohms }, { fields }) {
      const { activeOhms, feedAmps } = fields.couple({ radius: wire_radius, sourceOhms: source_ohms })
      return [complexColumn(activeOhms), complexColumn(feedAmps)]
    },
  }),
]
