// The main lobe is whatever lies downhill of the peak, or level with it. So every summit is a sidelobe but those
// joined to the peak by a level ridge, and those that a free-space array's symmetry makes of it: the mirror image
// behind a flat array, and the cone about a line.
import { spreadOf } from '../geometry/principalAxes'
import { TWO_PI, wrapPhase } from '../units'
import { cross, dot, norm, normalise, subtract, type Vec3 } from '../vector'
import { type Climber, highest, polish, startClimb } from './climb'
import { frameAbout, type Symmetry } from './shape'
import type { Spot } from './survey'
import { anglesIn, reflected, sightIn, slideTo, type Terrain } from './terrain'

/** The first sidelobes of a tapered array are narrow enough to slip through the survey, so rays look for them. */
const RAYS = 12
const RAY_LOBES = 7
const SAMPLES_A_LOBE = 7
/** A path is tried for this many half cells first, and then all the way in no more than this many steps. */
const FIRST_STEPS = 24
const MOST_STEPS = 400
const COINCIDENT = 1e-9

function nearTops(terrain: Terrain, peak: Spot): Spot[] {
  const around = terrain.around(peak.sight)
  const length = RAY_LOBES * SAMPLES_A_LOBE
  const sights = Array.from({ length: RAYS * length }, (_, i) => {
    const angle = (TWO_PI * Math.floor(i / length)) / RAYS
    const cells = ((i % length) * terrain.density) / SAMPLES_A_LOBE
    return around(cells * Math.cos(angle), cells * Math.sin(angle))
  })
  const powers = terrain.powers(sights)
  const isTop = (i: number): boolean =>
    i % length > 0 &&
    i % length < length - 1 &&
    powers[i] > (1 + terrain.ripple) * powers[i - 1] &&
    powers[i] >= powers[i + 1]
  return sights.flatMap((sight, i) => (isTop(i) ? [{ sight, power: powers[i] }] : []))
}

/** Whether the amplitude falls and then rises again. */
function hasValley(powers: Float64Array, ripple: number, noise: number): boolean {
  let [highestYet, lowestSince] = [0, Infinity]
  for (const power of powers) {
    const amplitude = Math.sqrt(power)
    const rim = Math.min(highestYet, amplitude)
    if (rim - lowestSince > ripple * rim + noise) return true
    if (amplitude > highestYet) [highestYet, lowestSince] = [amplitude, Infinity]
    else lowestSince = Math.min(lowestSince, amplitude)
  }
  return false
}

/** Whether no valley lies on the way from `from` to `to` round `axis`, by the short way or the long. */
function joinedAbout(terrain: Terrain, from: Vec3, to: Vec3, axis: Vec3, noise: number): boolean {
  const frame = frameAbout(axis)
  const [start, end] = [anglesIn(frame, from), anglesIn(frame, to)]
  const short = wrapPhase(end.phi - start.phi)
  return [short, short - Math.sign(short) * TWO_PI].some((turn) => {
    const steps = Math.ceil((2 * Math.hypot(end.theta - start.theta, turn)) / terrain.finest) + 1
    const isClear = (count: number, share: number): boolean => {
      const path = Array.from({ length: count }, (_, i) =>
        sightIn(frame, start.theta + i * share * (end.theta - start.theta), start.phi + i * share * turn),
      )
      return !hasValley(terrain.powers([...path, to]), terrain.ripple, noise)
    }
    const whole = Math.min(steps, MOST_STEPS)
    return isClear(Math.min(steps, FIRST_STEPS), 1 / steps) && (steps <= FIRST_STEPS || isClear(whole, 1 / whole))
  })
}

/** A pattern from a file may have a ridge about any axis. If so, the spots as high as the peak lie on a circle. */
function ridgeAxes({ ripple }: Terrain, spots: Spot[], peak: Spot): Vec3[] {
  const high = spots.filter(({ power }) => power > (1 - ripple) ** 2 * peak.power)
  return high.length < 3 ? [] : [spreadOf(Float64Array.from(high.flatMap(({ sight }) => sight))).axes[2]]
}

function isMainLobe(terrain: Terrain, sight: Vec3, peak: Spot, { line, mirror, axes }: Symmetry): boolean {
  const noise = terrain.noise * Math.sqrt(peak.power)
  const images = [peak.sight]
  if (line) images.push(slideTo(peak.sight, sight, line))
  else if (mirror) images.push(reflected(peak.sight, mirror))
  if (images.some((image) => norm(subtract(image, sight)) < terrain.finest / 2)) return true
  return images.some((image) => {
    const normal = cross(sight, image)
    const straight = norm(normal) > COINCIDENT ? [normalise(normal)] : []
    return [...straight, ...axes].some((axis) => joinedAbout(terrain, sight, image, axis, noise))
  })
}

/** The highest summit outside the main lobe, if there is one above the noise. Of equals, the nearest to the peak. */
export function findSidelobe(terrain: Terrain, climbers: Climber[], peak: Spot, symmetry: Symmetry): Spot | undefined {
  const floor = terrain.noise ** 2 * peak.power
  let left = [...climbers, ...nearTops(terrain, peak).map((top) => startClimb(terrain, top))]
  left = left.filter(({ power }) => power > floor)
  const ridged = { ...symmetry, axes: [...symmetry.axes, ...ridgeAxes(terrain, left, peak)] }
  while (left.length > 0) {
    const tied = new Set(highest(terrain, left).sort((a, b) => dot(b.sight, peak.sight) - dot(a.sight, peak.sight)))
    for (const summit of tied) if (!isMainLobe(terrain, summit.sight, peak, ridged)) return polish(terrain, summit)
    left = left.filter((climber) => !tied.has(climber))
  }
  return undefined
}
