// Pieces of outlines, on an element's local axes.
import { TWO_PI } from '../units'
import type { Vec3 } from '../vector'
import type { Outline } from './types'

const CIRCLE_SIDES = 24

export function rectangle(alongX: number, alongY: number, z: number): Vec3[] {
  const [x, y] = [alongX / 2, alongY / 2]
  return [
    [-x, -y, z],
    [x, -y, z],
    [x, y, z],
    [-x, y, z],
  ]
}

export function circle(radius: number, z: number): Vec3[] {
  return Array.from({ length: CIRCLE_SIDES }, (_, side): Vec3 => {
    const angle = (TWO_PI * side) / CIRCLE_SIDES
    return [radius * Math.cos(angle), radius * Math.sin(angle), z]
  })
}

/** A polygon's edge as a polyline. */
export const closed = (polygon: Vec3[]): Vec3[] => [...polygon, polygon[0]]

/** The faces that join two like polygons. */
export function walls(from: Vec3[], to: Vec3[]): Vec3[][] {
  return from.map((corner, i) => {
    const next = (i + 1) % from.length
    return [corner, from[next], to[next], to[i]]
  })
}

/** A line along x, which marks the E-plane where it is not a wire. */
export function lineAlongX(length: number, z: number): Vec3[] {
  return [
    [-length / 2, 0, z],
    [length / 2, 0, z],
  ]
}

export function lineAlongZ(from: number, to: number): Vec3[] {
  return [
    [0, 0, from],
    [0, 0, to],
  ]
}

/** A flat radiator, `length` long in its E-plane. */
export function plate(polygon: Vec3[], length: number): Outline {
  return { faces: [polygon], wires: [closed(polygon), lineAlongX(length, 0)] }
}

/** An open guide, from its mouth at z = 0 back to its closed end. */
export function guide(mouth: Vec3[], back: Vec3[], length: number): Outline {
  return { faces: [...walls(back, mouth), back], wires: [closed(mouth), closed(back), lineAlongX(length, 0)] }
}
