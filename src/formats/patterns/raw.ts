import { counted } from '../../design/wording'
import type { Samples } from '../../engine/elements/table/fold'
import { strongestSample, type Content } from '../../engine/elements/table/grid'
import { InputError } from '../../engine/errors'
import { powerToDb, toRadians } from '../../engine/units'
import type { Vec3 } from '../../engine/vector'
import { lineError, type Lines } from '../lines'

/** One table of a pattern file, with its angles as written. */
export interface Part extends Samples {
  /** Where it ends, for messages. */
  lastLine: number
  /** The highest gain that the file gives for it, in dBi. */
  peakGainDbi?: number
}

/** What a format's reader finds. */
export interface RawPattern {
  format: string
  content: Content
  parts: Part[]
  /** What the file calls `peakGainDbi`. */
  gainName: string
  assumptions: string[]
  /** The point to which phases are referred, in metres, if the file names one. */
  phaseReference?: Vec3
  /** Whether it was bare numbers, which could be positions too. */
  headless?: boolean
}

export const FREE_SPACE_OHMS = 376.730_313_668

/** A sample must fit a 32-bit float with room to be interpolated. */
const LARGEST_FIELD = 1e30
const LARGEST_ANGLE_DEG = 720

/** Gathers a part's rows. */
export class PartBuilder {
  private readonly thetaDeg: number[] = []
  private readonly phiDeg: number[] = []
  private readonly values: number[] = []
  private lastLine = 0
  private peakGainDbi = -Infinity

  get count(): number {
    return this.thetaDeg.length
  }

  add(line: number, thetaDeg: number, phiDeg: number, values: number[], gainDbi = -Infinity): void {
    if (!(Math.max(Math.abs(thetaDeg), Math.abs(phiDeg)) <= LARGEST_ANGLE_DEG)) {
      throw lineError(line, `θ = ${thetaDeg}°, φ = ${phiDeg}° is out of range.`)
    }
    for (const value of values) {
      if (!(Math.abs(value) < LARGEST_FIELD)) throw lineError(line, 'the level is out of range.')
      this.values.push(value)
    }
    this.thetaDeg.push(thetaDeg)
    this.phiDeg.push(phiDeg)
    this.lastLine = line
    if (gainDbi > this.peakGainDbi) this.peakGainDbi = gainDbi
  }

  part(frequencyHz?: number): Part {
    if (this.count === 0) throw new InputError('The file ends before the pattern’s first row.')
    if (frequencyHz !== undefined && !(frequencyHz > 0 && frequencyHz < Infinity)) {
      throw lineError(this.lastLine, 'the frequency of the table that ends here is not above zero.')
    }
    return {
      frequencyHz,
      thetaDeg: Float64Array.from(this.thetaDeg),
      phiDeg: Float64Array.from(this.phiDeg),
      values: Float64Array.from(this.values),
      lastLine: this.lastLine,
      peakGainDbi: Number.isFinite(this.peakGainDbi) ? this.peakGainDbi : undefined,
    }
  }
}

/** The real and imaginary parts. */
export const fromPolar = (magnitude: number, phaseDeg: number): number[] => [
  magnitude * Math.cos(toRadians(phaseDeg)),
  magnitude * Math.sin(toRadians(phaseDeg)),
]

/** G = 4π |rE|² / (2ηP), for peak values of rE in volts. */
export function withGainFor(part: Part, watts: number): Part {
  const gain = (4 * Math.PI * strongestSample(part.values, 4).power) / (2 * FREE_SPACE_OHMS * watts)
  return gain > 0 && gain < Infinity ? { ...part, peakGainDbi: powerToDb(gain) } : part
}

export const cutShort = (lines: Lines, found: number, promised: number): InputError =>
  lines.error(
    `the table stops after ${counted(found, 'row')} of ${promised.toLocaleString('en')}. Is the file cut short?`,
  )

/** A count from a file's header. */
export function wholeCount(lines: Lines, value: number, what: string): number {
  if (Number.isInteger(value) && value >= 1) return value
  throw lines.error(`the number of ${what} must be a whole number above zero.`)
}
