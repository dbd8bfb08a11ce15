import type { Report } from '../design/stages'
import type { Conditions, FieldModel } from '../engine/conditions'
import type { Direction } from '../engine/vector'
import { ArrayConfig } from './arrayConfig'
import { readInput, type Input } from './commands/command'
import { phaseSign, type Dialect, type DialectChoice } from './dialect'
import { Fields } from './fields'
import { Board } from './figures/board'
import type { Machine, SourceFile } from './interpreter/program'
import { Radiators } from './radiators'
import type { Sandbox } from './sandbox'
import { at } from './ScriptError'
import { asMatrix, type Value } from './values'
import { SETTINGS, VARIABLES } from './variables'

export interface Listener {
  /** The script's own output. */
  print(text: string): void
  /** What it writes to standard error, if that goes elsewhere. */
  printError?(text: string): void
  /** One line from Beamwright about the run. */
  tell(kind: 'warning' | 'note', message: string): void
  report?: Report
  /** Answers `input`. Without it the answer is empty. */
  ask?(prompt: string): string
}

export interface SessionOptions {
  machine: Machine
  sandbox: Sandbox
  listener: Listener
  main: SourceFile
  choice: DialectChoice
  /** Overrides `fieldmodel_config`. */
  model?: FieldModel
  /** How many results the user's `user1` function has, or 0 if there is none. */
  ownElementOutputs: number
}

type Settings = typeof SETTINGS
const isUnset = (value: Value | undefined): boolean => value === undefined || asMatrix(value)?.data.length === 0

/** A phase nearer than this to 0° or 180° means the same as a delay and as an advance. */
const REAL_WEIGHT = 1e-9

/** All that the commands of one run share. */
export class Session {
  readonly machine: Machine
  readonly sandbox: Sandbox
  readonly listener: Listener
  readonly main: SourceFile
  readonly dialect: Dialect
  readonly ownElementOutputs: number
  readonly array: ArrayConfig
  readonly radiators = new Radiators(this)
  readonly fields = new Fields(this)
  readonly board = new Board()
  /** Where the beam was last steered, which decides between peaks that tie. */
  towards?: Direction
  /** Whether the script has assigned to `array_config` itself since the array was last empty. */
  arrayWasWritten = false
  /** Set by `quit`, which unwinds the script as an error does. */
  hasQuit = false
  private readonly options: SessionOptions
  private readonly said = new Set<string>()
  private wasCleared = false
  private seed = 0

  constructor(options: SessionOptions) {
    this.options = options
    this.machine = options.machine
    this.sandbox = options.sandbox
    this.listener = options.listener
    this.main = options.main
    this.dialect = options.choice.dialect
    this.ownElementOutputs = options.ownElementOutputs
    this.array = new ArrayConfig(this.machine, this.dialect)
  }

  /** Turns the script's phases into advances, and back. */
  get sign(): 1 | -1 {
    return phaseSign(this.dialect)
  }

  globalChanged(name: string, cleared: boolean): void {
    this.wasCleared ||= cleared
    if (name !== 'array_config') return this.radiators.variableChanged(name)
    this.array.version++
    this.arrayWasWritten = true
  }

  private define(name: string, value: Value): void {
    this.machine.setGlobal(name, value)
    this.machine.declareGlobal(name)
    this.radiators.variableChanged(name)
  }

  /** Defines every variable, as a global of the calling code. A pattern that is already loaded stays. */
  init(): void {
    const { machine } = this
    const pattern = [machine.variable('pattern_config'), machine.global('pattern_config')].find(
      (value) => !isUnset(value),
    )
    for (const { name, initial } of VARIABLES) {
      if (name === 'pattern_config' && pattern) machine.makeGlobal(name)
      else this.define(name, initial())
    }
    if (this.options.model) this.define('fieldmodel_config', this.options.model)
    this.wasCleared = false
    this.array.forgetDefinitions()
    this.clearArray()
  }

  /** After `clear all` without `init`, the script's own variables of these names become the settings. */
  restoreVariables(): void {
    if (!this.wasCleared) return
    for (const { name, initial } of VARIABLES) {
      if (!isUnset(this.machine.global(name))) continue
      if (isUnset(this.machine.variable(name))) this.define(name, initial())
      else this.machine.makeGlobal(name)
    }
    this.wasCleared = false
  }

  clearArray(): void {
    this.array.clear()
    this.fields.coupling = undefined
    this.towards = undefined
    this.arrayWasWritten = false
  }

  setting<Name extends keyof Settings>(name: Name): NonNullable<Settings[Name]['fallback']> {
    const value = this.machine.global(name)
    const input: Input<unknown> = SETTINGS[name]
    return readInput(name, input, isUnset(value) ? undefined : value) as NonNullable<Settings[Name]['fallback']>
  }

  conditions(): Conditions {
    return {
      frequencyHz: this.setting('freq_config'),
      velocity: this.setting('velocity_config'),
      range: this.setting('range_config'),
      model: this.options.model ?? this.setting('fieldmodel_config'),
    }
  }

  /** Each tolerance run of a script draws other errors, and the script gives the same results every time. */
  nextSeed(): number {
    return ++this.seed
  }

  /** Says a thing once, however often a loop comes by. */
  note(message: string, kind: 'warning' | 'note' = 'note'): void {
    if (this.said.has(message)) return
    this.said.add(message)
    this.listener.tell(kind, message)
  }

  /** Not silenced by `warning off`, which scripts use against MATLAB's own chatter. */
  warn(message: string): void {
    this.note(at(this.machine.place(), message), 'warning')
  }

  /** Call it where the other dialect would give another result. */
  dialectMatters(): void {
    const sense = this.dialect === '2.4' ? 'a delay' : 'an advance'
    this.note(
      `Ran as dialect ${this.dialect}, where a positive phase is ${sense}, since ${this.options.choice.reason}.`,
    )
  }

  /** The advance in radians that a phase given by the script stands for. */
  advanceOf(radians: number): number {
    if (Math.abs(Math.sin(radians)) > REAL_WEIGHT) this.dialectMatters()
    return this.sign * radians
  }

  noteWrittenPhases(phases: Float64Array): void {
    if (this.arrayWasWritten && phases.some((phase) => Math.abs(Math.sin(phase)) > REAL_WEIGHT)) this.dialectMatters()
  }
}
