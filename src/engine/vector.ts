import { toRadians } from './units'

export type Vec3 = [number, number, number]

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor]
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
export const norm = (a: Vec3): number => Math.hypot(a[0], a[1], a[2])
export const normalise = (a: Vec3): Vec3 => scale(a, 1 / norm(a))

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/** Entry `index` of a flat list of x, y, z triples. */
export function vectorAt(triples: ArrayLike<number>, index: number): Vec3 {
  return [triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]]
}

/** θ from +z and φ from +x towards +y, in radians. */
export interface Direction {
  theta: number
  phi: number
}

export function directionOfDegrees({ thetaDeg, phiDeg }: { thetaDeg: number; phiDeg: number }): Direction {
  return { theta: toRadians(thetaDeg), phi: toRadians(phiDeg) }
}

export function unitVector({ theta, phi }: Direction): Vec3 {
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)]
}

/** The direction of a vector, with θ in [0, π] and φ in (−π, π]. */
export function directionOf([x, y, z]: Vec3): Direction {
  return { theta: Math.atan2(Math.hypot(x, y), z), phi: Math.atan2(y, x) }
}
