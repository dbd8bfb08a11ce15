import { gainFactor } from '../../engine/coupling/ports'
import { InputError } from '../../engine/errors'
import { lastResult } from '../memo'
import { analysisConditions } from '../settings'
import type { ElementColumn, StageInput } from '../stages'
import type { Drive } from './drive'
import { driveImported } from './imported'
import { magnitudeAt, matchColumns, matchNotices, portReport } from './match'
import { withoutCoupling, type CouplingOutput } from './output'
import { driveWires, fedOnly, parasitesOf } from './wires'

const MILLIAMPS = 1000
const lastCoupled = lastResult<CouplingOutput>()

function currentColumn({ amps }: NonNullable<Drive['feeds']>): ElementColumn {
  const values = Float64Array.from({ length: amps.length / 2 }, (_, n) => MILLIAMPS * magnitudeAt(amps, n))
  return { id: 'feedCurrent', label: 'Feed current', unit: 'mA', values, scale: 'sequential' }
}

function couple(input: StageInput): CouplingOutput {
  const { coupling, settings } = input.design
  const conditions = analysisConditions(settings)
  const parasites = parasitesOf(coupling, input.ids)
  const array = fedOnly(input.array, parasites)
  const isWires = coupling.method === 'wires'
  let drive: Drive
  try {
    if (parasites.size > 0 && parasites.size === array.count) {
      throw new InputError('Every wire is parasitic: make at least one of them driven.')
    }
    drive = (isWires ? driveWires : driveImported)({ ...input, array })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const notices = [{ level: 'warning' as const, text: `Uncoupled. ${error.message}` }]
    const report = { pattern: 'uncoupled' as const, problem: error.message }
    return { array, radiators: array, conditions, report, columns: [], notices }
  }
  const { radiators, feeds, incidentWatts, notices } = drive
  const ports = feeds && portReport(array, feeds, (index) => !parasites.has(index))
  return {
    array,
    radiators: radiators ?? array,
    // The classic model has no complex vector fields, and so cannot carry currents or embedded patterns.
    conditions: radiators ? { ...conditions, model: 'physical' } : conditions,
    report: {
      pattern: radiators ? 'coupled' : 'uncoupled',
      ports,
      gainFactor: incidentWatts ? gainFactor(incidentWatts, conditions) : undefined,
    },
    columns: [...(ports ? matchColumns(ports, array.count) : []), ...(feeds && isWires ? [currentColumn(feeds)] : [])],
    notices: [...notices, ...(ports ? matchNotices(ports) : [])],
  }
}

/** What radiates when the elements are driven with these weights. If coupling fails, that is the ideal array, so marked. */
export function resolveCoupling(input: StageInput): CouplingOutput {
  const { design, array, ids } = input
  if (design.coupling.method === 'off') return withoutCoupling(input)
  return lastCoupled([design.coupling, design.settings, array, ids], () => couple(input))
}
