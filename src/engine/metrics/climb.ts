// Takes samples to the tops of their lobes: a search on a shrinking 3×3 stencil, which copes with horizons and kinks,
// sped up by Newton's step wherever the stencil is concave. Many climb together, and those that cannot win are left.
import type { Accuracy } from '../field/types'
import { GOLDEN_ANGLE } from '../units'
import type { Vec3 } from '../vector'
import type { Spot } from './survey'
import type { Terrain } from './terrain'

export interface Climber extends Spot {
  /** The middle of the next stencil, and its step in cells. */
  centre: Vec3
  step: number
  /** The most by which the summit may exceed `power`, as a ratio. */
  headroom: number
  rounds: number
}

/** Summits within 0.003 dB tie: the quick paths cannot tell them apart. */
export const TIE = 10 ** -0.0003

const FIRST_STEP = 1 / 3
const SHRINK = 3
const SETTLED_STEP = 0.01
const POLISHED_STEP = 2e-4
const MOST_ROUNDS = 60
/** At one sample a lobe, a sample may miss its summit by this many dB for each squared cell between them. */
const FALL_DB = 90
/** A gain smaller than this ratio is rounding. */
const GAIN = 1 + 1e-9
/** Newton's step is trusted up to this many stencil steps. */
const TRUST = 2
const STENCIL = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((along) => [across, along]))
const MIDDLE = 4
/** Points spread evenly over the unit disc, as a sunflower's seeds are. */
const COMB_POINTS = 250
const COMB = Array.from({ length: COMB_POINTS }, (_, i) =>
  [Math.cos, Math.sin].map((part) => Math.sqrt((i + 0.5) / COMB_POINTS) * part(i * GOLDEN_ANGLE)),
)
/** The comb starts this many cells wide of its climber. */
const COMB_SPAN = 1.5
const MOST_COMBED = 6
const COMBED_SHARE = 0.85

const headroomAt = (terrain: Terrain, cells: number): number => 10 ** ((FALL_DB / 10) * (cells / terrain.density) ** 2)

export function startClimb(terrain: Terrain, { sight, power }: Spot): Climber {
  return { sight, power, centre: sight, step: FIRST_STEP, headroom: headroomAt(terrain, 0.5), rounds: 0 }
}

/** The top of the quadratic through a stencil's powers, in steps. An axis on which it has none stays where it is. */
function vertexOf(p: Float64Array): number[] {
  const [slopeA, slopeB] = [(p[7] - p[1]) / 2, (p[5] - p[3]) / 2]
  const [bendA, bendB] = [2 * p[4] - p[7] - p[1], 2 * p[4] - p[5] - p[3]]
  const twist = (p[2] + p[6] - p[0] - p[8]) / 4
  const determinant = bendA * bendB - twist * twist
  const least = (GAIN - 1) * p[MIDDLE]
  if (bendA > least && bendB > least && determinant > 0) {
    return [(slopeA * bendB - slopeB * twist) / determinant, (slopeB * bendA - slopeA * twist) / determinant]
  }
  return [bendA > least ? slopeA / bendA : 0, bendB > least ? slopeB / bendB : 0]
}

/** One stencil for each climber. */
function stride(terrain: Terrain, climbers: Climber[], accuracy?: Accuracy): void {
  const steppers = climbers.map(({ centre, step }) => {
    const around = terrain.around(centre)
    return (a: number, b: number): Vec3 => around(step * a, step * b)
  })
  const sights = steppers.flatMap((stepTo) => STENCIL.map(([a, b]) => stepTo(a, b)))
  const all = terrain.powers(sights, accuracy)

  for (const [index, climber] of climbers.entries()) {
    const first = STENCIL.length * index
    const powers = all.subarray(first, first + STENCIL.length)
    let best = MIDDLE
    for (let i = 0; i < powers.length; i++) if (powers[i] > GAIN * powers[best]) best = i
    climber.headroom = headroomAt(terrain, 0.7 * climber.step)
    climber.rounds++
    if (GAIN * powers[best] < climber.power && climber.centre !== climber.sight) {
      climber.centre = climber.sight
      continue
    }
    climber.sight = climber.centre = sights[first + best]
    climber.power = powers[best]
    const [a, b] = vertexOf(powers)
    const reach = Math.max(Math.abs(a), Math.abs(b))
    const trusted = Math.min(1, TRUST / reach)
    if (best === MIDDLE || (reach > 0.5 && reach < TRUST)) climber.centre = steppers[index](trusted * a, trusted * b)
    if (best === MIDDLE) climber.step /= SHRINK
    else if (reach >= TRUST) climber.step = Math.min(FIRST_STEP, 2 * climber.step)
  }
}

const isSettled = ({ step, rounds }: Climber, last: number): boolean => step < last || rounds >= MOST_ROUNDS

/** The climbers that tie for the top, highest first. Those that could not reach it are left part way. */
export function highest(terrain: Terrain, climbers: Climber[]): Climber[] {
  for (;;) {
    const bar = TIE * climbers.reduce((most, { power }) => Math.max(most, power), 0)
    const active = climbers.filter((one) => !isSettled(one, SETTLED_STEP) && one.power * one.headroom >= bar)
    if (active.length === 0) return climbers.filter(({ power }) => power >= bar).sort((a, b) => b.power - a.power)
    stride(terrain, active)
  }
}

/**
 * A summit may lie on the lip of a step that runs aslant, where a stencil stalls. So the best few climbers search on
 * with a comb, which has enough directions to follow it.
 */
export function combHighest(terrain: Terrain, climbers: Climber[]): void {
  const [{ power: top }] = highest(terrain, climbers)
  const best = climbers.filter(({ power }) => power >= COMBED_SHARE * top).sort((a, b) => b.power - a.power)
  for (const climber of best.slice(0, MOST_COMBED)) {
    for (let span = COMB_SPAN, round = 0; span > SETTLED_STEP && round < MOST_ROUNDS; round++) {
      const around = terrain.around(climber.sight)
      const sights = COMB.map(([a, b]) => around(span * a, span * b))
      const powers = terrain.powers(sights)
      const most = Math.max(...powers)
      const index = powers.indexOf(most)
      const isGain = TIE * most > climber.power
      if (most > climber.power) Object.assign(climber, { sight: sights[index], centre: sights[index], power: most })
      if (!isGain || Math.hypot(...COMB[index]) < 1 / 2) span /= SHRINK
    }
  }
}

/** A settled spot's summit, found exactly. */
export function polish(terrain: Terrain, spot: Spot): Spot {
  const climber = { ...startClimb(terrain, { ...spot, power: 0 }), step: SETTLED_STEP }
  while (!isSettled(climber, POLISHED_STEP)) stride(terrain, [climber], 'exact')
  return { sight: climber.sight, power: climber.power }
}
