import { checkDesign } from '../../engine/elements/design'
import { ELEMENT_TYPES } from '../../engine/elements/registry'
import type { ElementDesign, ElementTypeName, PatternTable } from '../../engine/elements/types'
import { InputError, messageOf } from '../../engine/errors'
import { toRadians, wrapPhase } from '../../engine/units'
import { placeNulls } from '../../engine/weights/nulls'
import { readNecTables } from '../../formats/patterns/nec'
import { readPattern } from '../../formats/read'
import { decodeText } from '../../formats/text'
import { designFrom, fieldTable, levelTable } from '../elementDesigns'
import type { Wires } from '../fields'
import { writeMat } from '../matFile'
import type { Session } from '../session'
import { asMatrix, describe, empty, fromRows, matrix, rowOf, type Matrix, type Value } from '../values'
import { describeParameter, scriptParameters, TYPES_BY_CODE } from '../variables'
import { command, UsageError, type Command, type Input } from './command'
import { findFile } from './files'
import { choice, matrixWhere, positive, text } from './inputs'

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
    summary: `Saves each pattern table of a NEC-2 report as pattern1, pattern2… \`load pattern1\` fills \`pattern_config\` with ${what}.`,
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

/** Re and Im in turn. */
const impedances: Input<Float64Array> = {
  about: 'the impedance of every source, or of each, in ohms; it may be complex',
  accepts: 'one or more finite numbers whose real parts are not negative',
  fallback: new Float64Array(2),
  read(value) {
    const { data = new Float64Array(), imag } = asMatrix(value) ?? {}
    const ohms = new Float64Array(2 * data.length).map((_, at) => (at % 2 === 0 ? data : imag)?.[at >> 1] ?? 0)
    return data.length > 0 && data.every((real) => real >= 0) && ohms.every(Number.isFinite) ? ohms : undefined
  },
}

/** Real and imaginary parts in turn, as a column. */
function complexColumn(parts: Float64Array): Matrix {
  const [real, imaginary] = [0, 1].map((part) => parts.filter((_, at) => at % 2 === part))
  return matrix([real.length, 1], real, imaginary)
}

function patternFile(file: string, session: Session): PatternTable {
  const path = findFile(file.trim(), [''], session)
  const { table, assumptions } = readFrom(path, session, (bytes) => readPattern(path, bytes))
  for (const assumption of assumptions) session.note(`${path}: ${assumption}`)
  return table
}

const anything = (about: string, accepts: string): Input<Value> => ({
  about,
  accepts,
  read: (value) => value,
  fallback: empty(),
})

function patternOf(type: ElementTypeName, pattern: Value, session: Session): Pick<ElementDesign, 'formula' | 'table'> {
  if (type === 'user1' && typeof pattern === 'string') return { formula: pattern }
  if (type !== 'interp') return {}
  if (typeof pattern === 'string') return { table: patternFile(pattern, session) }
  const rows = asMatrix(pattern)
  if (rows?.size[1] === 3) return { table: levelTable(rows) }
  if (rows?.size[1] === 6 && rows.data.every(Number.isFinite)) return { table: fieldTable(rows) }
  throw new UsageError(`pattern must be a file name, or a matrix of 3 or 6 columns, not ${describe(pattern)}.`)
}

const extras = TYPES_BY_CODE.flatMap((type) => {
  const parameters = ELEMENT_TYPES[type].parameters.filter(({ appOnly }) => appOnly)
  return parameters.length > 0 ? `for '${type}', ${parameters.map(describeParameter).join(' and ')}` : []
})

export const ADDITIONS: Command[] = [
  command({
    name: 'define_element',
    summary:
      'Adds an element type until `init`, so that one array can hold several designs of a kind, such as the dipoles of a Yagi.',
    inputs: {
      name: text('the new eltype'),
      eltype: choice('what it is', TYPES_BY_CODE),
      config: anything(`as that type’s \`*_config\`, which may be followed, ${extras.join('; ')}`, 'a vector'),
      pattern: anything(
        "for 'user1', a formula in theta and phi; for 'interp', a file, or rows of θ°, φ° and either dB or Re Eθ, Im Eθ, Re Eφ, Im Eφ",
        'text or a matrix',
      ),
    },
    run({ name, eltype, config, pattern }, session) {
      if (!/^[a-z]\w*$/i.test(name) || name.toLowerCase() in ELEMENT_TYPES) {
        throw new UsageError(`name must be a new word of letters, digits and underscores, not ${describe(name)}.`)
      }
      const sized = designFrom(
        eltype,
        ELEMENT_TYPES[eltype].parameters,
        scriptParameters(eltype).length,
        'config',
        config,
      )
      const design = { ...sized, ...patternOf(eltype, pattern, session) }
      checkDesign(design)
      session.array.define(name.toLowerCase(), design)
    },
  }),
  command({
    name: 'load_pattern',
    summary:
      'Makes any pattern file that the app reads the `interp` element. The physical model keeps its phase and polarisation.',
    inputs: { file: text('a file beside the script') },
    run({ file }, session) {
      session.radiators.useTable(patternFile(file, session))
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
    inputs: { wire_radius: positive('in metres'), source_ohms: impedances },
    run({ wire_radius, source_ohms }, { fields }) {
      const sourceOhms: Wires['sourceOhms'] = source_ohms.length === 2 ? [source_ohms[0], source_ohms[1]] : source_ohms
      const { activeOhms, feedAmps } = fields.couple({ radius: wire_radius, sourceOhms })
      return [complexColumn(activeOhms), complexColumn(feedAmps)]
    },
  }),
]
