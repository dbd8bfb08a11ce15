// The vector fields that elements are made of, towards the local direction d = (u, v, w).
import type { Amplitude, Radiation, VectorField } from './types'

/** Closer than this to the z axis, φ has no meaning and the limit is taken. */
const ON_AXIS = 1e-24

export const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x)

/** √(a² + b²), without the cost of Math.hypot. */
export const across = (a: number, b: number): number => Math.sqrt(a * a + b * b)

function powerOf(field: Float64Array): number {
  let power = 0
  for (let i = 0; i < 6; i++) power += field[i] * field[i]
  return power
}

/** |g| of a vector field. */
export function magnitudeOf(field: VectorField): Amplitude {
  const out = new Float64Array(6)
  return (u, v, w) => {
    field(u, v, w, out)
    return Math.sqrt(powerOf(out))
  }
}

export const vector = (field: VectorField): Radiation => ({ kind: 'vector', field })
export const linear = (amplitude: Amplitude): Radiation => ({ kind: 'linear', amplitude })

/** Half the power in each of the observer's components, as `iso` has it. */
export const unpolarised = (amplitude: Amplitude): Radiation => ({ kind: 'circular', amplitude, hand: 1 })

function writeReal(x: number, y: number, z: number, out: Float64Array): void {
  out[0] = x
  out[2] = y
  out[4] = z
  out[1] = out[3] = out[5] = 0
}

/** g · P, where P = x̂ − u d is the field of a current along x. */
export function writeCurrent(g: number, u: number, v: number, w: number, out: Float64Array): void {
  writeReal(g * (v * v + w * w), -g * u * v, -g * u * w, out)
}

/** g · M, where M = ŷ × d is the field of a slot or aperture with E along x. */
export function writeAperture(g: number, u: number, w: number, out: Float64Array): void {
  writeReal(g * w, 0, -g * u, out)
}

/** (e cos φ, −h w sin φ) on (θ̂, φ̂), which is h M + (e − h) cos φ θ̂. The two factors must agree on the axis. */
export function writePlanes(e: number, h: number, u: number, v: number, w: number, out: Float64Array): void {
  const rhoSquared = u * u + v * v
  const excess = rhoSquared < ON_AXIS ? 0 : ((e - h) * u * w) / rhoSquared
  writeReal(h * w + excess * u, excess * v, -e * u, out)
}

/** g · (cos φ, −sin φ) on (θ̂, φ̂): Ludwig's third definition of x polarisation. */
export function writeLudwig(g: number, u: number, v: number, w: number, out: Float64Array): void {
  const rhoSquared = u * u + v * v
  if (rhoSquared < ON_AXIS) return writeReal(g * w, 0, 0, out)
  const bend = ((1 - w) * u) / rhoSquared
  writeReal(g * (1 - bend * u), -g * bend * v, -g * u, out)
}
