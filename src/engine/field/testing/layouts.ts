// The kinds of layout that each fast path must get right, drawn at random.
import { type ElementArray, joinArrays } from '../../array'
import type { ElementDesign } from '../../elements/types'
import { cylinder, dome } from '../../geometry/builders'
import { moveArray, rotateArray } from '../../geometry/transforms'
import type { Random } from '../../random'
import type { Vec3 } from '../../vector'
import { arrayAt, designOf, lattice, randomRotation } from './arrays'

type Layout = (design: ElementDesign, random: Random) => ElementArray

const COUNT = 300
const within = ({ uniform }: Random, ...sizes: Vec3): Vec3 => sizes.map((size) => size * (uniform() - 0.5)) as Vec3

const scattered =
  (...sizes: Vec3): Layout =>
  (design, random) =>
    arrayAt(design, COUNT, () => within(random, ...sizes))

const tilted =
  (layout: Layout): Layout =>
  (design, random) =>
    moveArray(rotateArray(layout(design, random), randomRotation(random)), within(random, 6, 6, 6))

const clustered: Layout = (design, random) =>
  arrayAt(design, COUNT, (n) => {
    const [x, y] = within(random, 0.8, 0.8, 0)
    return [x + (n % 2) * 14, y + (n % 3 === 0 ? 9 : 0), 0]
  })

const withOutliers: Layout = (design, random) =>
  arrayAt(design, COUNT, (n) => within(random, 9, 9, n % 70 === 0 ? 12 : 0))

const mixed: Layout = (design, random) =>
  joinArrays([design, designOf('dipole'), designOf('iso')].map((one) => tilted(scattered(6, 5, 0))(one, random)))

export const LAYOUTS: Record<string, Layout> = {
  lattice: (design) => lattice(design, 20, 14),
  'tilted plane': tilted(scattered(12, 7, 0)),
  'nearly flat': tilted(scattered(9, 9, 0.004)),
  clustered: tilted(clustered),
  outliers: tilted(withOutliers),
  line: tilted(scattered(150, 0, 0)),
  'wide spacing': tilted(scattered(130, 40, 0)),
  volume: scattered(6, 6, 3),
  'mixed types': mixed,
  dome: tilted((design) => dome(design, { count: 120, radius: 2.5, rimAngle: Math.PI / 2 })),
  cylinder: (design) => cylinder(design, { perRing: 16, rings: 6, spacing: 0.55, ringSpacing: 0.6 }),
}
