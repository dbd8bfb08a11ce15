import { InputError } from '../../engine/errors'
import { directionsOf, evenAngles } from '../../engine/field/directions'
import { createField } from '../../engine/field/field'
import { powerAt } from '../../engine/field/polarisation'
import { analyse } from '../../engine/metrics/analyse'
import { directionOfPeak } from '../../engine/metrics/directionOfPeak'
import { powerToDb } from '../../engine/units'
import { directionOfDegrees, type Direction } from '../../engine/vector'
import type { Axis, LineChart, Trace } from '../charts'
import type { Design } from '../document'
import { resolve, type Resolved } from '../resolve'
import { analysisConditions } from '../settings'
import { solve } from '../solve'
import type { Report } from '../stages'
import { dotted, fixed, formatFrequency, frequencyUnit } from '../wording'
import { atFrequency, resolveCoupled } from './ports'
import { realisedGain } from './report'

const SCAN_STEPS = 80
const FREQUENCY_STEPS = 40
/** A plot of VSWR stops here, so that the useful part stays readable. */
const HIGHEST_VSWR_SHOWN = 10
const GAIN_RANGE_DB = 30

/** A chart is left out where the imported files don't hold what it needs. */
export interface Sweep {
  vswr?: LineChart
  impedance?: LineChart
  gain?: LineChart
}

/** NaN stands for a figure that there is no way to know. */
type Point = Record<'worstVswr' | 'vswr' | 'resistance' | 'reactance' | 'gainDbi', number>

function measure({ coupling, radiators, conditions }: Resolved, towards: Direction, element: number): Point {
  const { ports } = coupling
  const port = ports?.elements.indexOf(element) ?? -1
  const power = coupling.problem ? 0 : powerAt(createField(radiators, conditions).at(directionsOf([towards])), 0)
  const gain = realisedGain(coupling, power, () => analyse(radiators, conditions, { towards }).meanPower)
  return {
    worstVswr: ports?.vswr[ports.worst] ?? NaN,
    vswr: ports?.vswr[port] ?? NaN,
    resistance: ports?.ohms[2 * port] ?? NaN,
    reactance: ports?.ohms[2 * port + 1] ?? NaN,
    gainDbi: gain === undefined ? NaN : powerToDb(gain),
  }
}

interface Course {
  /** Such as `scan angle`. */
  against: string
  axis: Axis
  x: Float64Array
  subtitle: string
  /** Where the gain is taken, for its legend. */
  gainTowards: string
  step(x: number): { design: Design; towards: Direction }
}

function run({ coupling }: Resolved, course: Course, report: Report): Sweep {
  const { against, axis, x, subtitle } = course
  const element = coupling.ports?.elements[coupling.ports.central] ?? -1
  const points = Array.from(x, (value, index) => {
    report(`Sweeping the ${against}`, index / x.length)
    const { design, towards } = course.step(value)
    return measure(resolve(design), towards, element)
  })
  const trace = (label: string, figure: keyof Point, dash?: Trace['dash']): Trace => {
    return { label, x, y: Float64Array.from(points, (point) => point[figure]), dash }
  }
  const highest = (figure: keyof Point): number =>
    Math.max(...points.map((point) => point[figure]).filter(Number.isFinite))
  const chart = (title: string, y: Axis, traces: Trace[]): LineChart | undefined =>
    traces[0].y.some(Number.isFinite)
      ? { kind: 'cartesian', title: `${title} against ${against}`, subtitle, x: axis, y, traces }
      : undefined
  const central = `element ${element + 1}`
  const several = (coupling.ports?.elements.length ?? 0) > 1
  const gain = trace(`Towards ${course.gainTowards}`, 'gainDbi')
  const gainFloor = Math.floor(highest('gainDbi') - GAIN_RANGE_DB)
  const estimate = coupling.pattern === 'coupled' ? '' : ' (uncoupled pattern less mismatch)'
  return {
    vswr: chart(
      'Active VSWR',
      { label: 'VSWR', min: 1, max: highest('worstVswr') > HIGHEST_VSWR_SHOWN ? HIGHEST_VSWR_SHOWN : undefined },
      [
        trace(several ? 'Worst element' : `At ${central}`, 'worstVswr'),
        ...(several ? [trace(`Central ${central}`, 'vswr', 'dashed')] : []),
      ],
    ),
    impedance: chart(`Active impedance of ${central}`, { label: 'Impedance', unit: 'Ω' }, [
      trace('Resistance', 'resistance'),
      trace('Reactance', 'reactance', 'dashed'),
    ]),
    gain: chart(
      `Realised gain${estimate}`,
      { label: 'Realised gain', unit: 'dBi', min: gain.y.some((dbi) => dbi < gainFloor) ? gainFloor : undefined },
      [gain],
    ),
  }
}

