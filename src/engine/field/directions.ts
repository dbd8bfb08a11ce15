import type { Direction } from '../vector'
import type { Directions } from './types'

export function directionsOf(list: Direction[]): Directions {
  return { theta: Float64Array.from(list, ({ theta }) => theta), phi: Float64Array.from(list, ({ phi }) => phi) }
}

/** Every pairing of `theta` with `phi`, with φ running fastest. */
export function gridDirections(theta: ArrayLike<number>, phi: ArrayLike<number>): Directions {
  const count = theta.length * phi.length
  const result = { theta: new Float64Array(count), phi: new Float64Array(count) }
  for (let row = 0; row < theta.length; row++) {
    result.theta.fill(theta[row], row * phi.length, (row + 1) * phi.length)
    result.phi.set(phi, row * phi.length)
  }
  return result
}

/** `steps + 1` evenly spaced angles, both ends included. */
export function evenAngles(from: number, to: number, steps: number): Float64Array {
  return Float64Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps))
}

/** Writes the observer's axes r̂, θ̂ and φ̂ in turn, nine numbers in all. */
export function writeAxes(theta: number, phi: number, axes: Float64Array): void {
  const sinTheta = Math.sin(theta)
  const cosTheta = Math.cos(theta)
  const sinPhi = Math.sin(phi)
  const cosPhi = Math.cos(phi)
  axes[0] = sinTheta * cosPhi
  axes[1] = sinTheta * sinPhi
  axes[2] = cosTheta
  axes[3] = cosTheta * cosPhi
  axes[4] = cosTheta * sinPhi
  axes[5] = -sinTheta
  axes[6] = -sinPhi
  axes[7] = cosPhi
  axes[8] = 0
}
