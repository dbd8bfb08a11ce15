import type { ElementArray } from '../engine/array'
import type { ElementDesign, ElementTypeName, PatternFunction, PatternTable } from '../engine/elements/types'
import { InputError } from '../engine/errors'
import { cross, normalise, vectorAt } from '../engine/vector'
import { BARE_DESIGNS } from './arrayConfig'
import { designFrom, levelTable } from './elementDesigns'
import type { Session } from './session'
import { asMatrix, asScalar, describe, empty } from './values'
import { scriptParameters } from './variables'

/** A matrix this near a rotation is one, and one within the slack is one typed with few digits. */
const [ROUNDING, ROTATION_SLACK] = [1e-9, 0.01]

/**
 * ArrayCalc takes any matrix, and a script may build a stretched one. Each becomes the rotation with the same
 * boresight and E-plane. Gives the first element, counting from 1, whose matrix was far from that.
 */
function squareUp({ count, rotation }: ElementArray): number | undefined {
  let firstSkewed: number | undefined
  for (let n = 0; n < count; n++) {
    const z = normalise(vectorAt(rotation, 3 * n + 2))
    const y = normalise(cross(z, vectorAt(rotation, 3 * n)))
    const square = [...cross(y, z), ...y, ...z]
    const error = square.reduce((most, value, i) => Math.max(most, Math.abs(value - rotation[9 * n + i])), 0)
    if (Number.isNaN(error)) throw new InputError(`array_config(:,1:3,${n + 1}) is not a rotation matrix.`)
    if (error > ROUNDING) rotation.set(square, 9 * n)
    if (error > ROTATION_SLACK) firstSkewed ??= n + 1
  }
  return firstSkewed
}

/** The script's array and element designs as the engine takes them, kept until the script changes them. */
export class Radiators {
  private readonly session: Session
  private readonly designs = new Map<ElementTypeName, ElementDesign>()
  private table?: PatternTable
  /** `lent` once it has been handed out to keep, after which it must not change. */
  private copy?: { array: ElementArray; listed: ElementDesign[]; version: number; lent: boolean }

  constructor(session: Session) {
    this.session = session
  }

  /** Any global may matter to the user's own element. */
  variableChanged(name: string): void {
    this.designs.clear()
    if (name === 'pattern_config') this.table = undefined
  }

  useTable(table: PatternTable): void {
    this.designs.delete('interp')
    this.table = table
  }

  /** The whole of a design from the array's list, where the toolbox's types are bare. */
  design(listed: ElementDesign): ElementDesign {
    const { type } = listed
    if (!BARE_DESIGNS.includes(listed)) return listed
    const design = this.designs.get(type) ?? this.createDesign(type)
    this.designs.set(type, design)
    return design
  }

  private createDesign(type: ElementTypeName): ElementDesign {
    if (type === 'interp') return { type, parameters: {}, table: (this.table ??= this.readTable()) }
    if (type === 'user1')
      return { type, parameters: {}, custom: this.session.ownElementOutputs > 0 ? this.ownPattern() : undefined }
    const needed = scriptParameters(type)
    if (needed.length === 0) return { type, parameters: {} }
    const name = `${type}_config`
    const value = this.session.machine.global(name) ?? empty()
    if ((asMatrix(value)?.data.length ?? 0) > needed.length)
      this.session.warn(`${name} has more numbers than it needs; the rest are ignored.`)
    return designFrom(type, needed, needed.length, name, value)
  }

  private readTable(): PatternTable {
    const levels = asMatrix(this.session.machine.global('pattern_config'))
    if (!levels || levels.size.length > 2 || levels.size[1] < 3 || levels.data.length === 0) {
      throw new InputError(
        "an 'interp' element needs a pattern. Set pattern_config to rows of [theta, phi, dB], or call load_pattern('file').",
      )
    }
    return levelTable(levels)
  }

  /** Calls the user's `user1`. Neighbouring elements often ask for the same direction, so the last answer is kept. */
  private ownPattern(): PatternFunction {
    const { machine, ownElementOutputs: outputs } = this.session
    let last: { theta: number; phi: number; answer: ReturnType<PatternFunction> } | undefined
    return (theta, phi) => {
      if (last?.theta === theta && last.phi === phi) return last.answer
      const [field, flag] = machine.call('user1', [theta, phi], outputs)
      const value = asMatrix(field)
      if (value?.data.length !== 1)
        throw new InputError(`user1 must return one number as Etot, not ${describe(field)}.`)
      const amplitude = value.imag?.[0] ? Math.hypot(value.data[0], value.imag[0]) : value.data[0]
      const hand = asScalar(flag) ?? 0
      last = { theta, phi, answer: { amplitude, hand: hand > 0 ? 1 : hand < 0 ? -1 : 0 } }
      return last.answer
    }
  }

  private decode(): ElementArray {
    const array = this.session.array.read()
    if (array.count === 0)
      throw new InputError('the array is empty. Add elements first, with rect_array or single_element, say.')
    const skewed = this.session.arrayWasWritten && squareUp(array)
    if (skewed)
      this.session.warn(`array_config(:,1:3,${skewed}) is not a rotation, so only its boresight and E-plane are used.`)
    const codes = [...new Set(array.designIndex)]
    for (let n = 0; n < array.count; n++) {
      array.designIndex[n] = codes.indexOf(array.designIndex[n])
      if (array.amplitude[n] < 0) array.phase[n] += Math.PI
      array.amplitude[n] = Math.abs(array.amplitude[n])
    }
    this.session.noteWrittenPhases(array.phase)
    return { ...array, designs: codes.map((code) => array.designs[code]) }
  }

  /** The whole array, to use at once and not to keep: the next `excite` may change it. */
  borrow(): ElementArray {
    const { version } = this.session.array
    if (this.copy?.version !== version) {
      const array = this.decode()
      this.copy = { array, listed: array.designs, version, lent: false }
    }
    const { array, listed } = this.copy
    const designs = listed.map((design) => this.design(design))
    if (designs.some((design, at) => design !== array.designs[at])) this.copy.array = { ...array, designs }
    return this.copy.array
  }

  /** The whole array, to keep. It is the same object for as long as nothing changes. */
  snapshot(): ElementArray {
    const array = this.borrow()
    if (this.copy) this.copy.lent = true
    return array
  }

  /** The array for a figure, as plain data. Drawing needs no pattern, so one that is still to be loaded is no fault. */
  drawable(): ElementArray {
    const array = this.decode()
    return {
      ...array,
      designs: array.designs.map((bare) => (scriptParameters(bare.type).length > 0 ? this.design(bare) : bare)),
    }
  }

  /** Sets one weight, in the copy too if it can, so that a loop of `excite_element` and `fieldsum` copies nothing. */
  excite(index: number, amplitude: number, advance: number): void {
    const { array: config } = this.session
    const copy = this.copy?.version === config.version && !this.copy.lent ? this.copy : undefined
    config.setWeight(index, amplitude, advance)
    if (!copy) return
    copy.array.amplitude[index] = amplitude
    copy.array.phase[index] = advance
    copy.version = config.version
  }
}
