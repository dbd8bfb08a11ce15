import { createArray, selectElements, type ElementArray } from '../../engine/array'
import { wavelength, type Wave } from '../../engine/conditions'
import { nameElements } from '../../engine/coupling/naming'
import { covers, scatteringAt } from '../../engine/coupling/network'
import { driveNetwork, gainFactor } from '../../engine/coupling/ports'
import { tableMeanPower } from '../../engine/elements/table/radiation'
import type { ElementDesign } from '../../engine/elements/types'
import { InputError } from '../../engine/errors'
import { add, norm, subtract, vectorAt } from '../../engine/vector'
import { toComplex } from '../../engine/weights/complexWeights'
import { lastResult } from '../memo'
import { analysisConditions } from '../settings'
import type { Notice, StageInput } from '../stages'
import { formatFrequency, significant } from '../wording'
import type { Drive } from './drive'
import { aboutMean, elementsOfPorts, portPositions } from './portMap'
import type { Coupling, StoredNetwork } from './schema'

/** A port further than this from its element, in wavelengths, is probably mapped to the wrong one. */
const MISPLACED_WAVELENGTHS = 0.25
/** Coarse grids integrate roughly, so a pattern may seem to hold this much more power than it was sent. */
const POWER_SLACK = 1.05

const lastDesigns = lastResult<{ designs: ElementDesign[]; meanPowers: number[] }>()

function checkCovers(name: string, frequenciesHz: number[], frequencyHz: number): void {
  if (covers(frequenciesHz, frequencyHz)) return
  const ends = [...new Set([frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]])].map(formatFrequency)
  throw new InputError(`${name} is for ${ends.join(' to ')}, not ${formatFrequency(frequencyHz)}.`)
}

function feedsOf(network: StoredNetwork, byPort: ElementArray, elements: number[], wave: Wave): Drive['feeds'] {
  checkCovers(network.fileName, network.frequenciesHz, wave.frequencyHz)
  const { volts, amps } = driveNetwork(
    scatteringAt(network, wave.frequencyHz),
    network.referenceOhms,
    toComplex(byPort),
  )
  const byElement = (values: Float64Array): Float64Array => {
    const sorted = new Float64Array(values.length)
    elements.forEach((element, port) => sorted.set(values.subarray(2 * port, 2 * port + 2), 2 * element))
    return sorted
  }
  const referenceOhms = Float64Array.from(network.referenceOhms.flatMap((ohms) => [ohms, 0]))
  return { volts: byElement(volts), amps: byElement(amps), referenceOhms: byElement(referenceOhms) }
}

function placeNotices(
  { patterns, phaseReference }: Coupling,
  byPort: ElementArray,
  elements: number[],
  wave: Wave,
): Notice[] {
  if (phaseReference === 'element') return []
  const [ports, here] = [portPositions(patterns), elements.map((_, port) => vectorAt(byPort.position, port))].map(
    aboutMean,
  )
  const apart = (port: number): number => norm(subtract(ports[port], here[port])) / wavelength(wave)
  const misplaced = elements.filter((_, port) => apart(port) > MISPLACED_WAVELENGTHS).sort((a, b) => a - b)
  if (misplaced.length === 0) return []
  const text = `The embedded patterns do not come from the place of ${nameElements(misplaced)}, so steering will miss: check the port map.`
  return [{ level: 'warning', text }]
}

/**
 * F = Σ wₙ Fₙ e^{jk r̂·pₙ}, where pₙ is the point to which Fₙ is referred. The patterns hold the coupling and the
 * elements' orientation already, and their position too unless they are referred to the elements.
 */
function embeddedDrive(coupling: Coupling, byPort: ElementArray, elements: number[], wave: Wave): Drive {
  const { patterns, phaseReference, incidentWatts } = coupling
  for (const { fileName, table } of patterns) checkCovers(fileName, table.frequenciesHz, wave.frequencyHz)
  const { designs, meanPowers } = lastDesigns([patterns, wave.frequencyHz], () => ({
    designs: patterns.map(({ table }) => ({ type: 'interp', parameters: {}, table })),
    meanPowers: patterns.map(({ table }) => tableMeanPower(table, wave.frequencyHz)),
  }))
  const silent = meanPowers.findIndex((power) => !(power > 0))
  if (silent >= 0) throw new InputError(`The pattern in ${patterns[silent].fileName} is zero in every direction.`)
  const radiators = { ...createArray(patterns.length, designs), phase: byPort.phase }
  patterns.forEach(({ referenceM, centreM }, port) => {
    const reference = phaseReference === 'file' ? referenceM : vectorAt(byPort.position, port)
    radiators.position.set(add(reference, centreM), 3 * port)
    // The physical model scales each design to unit power; this puts the files' own levels back.
    radiators.amplitude[port] = byPort.amplitude[port] * Math.sqrt(meanPowers[port])
    radiators.designIndex[port] = port
  })
  const notices = placeNotices(coupling, byPort, elements, wave)
  const mostWatts = Math.max(...meanPowers) * gainFactor(1, wave)
  if (mostWatts <= POWER_SLACK * incidentWatts) {
    return { radiators, notices, incidentWatts: incidentWatts * byPort.amplitude.reduce((sum, a) => sum + a * a, 0) }
  }
  const text = `An embedded pattern radiates ${significant(mostWatts, 3)} W, more than its port was sent: set the power a port.`
  return { radiators, notices: [...notices, { level: 'warning', text }] }
}

/** The weights are the waves sent to the ports. */
export function driveImported({ design: { coupling, settings }, array, ids }: StageInput): Drive {
  const wave = analysisConditions(settings)
  const elements = elementsOfPorts(coupling, ids)
  const byPort = selectElements(array, elements)
  const feeds = coupling.network ? feedsOf(coupling.network, byPort, elements, wave) : undefined
  return {
    ...(coupling.patterns.length > 0 ? embeddedDrive(coupling, byPort, elements, wave) : { notices: [] }),
    feeds,
  }
}
