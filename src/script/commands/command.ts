import { InputError } from '../../engine/errors'
import type { Session } from '../session'
import { describe, type Value } from '../values'

/** One argument of a command. */
export interface Input<T> {
  /** What users call it, where that is not its key. */
  name?: string
  about: string
  /** Finishes the sentence "It must be …". */
  accepts: string
  /** The texts to offer, where it is a choice. */
  words?: readonly string[]
  /** Undefined for a value that is not accepted. */
  read(value: Value, session?: Session): T | undefined
  /** Makes the argument optional. */
  fallback?: T
}

export interface Command {
  name: string
  /** Other names for the same command. */
  aliases?: string[]
  /** Keeps it out of the reference, where another entry covers it. */
  unlisted?: boolean
  usage: string
  summary: string
  inputs: [name: string, input: Input<unknown>][]
  /** `outputs` is how many results the script asks for. */
  run(args: Value[], session: Session, outputs: number): Value[] | void
}

type Inputs = Record<string, Input<unknown>>
export type Arguments<I extends Inputs> = { [Name in keyof I]: I[Name] extends Input<infer T> ? T : never }

interface Definition<I extends Inputs> extends Pick<Command, 'name' | 'aliases' | 'summary'> {
  /** The left side of a call, such as `[theta,pwrdB]`. */
  returns?: string
  inputs: I
  run(args: Arguments<I>, session: Session, outputs: number): Value[] | void
}

/** A mistake in a call, which is reported with the command's usage. */
export class UsageError extends InputError {}

export function readInput<T>(name: string, input: Input<T>, value: Value | undefined, session?: Session): T {
  const read = value === undefined ? input.fallback : input.read(value, session)
  if (read !== undefined) return read
  if (value === undefined) throw new UsageError(`${name} (${input.about}) is missing. It must be ${input.accepts}.`)
  throw new UsageError(`${name} must be ${input.accepts}, not ${describe(value)}.`)
}

/** A command with a fixed list of arguments, which are checked before it runs. */
export function command<I extends Inputs>({ returns, inputs, run, ...rest }: Definition<I>): Command {
  const keys = Object.keys(inputs)
  const entries = keys.map((key): Command['inputs'][number] => [inputs[key].name ?? key, inputs[key]])
  const list = entries.map(([name]) => name).join(',')
  return {
    ...rest,
    usage: `${returns ? `${returns}=` : ''}${rest.name}${list && `(${list})`}`,
    inputs: entries,
    run(values, session, outputs) {
      const args: Record<string, unknown> = {}
      entries.forEach(([name, input], at) => (args[keys[at]] = readInput(name, input, values[at], session)))
      if (values.length > entries.length) {
        session.warn(`${rest.name} takes ${entries.length || 'no'} arguments; the rest are ignored.`)
      }
      return run(args as Arguments<I>, session, outputs)
    },
  }
}

export const unlisted = (command: Command): Command => ({ ...command, unlisted: true })

/** A command that reads its own arguments, as MATLAB's drawing and file functions take many forms. */
export function freeCommand(usage: string, summary: string, run: Command['run'], aliases?: string[]): Command {
  return { name: usage.replace(/^.*?=/, '').split(/\W/)[0], aliases, usage, summary, inputs: [], run }
}
