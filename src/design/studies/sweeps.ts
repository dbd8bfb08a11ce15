// The figures of a design against frequency, and against scan angle.
import { directionsOf, evenAngles } from '../../engine/field/directions'
import { powerAt } from '../../engine/field/polarisation'
import type { Figures } from '../../engine/metrics/types'
import { powerToDb } from '../../engine/units'
import type { Axis, LineChart } from '../charts'
import { directiveField, sampleCut } from '../cuts/compute'
import { formatAngle, wrapDegrees } from '../cuts/planes'
import { conditionsOf, NOISE_DBI, peakOf, subtitleOf } from '../cuts/quantities'
import { createCut } from '../cuts/schema'
import type { Design } from '../document'
import { resolve } from '../resolve'
import { solve } from '../solve'
import type { Report, Solved } from '../stages'
import { dotted, formatFrequency, frequencyUnit } from '../wording'
import { heldAngle, LETTERS, sweptTo, stepReport } from './steering'

export interface Sweep {
  /** Beam direction, directivity, beamwidths and sidelobe level, over the same values of x. */
  charts: LineChart[]
}

interface SweepPoint extends Figures {
  /** The peak in the steering's own terms: θ is negative on the far side of the pole, and φ is the nearest turn. */
  thetaDeg: number
  phiDeg: number
  /** Towards the steering direction, if there is one. */
  aimedDbi: number | null
}

/** Nearer a pole than this, φ says nothing. */
const POLE_DEG = 0.5
const SAME_PLANE_DEG = 1
/** A curve that differs from another, or from a level line, by less than this adds nothing. */
const NOTICEABLE = 0.02
/** The least height of a scale, so that a figure which holds still is drawn level and not as magnified noise. */
const LEAST_SPAN = 1
/** A swing in φ this many times smaller than that in θ would only flatten the curve of θ. */
const MINOR_SWING = 10
const MOST_MARKED = 41

/** The half-power width of a beam on the z axis, in the plane at `phiDeg`. */
function widthOnAxis(solved: Solved, phiDeg: number): number | null {
  const { anglesDeg, field } = sampleCut(solved, createCut({ sweep: 'theta', atDeg: phiDeg }))
  const top = anglesDeg.findIndex((angle) => angle >= 0)
  const half = powerAt(field, top) / 2
  const [from, to] = [-1, 1].map((step) => {
    for (let n = top; n + step >= 0 && n + step < anglesDeg.length; n += step) {
      const [here, next] = [powerAt(field, n), powerAt(field, n + step)]
      if (next < half) return anglesDeg[n] + ((anglesDeg[n + step] - anglesDeg[n]) * (here - half)) / (here - next)
    }
    return NaN
  })
  return to > from ? to - from : null
}

function pointOf(design: Design, report: Report): SweepPoint {
  const solved = solve(design, { report })
  const { figures } = solved.analysis
  const { towards } = solved.resolved
  const steeredPhiDeg = towards ? design.beam.steering.phiDeg : 0
  const turnDeg = wrapDegrees(figures.peakPhiDeg - steeredPhiDeg)
  const behind = Math.abs(turnDeg) > 90
  const aimedDbi = towards && powerToDb(powerAt(directiveField(solved, directionsOf([towards]), 'exact'), 0))
  // On the axis the figures' widths are in the plane φ = 0, and would swap over as a scan in another plane passes it.
  const offPlane = figures.peakThetaDeg < POLE_DEG && Math.abs(wrapDegrees(2 * turnDeg)) > SAME_PLANE_DEG
  return {
    ...figures,
    ...(offPlane && {
      beamwidthThetaDeg: widthOnAxis(solved, steeredPhiDeg),
      beamwidthPhiDeg: widthOnAxis(solved, steeredPhiDeg + 90),
    }),
    thetaDeg: behind ? -figures.peakThetaDeg : figures.peakThetaDeg,
    phiDeg: figures.peakThetaDeg < POLE_DEG ? NaN : steeredPhiDeg + wrapDegrees(turnDeg + (behind ? 180 : 0)),
    aimedDbi: aimedDbi !== undefined && aimedDbi > NOISE_DBI ? aimedDbi : null,
  }
}

