import type { Source } from '../design/stages'
import { formatFrequency } from '../design/wording'
import type { ElementArray } from '../engine/array'
import type { Conditions } from '../engine/conditions'
import { coupleWires, type CoupledWires } from '../engine/coupling/coupledWires'
import { WireSolver } from '../engine/coupling/wireSolver'
import { standInFrequency } from '../engine/elements/table/frequency'
import { createField } from '../engine/field/field'
import { plainSum } from '../engine/field/plainSum'
import type { Accuracy, Directions, Field, FieldSamples } from '../engine/field/types'
import { analyse } from '../engine/metrics/analyse'
import type { Figures } from '../engine/metrics/types'
import { runTolerance, type ToleranceOptions, type ToleranceResult } from '../engine/studies/tolerance'
import { drawErrors, withErrors } from '../engine/studies/weightErrors'
import type { Session } from './session'

/** A script's E is F/(4πR), or F itself at infinite range. */
export const spreading = (range: number): number => (range === Infinity ? 1 : 1 / (4 * Math.PI * range))

export type Wires = Parameters<typeof coupleWires>[2]

/** An array and its conditions, with what has been worked out from them. */
interface Solved extends Source {
  source: ElementArray
  key: string
  field?: Field
}

/** The field of the script's array, worked out afresh only when the array or the settings change. */
export class Fields {
  /** The wires and their sources, while `calc_impedance` has coupling on. */
  coupling?: Wires
  private readonly solver = new WireSolver()
  private readonly session: Session
  private solved?: Solved
  /** The directivity that was worked out unasked, and for which array. */
  private unasked?: { solved: Solved; direct: number; normd: number }

  constructor(session: Session) {
    this.session = session
  }

  private solveWires(array: ElementArray, wires: Wires): CoupledWires {
    return coupleWires(array, this.session.conditions(), wires, this.solver)
  }

  private radiating(array: ElementArray): Source {
    const conditions = this.session.conditions()
    return this.coupling ? this.solveWires(array, this.coupling) : { radiators: array, conditions }
  }

  private checkTables({ designs }: ElementArray, { frequencyHz }: Conditions): void {
    for (const { table } of designs) {
      const used = table && standInFrequency(table, frequencyHz)
      if (used)
        this.session.warn(
          `the pattern file has nothing at ${formatFrequency(frequencyHz)}, so its ${formatFrequency(used)} is used.`,
        )
    }
  }

  /** Turns coupling on, unless these wires cannot be solved. */
  couple(wires: Wires): CoupledWires {
    const coupled = this.solveWires(this.session.radiators.snapshot(), wires)
    this.coupling = wires
    return coupled
  }

  /** With coupling on, the errors are in the sources, so the wires are solved for each run. */
  tolerance(options: ToleranceOptions): ToleranceResult {
    const { source } = this.current()
    const result = runTolerance(source, this.session.conditions(), options)
    if (!this.coupling) return result
    const patternOf = (array: ElementArray): Float64Array => {
      const { radiators, conditions } = this.radiating(array)
      return runTolerance(radiators, conditions, { ...options, runs: 1, onRun: undefined }).nominal
    }
    const runs = Array.from(drawErrors(source.count, options), (errors) => patternOf(withErrors(source, errors)))
    const [min, max] = [Math.min, Math.max].map((pick) =>
      runs.reduce((kept, run) => kept.map((value, n) => pick(value, run[n]))),
    )
    return { ...result, nominal: patternOf(source), min, max }
  }

  /** What radiates, and under which conditions. */
  current(): Solved {
    const source = this.session.radiators.snapshot()
    const conditions = this.session.conditions()
    const key = [...Object.values(conditions), JSON.stringify(this.coupling)].join()
    if (this.solved?.source !== source || this.solved.key !== key) {
      this.checkTables(source, conditions)
      this.solved = { source, key, ...this.radiating(source) }
    }
    return this.solved
  }

  at(directions: Directions, accuracy?: Accuracy): FieldSamples {
    const solved = this.current()
    solved.field ??= createField(solved.radiators, solved.conditions)
    return solved.field.at(directions, accuracy)
  }

  /** For a few directions at any range. It makes no plan, so it suits a loop that also changes the array. */
  plainAt(range: number, directions: Directions): FieldSamples {
    const { radiators, conditions } = this.coupling ? this.current() : this.radiating(this.session.radiators.borrow())
    this.checkTables(radiators, conditions)
    return plainSum(radiators, { ...conditions, range }, directions)
  }

  /** Sets `direct_config` and `normd_config`. */
  findDirectivity(): Figures & { direct: number; normd: number } {
    const { session } = this
    const { radiators, conditions } = this.current()
    const onProgress = (share: number): void => session.listener.report?.('Directivity', share)
    const { figures, peakPower } = analyse(radiators, conditions, { towards: session.towards, onProgress })
    const efficiency = session.dialect === '2.5' ? session.setting('arrayeff_config') / 100 : 1
    const direct = figures.directivityDbi + 10 * Math.log10(efficiency)
    // Two zeros mean that this was never run, and one isotropic element at infinite range would give them.
    const normd = 10 * Math.log10(peakPower) + 20 * Math.log10(spreading(conditions.range)) || Number.EPSILON
    session.machine.setGlobal('direct_config', direct)
    session.machine.setGlobal('normd_config', normd)
    this.unasked = undefined
    return { ...figures, direct, normd }
  }

  /**
   * What to add to 20 log₁₀|F| for dBi: dBi = 20 log₁₀|E| − (normd_config − direct_config). What `calc_directivity`
   * set stays, so that steering afterwards shows scan loss; a directivity found unasked follows the array.
   */
  dbiOffset(): number {
    const { session, unasked } = this
    let [direct, normd] = [session.setting('direct_config'), session.setting('normd_config')]
    const solved = this.current()
    const isStale = unasked?.direct === direct && unasked.normd === normd && unasked.solved !== solved
    if ((direct === 0 && normd === 0) || isStale) {
      session.note('calc_directivity had not been run, so the directivity was worked out for levels in dBi.')
      ;({ direct, normd } = this.findDirectivity())
      this.unasked = { solved, direct, normd }
    }
    return 20 * Math.log10(spreading(solved.conditions.range)) - (normd - direct)
  }
}
