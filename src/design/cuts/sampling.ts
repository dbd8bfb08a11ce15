// Which angles of a cut are computed, where the user leaves that to us.
import { wavelength } from '../../engine/conditions'
import { elementPattern } from '../../engine/elements/pattern'
import { toDegrees } from '../../engine/units'
import { type Vec3, vectorAt } from '../../engine/vector'
import { extentAlong } from '../../engine/weights/spread'
import type { Source } from '../stages'
import { backHalfIsBehind, beamAngleOf, circleOf, type Plane } from './planes'
import { type Cut, MAX_CUT_POINTS } from './schema'

/** Points for each lobe width λ/D. At 16 a peak is missed by under 0.02 dB, and at 6 by under 0.3 dB. */
const FINE = 16
const COARSE = 6
const LARGEST_STEP_DEG = 0.25
/** Fine steps are used throughout while they need no more points than this. */
const FINE_POINTS = 4000
/** Otherwise they cover this many lobes on each side of the beam. */
const FINE_LOBES = 8
/** Steps that divide 90°, so that whole angles and the horizon are among the points. */
const ROUND_STEPS = [1, 2, 2.5, 5]
/** Lets a range that is a whole number of steps but for rounding keep its last point. */
const ROUNDING = 1e-9

function roundStep(atMost: number): number {
  const decade = 10 ** Math.floor(Math.log10(atMost))
  return decade * (ROUND_STEPS.findLast((step) => step * decade <= atMost) ?? 1)
}

/** The size of the array as projected on the given axes, with its elements' own, in wavelengths. */
export function extentOn({ radiators, conditions }: Source, axes: Vec3[]): number {
  const { position, designs } = radiators
  const spans = axes.map((axis) => extentAlong(position, axis))
  const used = designs.filter((_, index) => radiators.designIndex.includes(index))
  const radius = used.reduce((largest, design) => Math.max(largest, elementPattern(design, conditions).radius), 0)
  return (Math.hypot(...spans) + 2 * radius) / wavelength(conditions)
}

/** Whether nothing is radiated beyond ±90° along the cut. */
function isDarkBehind({ radiators, conditions }: Source, plane: Plane): boolean {
  const { count, rotation, designIndex, designs } = radiators
  const open = designs.some(
    (design, index) => designIndex.includes(index) && !elementPattern(design, conditions).halfSpace,
  )
  if (open) return false
  for (let n = 0; n < count; n++) {
    const at = 9 * n + 6
    const likeLast =
      n > 0 &&
      rotation[at] === rotation[at - 9] &&
      rotation[at + 1] === rotation[at - 8] &&
      rotation[at + 2] === rotation[at - 7]
    if (!likeLast && !backHalfIsBehind(plane, vectorAt(rotation, 3 * n + 2))) return false
  }
  return true
}

const tidy = (angle: number): number => Number(angle.toFixed(10)) + 0

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, i) => tidy((first + i) * step))
}

export interface Sampling {
  anglesDeg: Float64Array
  /** Set when the limit on points made the steps coarser than was asked for, or than the lobes need. */
  coarsenedToDeg?: number
}

/** The angles of a cut, ascending. Where its steps are ours to choose, there are about `budget` at most, and `wantedDeg` are among them. */
export function anglesOf(
  cut: Pick<Cut, 'fromDeg' | 'toDeg' | 'stepDeg'>,
  plane: Plane,
  source: Source,
  { budget, wantedDeg }: { budget: number; wantedDeg: number[] },
): Sampling {
  const reach = isDarkBehind(source, plane) ? 90 : 180
  // An end that is left open is the usual one, unless the other end lies beyond that.
  const first = cut.fromDeg ?? (cut.toDeg === null || Math.abs(cut.toDeg) <= 180 ? -reach : cut.toDeg - 360)
  const last = cut.toDeg ?? (first < reach ? reach : first + 180)
  const [from, to] = [Math.min(first, last), Math.max(first, last)]
  const span = to - from
  if (cut.stepDeg !== null) {
    const step = Math.max(cut.stepDeg, span / (MAX_CUT_POINTS - 1))
    const length = Math.floor(span / step + ROUNDING) + 1
    const anglesDeg = Float64Array.from({ length }, (_, i) => tidy(from + i * step))
    return { anglesDeg, coarsenedToDeg: step > cut.stepDeg ? step : undefined }
  }
  const lobeDeg = toDegrees(1 / extentOn(source, circleOf(plane)))
  const fine = roundStep(Math.min(LARGEST_STEP_DEG, lobeDeg / FINE, span / 200 || LARGEST_STEP_DEG))
  const needed = span / fine <= FINE_POINTS ? fine : roundStep(Math.min(LARGEST_STEP_DEG, lobeDeg / COARSE))
  const step = span / needed <= budget ? needed : roundStep((2 * span) / budget)
  const beams = step > fine ? [-360, 0, 360].map((turn) => beamAngleOf(plane) + turn) : []
  const reachDeg = Math.min(FINE_LOBES * lobeDeg, FINE_LOBES * 2 * FINE * fine)
  const nearBeam = beams.flatMap((beam) =>
    multiples(fine, Math.max(from, beam - reachDeg), Math.min(to, beam + reachDeg)),
  )
  const wanted = wantedDeg.filter((angle) => angle > from && angle < to).map(tidy)
  const angles = new Set([from, ...multiples(step, from, to), ...nearBeam, ...wanted, to])
  return { anglesDeg: Float64Array.from(angles).sort(), coarsenedToDeg: step > lobeDeg / 2 ? step : undefined }
}
