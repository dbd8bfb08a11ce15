// The block of directions that the kernel is working on: its axes go in, and its field comes out.
import { HORIZON } from '../../elements/pattern'
import type { Vec3 } from '../../vector'
import { AXES, COLUMN, FACTOR, FIELD, OVERRUN } from './assembly/layout'
import { heap } from './kernel'

// The same places as indices of `heap()`.
export const STRIDE = COLUMN / 8
export const AXES_AT = AXES / 8
export const FACTOR_AT = FACTOR / 8
export const FIELD_AT = FIELD / 8

export function setDirection(
  memory: Float64Array,
  m: number,
  sinTheta: number,
  cosTheta: number,
  sinPhi: number,
  cosPhi: number,
): void {
  const at = AXES_AT + m
  memory[at] = sinTheta * cosPhi
  memory[at + STRIDE] = sinTheta * sinPhi
  memory[at + 2 * STRIDE] = cosTheta
  memory[at + 3 * STRIDE] = cosTheta * cosPhi
  memory[at + 4 * STRIDE] = cosTheta * sinPhi
  memory[at + 5 * STRIDE] = -sinTheta
  memory[at + 6 * STRIDE] = -sinPhi
  memory[at + 7 * STRIDE] = cosPhi
}

/** The same from a unit vector. On the z axis, φ is taken as 0. */
export function setSight(memory: Float64Array, m: number, x: number, y: number, z: number): void {
  const rho = Math.sqrt(x * x + y * y)
  setDirection(memory, m, rho, z, rho > 0 ? y / rho : 0, rho > 0 ? x / rho : 1)
}

/** Copies out r̂, θ̂ and φ̂ of one direction. */
export function readAxes(memory: Float64Array, m: number, axes: Float64Array): void {
  for (let i = 0; i < 8; i++) axes[i] = memory[AXES_AT + i * STRIDE + m]
}

/** Adds (re + j·im) times a field's first four numbers to one direction. */
export function addField(memory: Float64Array, m: number, re: number, im: number, field: Float64Array): void {
  const at = FIELD_AT + m
  memory[at] += re * field[0] - im * field[1]
  memory[at + STRIDE] += re * field[1] + im * field[0]
  memory[at + 2 * STRIDE] += re * field[2] - im * field[3]
  memory[at + 3 * STRIDE] += re * field[3] + im * field[2]
}

export function clearColumns(first: number, columns: number, directions: number): void {
  const memory = heap()
  for (let at = first; at < first + columns * STRIDE; at += STRIDE) memory.fill(0, at, at + directions + OVERRUN)
}

/** Whether every direction is behind the horizon r̂·normal = `height`. */
export function isHidden([x, y, z]: Vec3, height: number, directions: number): boolean {
  const memory = heap()
  for (let at = AXES_AT; at < AXES_AT + directions; at++) {
    if (x * memory[at] + y * memory[at + STRIDE] + z * memory[at + 2 * STRIDE] >= height + HORIZON) return false
  }
  return true
}
