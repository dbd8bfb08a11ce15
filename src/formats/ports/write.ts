import { strToU8, zipSync, type Zippable } from 'fflate'
import { aboutMean } from '../../design/coupling/portMap'
import { atFrequency, portPatterns, resolveCoupled, scatteringMatrix } from '../../design/coupling/ports'
import type { Design } from '../../design/document'
import { analysisConditions } from '../../design/settings'
import type { Report } from '../../design/stages'
import { counted } from '../../design/wording'
import { wavenumber } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { toRadians, TWO_PI } from '../../engine/units'
import { norm, vectorAt } from '../../engine/vector'
import { writeArrayIndex, type IndexEntry } from '../network/arrayIndex'
import { writeTouchstone } from '../network/writeTouchstone'
import { writeFfd } from '../patterns/write'

/** Both keep a file well under the size that can be opened again. */
const MOST_PARAMETERS = 4e6
const MOST_SAMPLES = 2e6
const STEPS_DEG = [5, 3, 2, 1]
/** The most that the phase of the furthest wire's field should turn from sample to sample, in radians. */
const TURN_A_STEP = 1.5

const portName = (element: number): string => `element_${element + 1}`

/** The S-matrix at each of these frequencies, and the extension that its file needs. */
export function touchstoneOf(
  design: Design,
  frequenciesHz: number[],
  report: Report,
): { text: string; extension: string } {
  const { elements, referenceOhms } = scatteringMatrix(design, report)
  const ports = elements.length
  if (ports * ports * frequenciesHz.length > MOST_PARAMETERS) {
    throw new InputError(
      `${counted(ports, 'port')} over a band would make too large a file. Export one frequency at a time.`,
    )
  }
  const s = frequenciesHz.map((frequencyHz, at) => {
    report('Solving each frequency', at / frequenciesHz.length)
    return scatteringMatrix(atFrequency(design, frequencyHz), () => {}).s
  })
  const text = writeTouchstone({ ports, frequenciesHz, referenceOhms, s, portNames: elements.map(portName) })
  return { text, extension: `s${ports}p` }
}

function gridStepDeg(design: Design, report: Report): number {
  const { radiators, array, conditions } = resolveCoupled(design, report)
  const offsets = aboutMean(Array.from({ length: radiators.count }, (_, n) => vectorAt(radiators.position, n)))
  const across = 2 * wavenumber(conditions) * offsets.reduce((most, offset) => Math.max(most, norm(offset)), 0)
  const affordable = STEPS_DEG.filter(
    (step, at) => at === 0 || array.count * (180 / step) * (360 / step) <= MOST_SAMPLES,
  )
  return affordable.find((step) => toRadians(step) * across <= TURN_A_STEP) ?? affordable[affordable.length - 1]
}

/** The wire solver's ports as HFSS exports an array: an index, one `.ffd` a port for 1 W, and a Touchstone file. */
export function embeddedArchive(design: Design, report: Report): Uint8Array<ArrayBuffer> {
  const { frequencyHz } = analysisConditions(design.settings)
  const patterns = [...portPatterns(design, report)]
  const rows = 180 / gridStepDeg(design, report)
  const grid = { thetaCount: rows + 1, phiCount: 2 * rows + 1 }
  const directions = gridDirections(evenAngles(0, Math.PI, rows), evenAngles(0, TWO_PI, 2 * rows))
  const files: Zippable = {}
  const entries = patterns.map(({ element, reference, field }, at): IndexEntry => {
    report('Writing the patterns', at / patterns.length)
    const port = portName(element)
    files[`${port}.ffd`] = strToU8(writeFfd([{ frequencyHz, ...grid, field: field.at(directions) }]))
    return { port, file: port, phaseReference: reference }
  })
  files['index.txt'] = strToU8(writeArrayIndex(entries, grid))
  const { text, extension } = touchstoneOf(design, [frequencyHz], report)
  files[`array.${extension}`] = strToU8(text)
  return zipSync(files, { level: 1 })
}
