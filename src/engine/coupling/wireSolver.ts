import type { ElementArray } from '../array'
import { wavenumber, type Wave } from '../conditions'
import type { Progress } from '../metrics/types'
import { SPEED_OF_LIGHT } from '../units'
import { scale } from '../vector'
import { modeCount, WireModes } from './modes'
import { addMutual, addSelf, type PlacedWire } from './reaction'
import { SymmetricFactor } from './symmetricFactor'
import { wiresOf } from './wires'

export interface WireProblem {
  /** The dipoles. Their weights play no part. */
  array: ElementArray
  wave: Wave
  /** In metres. */
  radius: number
  /** The impedance in series with each feed, a source's or a load's: Re and Im in turn, in ohms. */
  seriesOhms: Float64Array
}

export interface WireCurrents {
  modes: WireModes
  /** The complex current of each mode. The first is the feed's. */
  amps: Float64Array
}

interface Member extends PlacedWire {
  image?: PlacedWire
  series: [number, number]
  /** All that its rows of the matrix depend on. */
  key: string
}

/** Past this share of wires changed, starting afresh is quicker than updating the factor. */
const MOST_UPDATED = 0.15
/** Rounding builds up over updates, so the factor is renewed after this many. */
const UPDATES_BEFORE_RENEWAL = 5000
const WIRES_A_BATCH = 4

/**
 * The thin-wire Galerkin method of moments. It keeps its factored matrix between problems: new voltages cost one
 * substitution, and a wire that has moved or changed costs only its own rows.
 */
export class WireSolver {
  /** How many wires' rows the last `update` filled. */
  wiresFilled = 0
  /** The medium's wave impedance over free space's. */
  private impedanceRatio = 1
  private factor = new SymmetricFactor()
  /** In the order of the matrix's rows. */
  private members: Member[] = []
  /** In the order of the elements. */
  private wires: { modes: WireModes; firstRow: number }[] = []
  private modesBySize = new Map<string, WireModes>()
  private updates = 0

  /** Throws an `InputError` for wires that cannot be solved. */
  update(problem: WireProblem, onProgress?: Progress): this {
    const wanted = this.membersOf(problem)
    this.dropAllBut(wanted)
    const present = new Set(this.members.map(({ key }) => key))
    const missing = wanted.filter(({ key }) => !present.has(key))
    const start = this.members.length ** 3
    for (let first = 0; first < missing.length; first += WIRES_A_BATCH) {
      this.factor.append(missing.slice(first, first + WIRES_A_BATCH).flatMap((member) => this.join(member)))
      onProgress?.((this.members.length ** 3 - start) / (wanted.length ** 3 - start))
    }
    const firstRows = new Map(this.members.map(({ key }, index) => [key, this.firstRowOf(index)]))
    this.wires = wanted.map(({ key, modes }) => ({ modes, firstRow: firstRows.get(key) ?? 0 }))
    this.wiresFilled = missing.length
    this.impedanceRatio = problem.wave.velocity / SPEED_OF_LIGHT
    return this
  }

  /** The currents on each wire for these complex source volts. */
  solve(volts: Float64Array): WireCurrents[] {
    const currents = new Float64Array(2 * this.factor.size)
    this.wires.forEach(({ firstRow }, n) => {
      currents[2 * firstRow] = volts[2 * n] / this.impedanceRatio
      currents[2 * firstRow + 1] = volts[2 * n + 1] / this.impedanceRatio
    })
    this.factor.solve(currents)
    return this.wires.map(({ modes, firstRow }) => ({
      modes,
      amps: currents.subarray(2 * firstRow, 2 * (firstRow + modes.count)),
    }))
  }

  /** The feed current of each of these elements for 1 V at each, row by row, with the series impedances in place. */
  admittances(elements: number[]): Float64Array {
    const inverse = this.factor.inverseAt(elements.map((n) => this.wires[n].firstRow))
    return inverse.map((siemens) => siemens / this.impedanceRatio)
  }

  /** The wires in radians, with their impedances as they would be in free space. */
  private membersOf({ array, wave, radius, seriesOhms }: WireProblem): Member[] {
    const wires = wiresOf(array, wave, radius)
    const k = wavenumber(wave)
    const ratio = wave.velocity / SPEED_OF_LIGHT
    const known = this.modesBySize
    this.modesBySize = new Map()
    return wires.map(({ centre, axis, length, image }, n) => {
      const count = modeCount(k * length, wires.length)
      const size = [k * length, k * radius, count].join()
      const modes = this.modesBySize.get(size) ?? known.get(size) ?? new WireModes(k * length, k * radius, count)
      this.modesBySize.set(size, modes)
      const series: [number, number] = [seriesOhms[2 * n] / ratio, seriesOhms[2 * n + 1] / ratio]
      return {
        centre: scale(centre, k),
        axis,
        modes,
        image: image && { centre: scale(image, k), axis, modes, reversed: true },
        series,
        key: [k, size, centre, axis, image, series].join(),
      }
    })
  }

  private firstRowOf(member: number): number {
    let row = 0
    for (let before = 0; before < member; before++) row += this.members[before].modes.count
    return row
  }

  private dropAllBut(wanted: Member[]): void {
    const keys = new Set(wanted.map(({ key }) => key))
    const stale = this.members.flatMap(({ key }, index) => (keys.has(key) ? [] : [index]))
    this.updates += stale.length
    if (stale.length > Math.max(1, MOST_UPDATED * this.members.length) || this.updates > UPDATES_BEFORE_RENEWAL) {
      this.factor = new SymmetricFactor()
      this.members = []
      this.updates = 0
      return
    }
    for (const index of stale.reverse()) {
      const firstRow = this.firstRowOf(index)
      const [{ modes }] = this.members.splice(index, 1)
      for (let mode = modes.count - 1; mode >= 0; mode--) this.factor.remove(firstRow + mode)
    }
  }

  /** Makes a wire the last member, and gives its rows of the matrix. */
  private join(member: Member): Float64Array[] {
    const { count } = member.modes
    const own = this.firstRowOf(this.members.length)
    const rows = Array.from({ length: count }, () => new Float64Array(2 * (own + count)))
    this.members.push(member)
    const block = { rows, column: 0 }
    for (const other of this.members) {
      if (other === member) addSelf(member, block)
      else addMutual(member, other, block)
      if (other.image) addMutual(member, other.image, block)
      block.column += other.modes.count
    }
    rows[0][2 * own] += member.series[0]
    rows[0][2 * own + 1] += member.series[1]
    return rows
  }
}
