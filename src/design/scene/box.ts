import type { Vec3 } from '../../engine/vector'

export interface Box {
  min: Vec3
  max: Vec3
}

export const mapAxes = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)]

export const spansOf = ({ min, max }: Box): Vec3 => mapAxes((axis) => max[axis] - min[axis])
export const centreOf = ({ min, max }: Box): Vec3 => mapAxes((axis) => (min[axis] + max[axis]) / 2)

export function cornersOf({ min, max }: Box): Vec3[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((n) => [(n & 1 ? max : min)[0], (n & 2 ? max : min)[1], (n & 4 ? max : min)[2]])
}

/** The box around lists of x, y, z triples, leaving out NaNs. With no points, it is the origin. */
export function boxAround(...lists: ArrayLike<number>[]): Box {
  const box: Box = { min: [0, 0, 0], max: [0, 0, 0] }
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity]
    for (const points of lists) {
      for (let at = axis; at < points.length; at += 3) {
        const value = points[at]
        if (value < low && value > -Infinity) low = value
        if (value > high && value < Infinity) high = value
      }
    }
    if (low <= high) [box.min[axis], box.max[axis]] = [low, high]
  }
  return box
}
