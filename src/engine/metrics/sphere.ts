import { evenAngles } from '../field/directions'
import type { SphereGrid } from '../field/types'
import { toRadians, TWO_PI } from '../units'
import type { Figures } from './types'

/** Enough for a 1° sphere with extra rows and columns through a narrow beam. */
export const SPHERE_SAMPLES = 90_000

/** Even rows from pole to pole, best first. Each puts a row on the equator, and all but the last on round angles. */
const ROW_COUNTS = [180, 120, 90, 72, 60, 36, 18, 12, 6, 2]
/** The share of the samples that the even grid may take. */
const EVEN_SHARE = 0.75
const STEPS_A_BEAMWIDTH = 5
/** How many fine steps go to each side of the beam, at most, and what share of that goes to other lobes. */
const MOST_REACH = 16
const OTHER_LOBES = 1 / 4

/**
 * Even angles from 0 to `end`, with finer ones about each centre. The finer step divides the even one by a power of
 * two, so that a beam which moves a little keeps the same grid.
 */
function refined(end: number, steps: number, widest: number, lobes: { centre: number; reach: number }[]): Float64Array {
  const split = 2 ** Math.max(0, Math.ceil(Math.log2(end / steps / widest)))
  if (split === 1) return evenAngles(0, end, steps)
  const last = steps * split
  const marks = new Set(Array.from({ length: steps + 1 }, (_, i) => i * split))
  for (const { centre, reach } of lobes) {
    const middle = Math.round((centre / end) * last)
    for (let mark = middle - reach; mark <= middle + reach; mark++) {
      if (end === TWO_PI) marks.add(((mark % last) + last) % last)
      else if (mark > 0 && mark < last) marks.add(mark)
    }
  }
  return Float64Array.from(marks, (mark) => end * (mark / last)).sort()
}

/** The rows and columns of a sphere of at most `samples` directions, or of the fewest that make one. */
export function sphereAngles(figures: Figures, samples: number): Pick<SphereGrid, 'theta' | 'phi'> {
  const rows = ROW_COUNTS.find((count) => (count + 1) * (2 * count + 1) <= EVEN_SHARE * samples) ?? 2
  const widths = [figures.beamwidthThetaDeg ?? 360, figures.beamwidthPhiDeg ?? 360].map(toRadians)
  const widest = Math.min(...widths) / STEPS_A_BEAMWIDTH
  const [theta, phi] = [figures.peakThetaDeg, figures.peakPhiDeg].map(toRadians)
  const others: number[][] = []
  if (figures.sidelobeThetaDeg !== null)
    others.push([figures.sidelobeThetaDeg, figures.sidelobePhiDeg ?? 0].map(toRadians))
  if (figures.frontToBackDb !== null) others.push([Math.PI - theta, phi])

  for (let reach = MOST_REACH; reach >= 0; reach--) {
    const lobesIn = (axis: number): { centre: number; reach: number }[] => [
      { centre: [theta, phi][axis], reach },
      ...others.map((other) => ({ centre: other[axis], reach: Math.floor(OTHER_LOBES * reach) })),
    ]
    const angles = {
      theta: refined(Math.PI, rows, widest, lobesIn(0)),
      phi: refined(TWO_PI, 2 * rows, widest / Math.max(Math.sin(theta), widths[0]), lobesIn(1)),
    }
    if (angles.theta.length * angles.phi.length <= samples) return angles
  }
  return { theta: evenAngles(0, Math.PI, rows), phi: evenAngles(0, TWO_PI, 2 * rows) }
}
