// What lies under the pointer. Each search is one pass over the elements, or a walk along the line of sight.
import { bisectRight } from 'd3-array'
import type { Surface } from '../../../design/figures'
import type { Box } from '../../../design/scene/box'
import type { ElementArray } from '../../../engine/array'
import { inverse, rotateVector, rotationAt } from '../../../engine/geometry/rotation'
import { clamp, toDegrees } from '../../../engine/units'
import { add, directionOf, dot, norm, scale, subtract, vectorAt, type Vec3 } from '../../../engine/vector'
import { elementShape } from '../solids/elementShape'
import type { Placement } from '../stage/content'
import { eachPixel, fromPixel, type Pixel, type Projection } from '../stage/projection'

/** A press this near to an element still takes it. */
const REACH_PX = 5
const CENTRE_PX = 1.5
/** A press on an element's very centre means that element, whatever the box of a tall neighbour covers. */
const HIT = { near: 1, body: 2, centre: 3 }
/** Steps across the pattern's diameter: under a pixel each, so that a needle of a beam is not stepped over. */
const SIGHT_STEPS = 1500

/** The slab test: whether a line passes through a box grown by `margin`. */
function crosses({ min, max }: Box, margin: number, start: Vec3, along: Vec3): boolean {
  let [entry, exit] = [-Infinity, Infinity]
  for (let axis = 0; axis < 3; axis++) {
    const a = (min[axis] - margin - start[axis]) / along[axis]
    const b = (max[axis] + margin - start[axis]) / along[axis]
    entry = Math.max(entry, Math.min(a, b))
    exit = Math.min(exit, Math.max(a, b))
  }
  return entry <= exit
}

/** The foremost element under the pixel or, failing that, the nearest within reach. −1 if there is none. */
export function elementAt(array: ElementArray, wavelength: number, projection: Projection, pixel: Pixel): number {
  const shapes = array.designs.map((design) => elementShape(design, wavelength))
  const reaches = shapes.map(({ radius }) => radius * projection.pixelsPerUnit + REACH_PX)
  const sight = fromPixel(projection, pixel)
  let best = { index: -1, kind: 0, rank: -Infinity }
  eachPixel(projection, array.position, (n, x, y) => {
    const squared = (x - pixel[0]) ** 2 + (y - pixel[1]) ** 2
    if (squared > reaches[array.designIndex[n]] ** 2) return
    const { box } = shapes[array.designIndex[n]]
    const position = vectorAt(array.position, n)
    const toLocal = inverse(rotationAt(array.rotation, n))
    const [start, along] = [rotateVector(toLocal, subtract(sight, position)), rotateVector(toLocal, projection.toward)]
    const distance = Math.sqrt(squared)
    const inReach = distance < REACH_PX || crosses(box, REACH_PX / projection.pixelsPerUnit, start, along)
    const kind = distance < CENTRE_PX ? HIT.centre : crosses(box, 0, start, along) ? HIT.body : inReach ? HIT.near : 0
    // Elements at one depth, as in a plan, are told apart by their distance on screen.
    const rank = (kind === HIT.near ? 0 : dot(position, projection.toward) * projection.pixelsPerUnit) - distance
    if (kind > best.kind || (kind > 0 && kind === best.kind && rank > best.rank)) best = { index: n, kind, rank }
  })
  return best.index
}

export function elementsInBox(array: ElementArray, projection: Projection, from: Pixel, to: Pixel): number[] {
  const inside: number[] = []
  eachPixel(projection, array.position, (n, x, y) => {
    if ((x - from[0]) * (x - to[0]) <= 0 && (y - from[1]) * (y - to[1]) <= 0) inside.push(n)
  })
  return inside
}

/** The grid cell that holds an angle, and the share of the way across it. */
function cellOf(anglesDeg: Float64Array, angleDeg: number): [number, number] {
  const cell = clamp(bisectRight(anglesDeg, angleDeg) - 1, 0, anglesDeg.length - 2)
  return [cell, (angleDeg - anglesDeg[cell]) / (anglesDeg[cell + 1] - anglesDeg[cell])]
}

/** The distance from a pattern's centre to its surface in a direction, interpolated. */
export function radiusTowards({ points, columns, thetaDeg, phiDeg }: Surface, vector: Vec3): number {
  if (!thetaDeg || !phiDeg) return 0
  const { theta, phi } = directionOf(vector)
  const [row, down] = cellOf(thetaDeg, toDegrees(theta))
  const [column, across] = cellOf(phiDeg, (toDegrees(phi) + 360) % 360)
  const inRow = (first: number): number =>
    (1 - across) * norm(vectorAt(points, first)) + across * norm(vectorAt(points, first + 1))
  return (1 - down) * inRow(row * columns + column) + down * inRow((row + 1) * columns + column)
}

/** Where the line of sight first meets a pattern of radius 1, as a vector from the pattern's centre. */
export function patternAt(
  surface: Surface,
  { centre, size }: Placement,
  projection: Projection,
  pixel: Pixel,
): Vec3 | undefined {
  const { toward } = projection
  const sight = scale(subtract(fromPixel(projection, pixel), centre), 1 / size)
  const closest = subtract(sight, scale(toward, dot(sight, toward)))
  const half = Math.sqrt(1 - dot(closest, closest))
  for (let depth = half; depth > -half; depth -= 2 / SIGHT_STEPS) {
    const point = add(closest, scale(toward, depth))
    if (norm(point) < radiusTowards(surface, point)) return point
  }
  return undefined
}
