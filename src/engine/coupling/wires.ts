import type { ElementArray } from '../array'
import { wavelength, type Wave } from '../conditions'
import { checkDesign, parameterValues } from '../elements/design'
import { ELEMENT_TYPES } from '../elements/registry'
import { InputError } from '../errors'
import { clamp, SPEED_OF_LIGHT, TWO_PI } from '../units'
import { add, dot, norm, scale, subtract, vectorAt, type Vec3 } from '../vector'
import { MAX_WIRES } from './limits'
import { modeCount } from './modes'
import { nameElements } from './naming'

/** Bounds the matrix at 200 MB. */
const MAX_UNKNOWNS = 5000

/** The thin-wire kernel holds while the radius is within both of these shares: of the wavelength, and of the length. */
const THICKEST_WAVELENGTHS = 1 / 50
const THICKEST_LENGTHS = 1 / 40
const THINNEST_WAVELENGTHS = 1e-9
const SHORTEST_WAVELENGTHS = 1e-3
const LONGEST_WAVELENGTHS = 10
/** Grounds count as one plane to within this many wavelengths, and this many radians. */
const PLANE_TOLERANCE = 1e-4
/** A wave slower than this share of light's speed is taken for sound. */
const SLOWEST_LIGHT = 1e-3
/** Below this, sin² of the angle between two wires is rounding, and they are parallel. */
const PARALLEL = 1e-14
const PAIRS_NAMED = 3

/** A straight wire, in metres. */
export interface Wire {
  centre: Vec3
  axis: Vec3
  length: number
  /** The centre of its image, where it lies over ground. */
  image?: Vec3
}

const rounded = (value: number): number => Number(value.toPrecision(3))
const where = (count: number, test: (n: number) => boolean): number[] => [...Array(count).keys()].filter(test)

function checkTypes({ count, designs, designIndex }: ElementArray): void {
  const typeOf = (n: number): keyof typeof ELEMENT_TYPES => designs[designIndex[n]].type
  const others = where(count, (n) => typeOf(n) !== 'dipole' && typeOf(n) !== 'dipoleg')
  if (others.length > 0) {
    const labels = [...new Set(others.map((n) => `“${ELEMENT_TYPES[typeOf(n)].label}”`))].join(' and ')
    throw new InputError(
      `The wire solver covers only dipoles and dipoles over ground, not ${labels} (${nameElements(others)}).`,
    )
  }
  const [free, grounded] = ['dipole', 'dipoleg'].map((type) => where(count, (n) => typeOf(n) === type))
  if (free.length === 0 || grounded.length === 0) return
  throw new InputError(
    `There is a ground plane under ${nameElements(grounded)} but none under ${nameElements(free)}. ` +
      'Coupled wires must all lie over one ground plane, or all in free space.',
  )
}

function checkGround({ count, position, rotation }: ElementArray, lambda: number): void {
  const normal = (n: number): Vec3 => vectorAt(rotation, 3 * n + 2)
  const offPlaneOf = (first: number): number[] =>
    where(count, (n) => {
      const step = dot(subtract(vectorAt(position, n), vectorAt(position, first)), normal(first)) / lambda
      return Math.max(Math.abs(step), norm(subtract(normal(n), normal(first)))) > PLANE_TOLERANCE
    })
  // Measured from both ends, so that when the first element is the one out of place, it is the one named.
  const [fromFirst, fromLast] = [offPlaneOf(0), offPlaneOf(count - 1)]
  const [strays, reference] = fromLast.length < fromFirst.length ? [fromLast, count] : [fromFirst, 1]
  if (strays.length === 0) return
  throw new InputError(
    `The ground under ${nameElements(strays)} is not in the same plane as that under element ${reference}. ` +
      'Coupled dipoles over ground must share one plane and face the same way.',
  )
}