/** Steers the beam from −`limitDeg` to `limitDeg` in one plane, with the design's taper and hardware. */
export function scanSweep(
  design: Design,
  { phiDeg, limitDeg }: { phiDeg: number; limitDeg: number },
  report: Report,
): Sweep {
  const resolved = resolveCoupled(design, report)
  const step = (angleDeg: number): ReturnType<Course['step']> => {
    const aim = { thetaDeg: Math.abs(angleDeg), phiDeg: angleDeg < 0 ? phiDeg + 180 : phiDeg }
    const beam = { ...design.beam, steering: { ...design.beam.steering, enabled: true, ...aim } }
    return { design: { ...design, beam }, towards: directionOfDegrees(aim) }
  }
  const course = {
    against: 'scan angle',
    axis: { label: 'Scan angle θ', unit: '°', min: -limitDeg, max: limitDeg },
    x: evenAngles(-limitDeg, limitDeg, SCAN_STEPS),
    subtitle: dotted(design.name, formatFrequency(resolved.conditions.frequencyHz), `scanned in φ = ${phiDeg}°`),
    gainTowards: 'the scan angle',
    step,
  }
  return run(resolved, course, report)
}

/** Even steps over ±`spanPercent` about the analysis frequency, or as much of that as the imported files cover. */
export function bandOf({ settings, coupling }: Design, spanPercent: number): Float64Array {
  const { frequencyHz } = analysisConditions(settings)
  const imported =
    coupling.method === 'imported' ? [coupling.network, ...coupling.patterns.map(({ table }) => table)] : []
  const lists = imported.flatMap((data) => (data ? [data.frequenciesHz] : []))
  const from = Math.max(frequencyHz * (1 - spanPercent / 100), ...lists.map((list) => list[0]))
  const to = Math.min(frequencyHz * (1 + spanPercent / 100), ...lists.map((list) => list[list.length - 1]))
  if (from >= to) throw new InputError('The imported files share only one frequency, so there is no band to sweep.')
  return evenAngles(from, to, FREQUENCY_STEPS)
}

/** Keeps the hardware and the phases, and watches the direction in which the beam now peaks. */
export function frequencySweep(design: Design, { spanPercent }: { spanPercent: number }, report: Report): Sweep {
  const resolved = resolveCoupled(design, report)
  const band = bandOf(design, spanPercent)
  const { figures } = solve(design, { report }).analysis
  const towards = directionOfPeak(figures)
  const { unit, factor } = frequencyUnit(resolved.conditions.frequencyHz)
  const x = band.map((hertz) => hertz / factor)
  const course = {
    against: 'frequency',
    axis: { label: 'Frequency', unit, min: x[0], max: x[x.length - 1] },
    x,
    subtitle: dotted(design.name, `designed for ${formatFrequency(design.settings.designFrequencyHz)}`),
    gainTowards: `θ ${fixed(figures.peakThetaDeg, 1)}°, φ ${fixed(figures.peakPhiDeg, 1)}°`,
    step: (value: number) => ({ design: atFrequency(design, value * factor), towards }),
  }
  return run(resolved, course, report)
}
