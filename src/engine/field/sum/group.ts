// Elements with one pattern and one orientation, at infinite range: their field is the pattern times their array factor.
import { selectElements } from '../../array'
import { wavelength } from '../../conditions'
import type { VectorField } from '../../elements/types'
import { rotationAt } from '../../geometry/rotation'
import { vectorAt } from '../../vector'
import { radiate } from '../radiate'
import type { Accuracy } from '../types'
import { addField, AXES_AT, clearColumns, FACTOR_AT, FIELD_AT, isHidden, readAxes, STRIDE } from './block'
import { narrowFactor, wideFactor } from './direct'
import { heap } from './kernel'
import { flatFactors } from './layers'
import { cheapest, COST, once, type Part, totalNs } from './part'
import type { PatternTable } from './patternTable'
import { packSources } from './sources'
import { patternNs, seenShare, tabulatedTerms, type Terms } from './terms'

/** A direct sum that takes less than this, in ns, is not worth looking for a plane to beat. */
const WORTH_FITTING = 1.5e6
/** An array factor this many times its rms is a beam, and may point where the pattern is too weak for a table's error. */
const BEAM_FACTOR = 1.7

/** Chooses how to sum for so many directions, with the pattern from a table if one is given. */
export type Planner = (accuracy: Accuracy, directions: number, table?: PatternTable) => Part

/** iso is ((1 + j)/2, (1 − j)/2) in every direction. */
function applyIsotropic(directions: number): void {
  const memory = heap()
  for (let m = 0; m < directions; m++) {
    const re = memory[FACTOR_AT + m] / 2
    const im = memory[FACTOR_AT + STRIDE + m] / 2
    memory[FIELD_AT + m] += re - im
    memory[FIELD_AT + STRIDE + m] += re + im
    memory[FIELD_AT + 2 * STRIDE + m] += re + im
    memory[FIELD_AT + 3 * STRIDE + m] += im - re
  }
}

const axes = new Float64Array(9)
const field = new Float64Array(6)

function applyAmplitude({ array, members, pattern }: Terms, directions: number): void {
  const memory = heap()
  for (let m = 0; m < directions; m++) {
    readAxes(memory, m, axes)
    radiate(pattern, array.rotation, 9 * members[0], axes, axes, field)
    addField(memory, m, memory[FACTOR_AT + m], memory[FACTOR_AT + STRIDE + m], field)
  }
}

/** What `radiate` does, with the rotation held in variables: this loop is most of a small array's time. */
function applyVector({ array, members }: Terms, vectorField: VectorField, directions: number): void {
  const memory = heap()
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = rotationAt(array.rotation, members[0])
  for (let m = 0, at = AXES_AT; m < directions; m++, at++) {
    const x = memory[at]
    const y = memory[at + STRIDE]
    const z = memory[at + 2 * STRIDE]
    vectorField(xx * x + xy * y + xz * z, yx * x + yy * y + yz * z, zx * x + zy * y + zz * z, field)
    for (let part = 0; part < 2; part++) {
      const gx = xx * field[part] + yx * field[2 + part] + zx * field[4 + part]
      const gy = xy * field[part] + yy * field[2 + part] + zy * field[4 + part]
      const gz = xz * field[part] + yz * field[2 + part] + zz * field[4 + part]
      field[part] = gx * memory[at + 3 * STRIDE] + gy * memory[at + 4 * STRIDE] + gz * memory[at + 5 * STRIDE]
      field[2 + part] = gx * memory[at + 6 * STRIDE] + gy * memory[at + 7 * STRIDE]
    }
    addField(memory, m, memory[FACTOR_AT + m], memory[FACTOR_AT + STRIDE + m], field)
  }
}

/** One element like those of the group, at the origin with unit weight, to be multiplied by FACTOR. */
function standIn(group: Terms): Terms {
  const array = selectElements(group.array, [group.members[0]])
  array.position.fill(0)
  array.amplitude[0] = 1
  array.phase[0] = 0
  return { ...group, array, members: Uint32Array.of(0), factored: true }
}

function rootSumSquare({ array, members }: Terms): number {
  let sum = 0
  for (let i = 0; i < members.length; i++) sum += array.amplitude[members[i]] ** 2
  return Math.sqrt(sum)
}

function patternPart(group: Terms, table?: PatternTable): Part {
  if (group.design.type === 'iso') return { setUpNs: () => 0, directionNs: COST.group, add: applyIsotropic }
  if (table) return tabulatedTerms(standIn(group), table, BEAM_FACTOR * rootSumSquare(group))
  const directionNs = seenShare(group) * (COST.group + patternNs(group))
  const { pattern } = group
  const add = (directions: number): void =>
    pattern.kind === 'vector' ? applyVector(group, pattern.field, directions) : applyAmplitude(group, directions)
  return { setUpNs: () => 0, directionNs, add }
}

/** Isotropic elements have no line of sight to differ in, so they make a group at any range. */
export function planGroup(group: Terms): Planner {
  const { array, conditions, members, pattern } = group
  const boresight = vectorAt(array.rotation, 3 * members[0] + 2)
  const sources = packSources(array, members, wavelength(conditions))
  const wide = wideFactor(sources, conditions.range / wavelength(conditions))
  const narrow = once(() => narrowFactor(sources))
  let flat: Part[] | undefined

  return (accuracy, directions, table) => {
    const seen = directions * seenShare(group)
    let factor = wide
    if (conditions.range === Infinity) {
      if (accuracy === 'surface') factor = cheapest([wide, narrow()], seen)
      const worthFitting = totalNs(factor, seen) > WORTH_FITTING + 4 * members.length * COST.spreading
      if (worthFitting && factor.directionNs > COST.lineInterpolation) flat ??= flatFactors(sources, seen)
      factor = cheapest([factor, ...(flat ?? [])], seen)
    }
    const radiation = patternPart(group, table)
    return {
      setUpNs: () => factor.setUpNs() + radiation.setUpNs(),
      directionNs: seenShare(group) * factor.directionNs + radiation.directionNs,
      add(count) {
        if (pattern.halfSpace && isHidden(boresight, 0, count)) return
        clearColumns(FACTOR_AT, 2, count)
        factor.add(count)
        radiation.add(count)
      },
    }
  }
}
