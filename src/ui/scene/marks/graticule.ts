import { ticks } from 'd3-array'
import { mapAxes } from '../../../design/scene/box'
import { clamp } from '../../../engine/units'
import { scale, type Vec3 } from '../../../engine/vector'
import { formatTick } from '../../../formats/figure/scales'
import { AXES, type Graticule } from '../stage/content'
import { pixelDistance, toPixel, type Pixel, type Projection } from '../stage/projection'
import { CHARACTER_WIDTH, polyline, text, type Mark, type TextMark } from './marks'

const TICK_SPACING_PX = 70
const NUMBER_SPACING_PX = 24
const MOST_TICKS = 40
/** An axis drawn shorter than this points at the viewer, and gets no numbers. */
const SHORTEST_AXIS_PX = 45
const TICK_SIZE = 11
const GAP_PX = 7

const withValue = (point: Vec3, axis: number, value: number): Vec3 => mapAxes((n) => (n === axis ? value : point[n]))

/** As many of the ticks as have room for a number along `lengthPx`, counting from zero. */
function spacedOut(values: number[], lengthPx: number): number[] {
  const stride = Math.ceil((NUMBER_SPACING_PX * values.length) / lengthPx)
  return stride <= 1 || values.length < 2
    ? values
    : values.filter((value) => Math.round(value / (values[1] - values[0])) % stride === 0)
}

/** As the last numbers of two edges may, at their corner. */
function overlap(a: TextMark, b: TextMark): boolean {
  const halfWidths = (TICK_SIZE * CHARACTER_WIDTH * (a.text.length + b.text.length)) / 2
  return (
    !a.upright && !b.upright && Math.abs(a.at[0] - b.at[0]) < halfWidths + 2 && Math.abs(a.at[1] - b.at[1]) < TICK_SIZE
  )
}

/** Grid lines on the walls that are behind the contents, and the edges that are in front, with their numbers. */
export function graticuleMarks(graticule: Graticule, projection: Projection): { behind: Mark[]; inFront: Mark[] } {
  const { min, max, units } = graticule
  const far = mapAxes((axis) => (projection.toward[axis] >= 0 ? min : max)[axis])
  const across = (point: Vec3, axis: number): [Pixel, Pixel] => [
    toPixel(projection, withValue(point, axis, min[axis])),
    toPixel(projection, withValue(point, axis, max[axis])),
  ]
  const lengths = mapAxes((axis) => pixelDistance(...across(min, axis)))
  // Steps come from the unforeshortened length, so that a floor's cells are square and stay put as it turns.
  const values = [0, 1, 2].map((axis) => {
    const count = ((max[axis] - min[axis]) * projection.pixelsPerUnit) / TICK_SPACING_PX
    return ticks(min[axis] * units[axis], max[axis] * units[axis], clamp(count, 2, MOST_TICKS))
  })
  let [grid, edges, numbered] = ['', '', '']
  const numbers: TextMark[] = []
  for (let axis = 0; axis < 3; axis++) {
    if (min[axis] === max[axis]) continue
    for (const other of [(axis + 1) % 3, (axis + 2) % 3]) {
      if (min[other] === max[other]) continue
      for (const value of values[axis]) grid += polyline(across(withValue(far, axis, value / units[axis]), other))
      for (const end of [min, max]) edges += polyline(across(withValue(far, axis, end[axis]), other))
    }
    if (lengths[axis] >= SHORTEST_AXIS_PX) {
      const { edge, marks } = edgeNumbers(graticule, projection, axis, spacedOut(values[axis], lengths[axis]))
      numbered += polyline(across(edge, axis))
      numbers.push(...marks)
    }
  }
  return {
    behind: [
      { kind: 'path', path: grid, ink: 'grid', width: 1 },
      { kind: 'path', path: edges, ink: 'axis', width: 0.5 },
    ],
    inFront: [
      { kind: 'path', path: numbered, ink: 'faintText', width: 0.5 },
      ...numbers.filter((mark, n) => !numbers.slice(0, n).some((earlier) => overlap(mark, earlier))),
    ],
  }
}

/** Of the four edges along `axis`, numbers go beside the lowest in the picture, or the leftmost of upright ones. */
function edgeNumbers(
  graticule: Graticule,
  projection: Projection,
  axis: number,
  values: number[],
): { edge: Vec3; marks: TextMark[] } {
  const { min, max, units, titles } = graticule
  const [dx, dy] = [projection.right[axis], -projection.up[axis]]
  const upright = Math.abs(dx) < 0.05 * Math.abs(dy)
  const outward = (upright ? -Math.sign(dy) : -Math.sign(dx)) / Math.hypot(dx, dy)
  const normal: Pixel = upright ? [-1, 0] : [dy * outward, -dx * outward]
  const edge = mapAxes((n) => (normal[0] * projection.right[n] - normal[1] * projection.up[n] > 0 ? max : min)[n])
  const beside = (value: number, distance: number): Pixel => {
    const [x, y] = toPixel(projection, withValue(edge, axis, value))
    return [x + normal[0] * distance, y + normal[1] * distance]
  }
  /** Half the extent, along the normal, of a text of so many characters. */
  const reach = (characters: number): number =>
    (TICK_SIZE * (Math.abs(normal[0]) * characters * CHARACTER_WIDTH + Math.abs(normal[1]))) / 2

  const labels = values.map(formatTick)
  const numbersEnd = GAP_PX + 2 * reach(Math.max(1, ...labels.map((label) => label.length)))
  const titleAt = beside(
    (min[axis] + max[axis]) / 2,
    numbersEnd + GAP_PX + (upright ? GAP_PX : reach(titles[axis].length)),
  )
  const marks = [
    ...values.map((value, n) => text(beside(value / units[axis], GAP_PX + reach(labels[n].length)), labels[n])),
    text(titleAt, titles[axis], { ink: 'text', size: 12, upright }),
  ]
  return { edge, marks }
}

/** A letter just past the end of each axis that is not seen end on. */
export function axisLetters(lengths: Vec3, projection: Projection): Mark[] {
  const origin = toPixel(projection, [0, 0, 0])
  return AXES.flatMap(({ name, unit, colour }, axis) => {
    const tip = toPixel(projection, scale(unit, lengths[axis]))
    const length = pixelDistance(origin, tip)
    if (length < SHORTEST_AXIS_PX / 2) return []
    const past = (n: number): number => tip[n] + ((tip[n] - origin[n]) * (GAP_PX + 3)) / length
    return [text([past(0), past(1)], name, { ink: colour, size: 14, bold: true })]
  })
}