function checkSizes(wires: Wire[], radius: number, lambda: number): void {
  const refuse = (test: (wire: Wire) => boolean, message: (names: string, first: Wire) => string): void => {
    const faulty = where(wires.length, (n) => test(wires[n]))
    if (faulty.length > 0) throw new InputError(message(nameElements(faulty), wires[faulty[0]]))
  }
  refuse(
    ({ length }) => length > LONGEST_WAVELENGTHS * lambda || length < SHORTEST_WAVELENGTHS * lambda,
    (names, { length }) =>
      `A length of ${rounded(length / lambda)} λ (${names}) is outside the wire solver’s range of ` +
      `${SHORTEST_WAVELENGTHS} to ${LONGEST_WAVELENGTHS} λ.`,
  )
  const thickest = ({ length }: Wire): number => Math.min(THICKEST_WAVELENGTHS * lambda, THICKEST_LENGTHS * length)
  refuse(
    (wire) => radius > thickest(wire),
    (names, wire) =>
      `A wire radius of ${rounded(radius)} m is too thick for the thin-wire method on ${names}: ` +
      `keep it under ${rounded(thickest(wire))} m (${rounded(thickest(wire) / lambda)} λ).`,
  )
  refuse(
    ({ centre, image }) => image !== undefined && norm(subtract(centre, image)) <= 2 * radius,
    (names) => `The wire touches the ground at ${names}: its height must be more than its radius.`,
  )
  if (wires.reduce((sum, { length }) => sum + modeCount((TWO_PI * length) / lambda, wires.length), 0) > MAX_UNKNOWNS) {
    throw new InputError(`${wires.length} wires this long are too many to solve. Use fewer or shorter ones.`)
  }
}

/** The least distance between the axes of two wires. */
function clearance(a: Wire, b: Wire): number {
  const apart = subtract(b.centre, a.centre)
  const [cosine, alongA, alongB] = [dot(a.axis, b.axis), dot(apart, a.axis), dot(apart, b.axis)]
  const on = ({ length }: Wire, s: number): number => clamp(s, -length / 2, length / 2)
  const sineSquared = 1 - cosine * cosine
  const guess = on(a, sineSquared < PARALLEL ? 0 : (alongA - cosine * alongB) / sineSquared)
  const t = on(b, cosine * guess - alongB)
  const s = on(a, cosine * t + alongA)
  return norm(subtract(add(apart, scale(b.axis, t)), scale(a.axis, s)))
}

function checkClearance(wires: Wire[], radius: number): void {
  const pairs: string[] = []
  wires.forEach((a, m) => {
    for (let n = m + 1; n < wires.length; n++) {
      const b = wires[n]
      let apartSquared = 0
      for (let i = 0; i < 3; i++) apartSquared += (a.centre[i] - b.centre[i]) ** 2
      const withinReach = apartSquared <= ((a.length + b.length) / 2 + 2 * radius) ** 2
      if (withinReach && clearance(a, b) <= 2 * radius) pairs.push(`${m + 1} and ${n + 1}`)
    }
  })
  if (pairs.length === 0) return
  const more = pairs.length > PAIRS_NAMED ? ` and ${pairs.length - PAIRS_NAMED} more pairs` : ''
  throw new InputError(
    `The wires of elements ${pairs.slice(0, PAIRS_NAMED).join(', ')}${more} touch or cross. ` +
      'Move them apart or shorten them.',
  )
}

export function checkWireCount(count: number): void {
  if (count === 0) throw new InputError('The array has no elements to couple.')
  if (count > MAX_WIRES) {
    throw new InputError(
      `The wire solver takes ${MAX_WIRES} wires at most; this array has ${count.toLocaleString('en')}.`,
    )
  }
}

/** The wires of an array of dipoles. Whatever the solver cannot model is refused, naming the elements and the cause. */
export function wiresOf(array: ElementArray, wave: Wave, radius: number): Wire[] {
  const { count, position, rotation, designs, designIndex } = array
  const lambda = wavelength(wave)
  checkWireCount(count)
  checkTypes(array)
  if (wave.velocity < SLOWEST_LIGHT * SPEED_OF_LIGHT) {
    throw new InputError(`The wire solver is for radio waves, and a speed of ${wave.velocity} m/s is that of sound.`)
  }
  if (!(radius >= THINNEST_WAVELENGTHS * lambda)) {
    throw new InputError(`The wire radius must be more than 0 (at least ${THINNEST_WAVELENGTHS} λ).`)
  }
  for (const index of new Set(designIndex)) checkDesign(designs[index])
  const wires = Array.from(designIndex, (index, n): Wire => {
    const { length, height } = parameterValues(designs[index])
    const [foot, axis] = [vectorAt(position, n), vectorAt(rotation, 3 * n)]
    if (designs[index].type === 'dipole') return { centre: foot, axis, length }
    const up = scale(vectorAt(rotation, 3 * n + 2), height)
    return { centre: add(foot, up), axis, length, image: subtract(foot, up) }
  })
  if (wires[0].image) checkGround(array, lambda)
  checkSizes(wires, radius, lambda)
  checkClearance(wires, radius)
  return wires
}