function chartsOf(x: Axis, along: Float64Array, points: SweepPoint[], subtitle: string): LineChart[] {
  const column = (key: keyof SweepPoint): Float64Array => Float64Array.from(points, (point) => point[key] ?? NaN)
  const spanOf = (values: Float64Array): [number, number] => [-peakOf(values.map((value) => -value)), peakOf(values)]
  const chart = (title: string, unit: string, curves: [string, Float64Array][]): LineChart => {
    const [low, high] = spanOf(Float64Array.from(curves.flatMap(([, values]) => [...values])))
    const middle = Math.round((low + high) / LEAST_SPAN) * (LEAST_SPAN / 2)
    const ends =
      high >= low && high - low < LEAST_SPAN / 2 ? { min: middle - LEAST_SPAN / 2, max: middle + LEAST_SPAN / 2 } : {}
    return {
      kind: 'cartesian',
      title,
      subtitle,
      x: { ...x, min: Math.min(...along), max: Math.max(...along) },
      y: { label: title, unit, ...ends },
      traces: curves.map(([label, y]) => ({ label, x: along, y, marker: along.length <= MOST_MARKED })),
      notes: high >= low ? [] : [{ text: 'The pattern has none', x: 0.1, y: 0.5, frame: 'screen' }],
    }
  }
  const [phi, peak, aimed] = [column('phiDeg'), column('directivityDbi'), column('aimedDbi')]
  const [thetaSwing, phiSwing] = [column('thetaDeg'), phi].map(spanOf).map(([low, high]) => high - low)
  const when = (shown: boolean, curve: [string, Float64Array]): [string, Float64Array][] => (shown ? [curve] : [])
  return [
    chart('Beam direction', '°', [
      ['Beam θ', column('thetaDeg')],
      ...when(phiSwing > Math.max(NOTICEABLE, thetaSwing / MINOR_SWING), ['Beam φ', phi]),
    ]),
    chart('Directivity', 'dBi', [
      ['At the peak', peak],
      ...when(
        aimed.some((level, i) => peak[i] - level > NOTICEABLE),
        ['Where steered', aimed],
      ),
    ]),
    chart('Beamwidth', '°', [
      ['Width along θ', column('beamwidthThetaDeg')],
      ['Width along φ', column('beamwidthPhiDeg')],
    ]),
    chart('Sidelobe level', 'dB', [['Highest sidelobe', column('sidelobeDb')]]),
  ]
}

function steeringLabel({ beam: { steering }, hardware }: Design): string {
  if (!steering.enabled) return 'not steered'
  const { grouping, steerAt, shifter } = hardware.subarrays
  const [subarray, element] = [`subarray ${shifter}`, `element ${hardware.shifter}`]
  const means =
    grouping === 'none' ? hardware.shifter : { subarray, element, both: `${subarray} and ${element}` }[steerAt]
  return `steered to θ = ${formatAngle(steering.thetaDeg)} by ${means}`
}

/** The hardware and its phases or delays stay as designed, and the analysis frequency moves. */
export function bandwidthSweep(design: Design, report: Report): Sweep {
  const { fromPercent, toPercent, points: count } = design.views.studies.bandwidth
  const { designFrequencyHz } = design.settings
  const frequencies = evenAngles(fromPercent, toPercent, count - 1).map(
    (percent) => designFrequencyHz * (1 + percent / 100),
  )
  const points = Array.from(frequencies, (analysisFrequencyHz, index) =>
    pointOf(
      { ...design, settings: { ...design.settings, analysisFrequencyHz } },
      stepReport(report, 'Sweeping', index, count),
    ),
  )
  const { unit, factor } = frequencyUnit(designFrequencyHz)
  const subtitle = dotted(
    design.name,
    `designed for ${formatFrequency(designFrequencyHz)}`,
    steeringLabel(design),
    ...conditionsOf(resolve(design)),
  )
  return {
    charts: chartsOf(
      { label: 'Frequency', unit },
      frequencies.map((hertz) => hertz / factor),
      points,
      subtitle,
    ),
  }
}

export function scanSweep(design: Design, report: Report): Sweep {
  const { scanning } = design.views.studies
  const { sweep, fromDeg, toDeg, points: count } = scanning
  const heldDeg = heldAngle(design, scanning, report)
  const angles = evenAngles(fromDeg, toDeg, count - 1)
  const points = Array.from(angles, (angle, index) =>
    pointOf(sweptTo(design, sweep, angle, heldDeg), stepReport(report, 'Scanning', index, count)),
  )
  const [varied, held] = LETTERS[sweep]
  const subtitle = subtitleOf({ design, resolved: resolve(design) }, null, `${held} = ${formatAngle(heldDeg)}`)
  return { charts: chartsOf({ label: `Scan angle ${varied}`, unit: '°' }, angles, points, subtitle) }
}
