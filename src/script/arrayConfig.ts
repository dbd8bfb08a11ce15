import { checkCount, createArray, MAX_ELEMENTS, type ElementArray } from '../engine/array'
import type { ElementDesign } from '../engine/elements/types'
import { InputError } from '../engine/errors'
import { phaseSign, type Dialect } from './dialect'
import type { Machine } from './interpreter/program'
import { asMatrix, describe, matrix, type Matrix } from './values'
import { emptyArrayConfig, NUMBERS_AN_ELEMENT as STRIDE, TYPES_BY_CODE } from './variables'

const NAME = 'array_config'
/** Places in an element's block, after the nine numbers of its rotation. */
const [POSITION, AMPLITUDE, PHASE, CODE] = [9, 12, 13, 14]

/** Designs without dimensions, by type code: all that geometry needs. */
export const BARE_DESIGNS: ElementDesign[] = TYPES_BY_CODE.map((type) => ({ type, parameters: {} }))

/** A complex amplitude works in ArrayCalc, where it adds to the phase. */
function foldComplexWeights({ size, data, imag = new Float64Array() }: Matrix): Matrix {
  const real = data.slice()
  imag.forEach((part, at) => {
    if (part === 0) return
    if (at % STRIDE !== AMPLITUDE) throw new InputError(`${NAME} holds a complex number outside its amplitudes.`)
    real[at] = Math.hypot(data[at], part)
    real[at + 1] += Math.atan2(part, data[at])
  })
  return matrix(size, real)
}

/**
 * The script's own `array_config` is the only copy of the array. Commands change it in place and grow it into spare
 * room, so that a call costs as much as the elements that it touches.
 */
export class ArrayConfig {
  /** Changes whenever the array does. */
  version = 0
  /** The element types and their names, by code: the toolbox's, then those from `define_element`. */
  designs = BARE_DESIGNS
  names: string[] = TYPES_BY_CODE
  private room = new Float64Array()
  private readonly machine: Machine
  private readonly sign: 1 | -1

  constructor(machine: Machine, dialect: Dialect) {
    this.machine = machine
    this.sign = phaseSign(dialect)
  }

  private get data(): Float64Array {
    const value = this.machine.global(NAME) ?? emptyArrayConfig()
    const blocks = asMatrix(value)
    if (blocks?.data.length === 0) return blocks.data
    if (!blocks || blocks.size[0] !== 3 || blocks.size[1] !== 5) {
      throw new InputError(`${NAME} must be 3×5×N, not ${describe(value)}.`)
    }
    if (blocks.imag) {
      this.machine.setGlobal(NAME, foldComplexWeights(blocks))
      return this.data
    }
    // The type code tells an empty array. ArrayCalc looks at the first number, which a half turn also makes −1.
    return blocks.data.length === STRIDE && blocks.data[CODE] < 0 ? blocks.data.subarray(0, 0) : blocks.data
  }

  get count(): number {
    return this.data.length / STRIDE
  }

  /** False, rather than an error, if the script has spoilt the variable. */
  get holdsElements(): boolean {
    try {
      return this.count > 0
    } catch {
      return false
    }
  }

  /** The numbers of `count` elements, safe to change. */
  private writable(count: number): Float64Array {
    const { data } = this
    const length = count * STRIDE
    const shared = this.machine.isShared(NAME)
    this.version++
    if (!shared && length === data.length) return data
    checkCount(count)
    if (shared || data.buffer !== this.room.buffer || length > this.room.length) {
      this.room = new Float64Array(length > data.length ? Math.min(2 * length, MAX_ELEMENTS * STRIDE) : length)
      this.room.set(data)
    }
    const grown = this.room.subarray(0, length)
    this.machine.setGlobal(NAME, matrix([3, 5, count], grown))
    return grown
  }

  /** Adds an element type, or changes one that was added. */
  define(name: string, design: ElementDesign): void {
    if (!this.names.includes(name)) this.names = [...this.names, name]
    this.designs = this.names.map((each, code) => (each === name ? design : this.designs[code]))
    this.version++
  }

  definedName(design: ElementDesign): string | undefined {
    return this.names[this.designs.indexOf(design)]
  }

  forgetDefinitions(): void {
    this.designs = BARE_DESIGNS
    this.names = TYPES_BY_CODE
  }

  clear(): void {
    this.version++
    this.machine.setGlobal(NAME, emptyArrayConfig())
  }

  /** A copy of the elements from `start` up to `end`, counting from 0. Their designs are those of `designs`. */
  read(start = 0, end = this.count): ElementArray {
    const { data } = this
    const array = createArray(end - start, this.designs)
    for (let n = 0, at = start * STRIDE; n < array.count; n++, at += STRIDE) {
      for (let i = 0; i < STRIDE; i++) {
        if (Number.isFinite(data[at + i])) continue
        throw new InputError(
          `${NAME}(${(i % 3) + 1},${Math.floor(i / 3) + 1},${start + n + 1}) is not a finite number.`,
        )
      }
      const code = data[at + CODE]
      if (!this.designs[code]) {
        const last = this.designs.length - 1
        throw new InputError(`${NAME}(3,5,${start + n + 1}) must be a type code from 0 to ${last}, not ${code}.`)
      }
      for (let i = 0; i < 9; i++) array.rotation[9 * n + i] = data[at + i]
      for (let i = 0; i < 3; i++) array.position[3 * n + i] = data[at + POSITION + i]
      array.amplitude[n] = data[at + AMPLITUDE]
      array.phase[n] = this.sign * data[at + PHASE]
      array.designIndex[n] = code
    }
    return array
  }

  /** Puts elements in from `start` on, over those that are there or after them. */
  write(start: number, array: ElementArray): void {
    if (array.count === 0) return
    if (!array.position.every(Number.isFinite)) throw new InputError('the positions would be too large to hold.')
    const codes = array.designs.map((design) => this.designs.indexOf(design))
    const data = this.writable(Math.max(this.count, start + array.count))
    for (let n = 0, at = start * STRIDE; n < array.count; n++, at += STRIDE) {
      for (let i = 0; i < 9; i++) data[at + i] = array.rotation[9 * n + i]
      for (let i = 0; i < 3; i++) data[at + POSITION + i] = array.position[3 * n + i]
      data[at + AMPLITUDE] = array.amplitude[n]
      data[at + PHASE] = 0 + this.sign * array.phase[n]
      data[at + CODE] = codes[array.designIndex[n]]
    }
  }

  setWeight(index: number, amplitude: number, advance: number): void {
    const data = this.writable(this.count)
    data[index * STRIDE + AMPLITUDE] = amplitude
    data[index * STRIDE + PHASE] = 0 + this.sign * advance
  }
}
