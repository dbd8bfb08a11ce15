// How a name that a script calls reaches a command, a file or one of the interpreter's own functions.
import { messageOf } from '../../engine/errors'
import { ScriptError } from '../ScriptError'
import { NOT_OURS } from '../values'
import { fromRuntime, toRuntime } from './conversion'
import { RuntimeError, type Runtime, type RuntimeValue } from './numbl'
import type { HostFunction, Program, SourceFile } from './program'

export function withoutHost<T>(runtime: Runtime, call: () => T): T {
  const bound = runtime.customBuiltins
  runtime.customBuiltins = Object.create(null)
  try {
    return call()
  } finally {
    runtime.customBuiltins = bound
  }
}

function callHost(runtime: Runtime, name: string, host: HostFunction, args: RuntimeValue[], outputs: number): unknown {
  try {
    const results = host(args.map(fromRuntime), outputs)
    if (results === NOT_OURS) return withoutHost(runtime, () => runtime.dispatch(name.toLowerCase(), outputs, args))
    if (outputs > results.length)
      throw new Error(`${name} returns ${results.length || 'no'} values here, not ${outputs}.`)
    if (outputs > 1) return results.slice(0, outputs).map(toRuntime)
    return results.length > 0 ? toRuntime(results[0]) : undefined
  } catch (error) {
    if (error instanceof RuntimeError) throw error
    const failure = new RuntimeError(error instanceof ScriptError ? error.reason : messageOf(error))
    if (error instanceof ScriptError) Object.assign(failure, error.place)
    throw failure
  }
}

const stem = ({ name }: SourceFile): string => name.replace(/\.m$/, '')

/** Makes every function answer to any letter case, as they did in MATLAB 5 on Windows, and adds the host's. */
export function bindFunctions(runtime: Runtime, program: Program): void {
  const { builtins } = runtime.codeSite().index
  const own = new Set(builtins)
  const spellings = (names: string[]): Map<string, string> => new Map(names.map((name) => [name.toLowerCase(), name]))
  const fileNames = spellings([...program.library, ...program.files].map(stem))
  const builtinNames = spellings([...own])
  const found = new Map<string, unknown>()

  function find(name: string): unknown {
    const lower = name.toLowerCase()
    const host = fileNames.has(lower) ? undefined : program.functions.get(lower)
    if (host) return (outputs: number, args: RuntimeValue[]) => callHost(runtime, name, host, args, outputs)
    const proper = fileNames.get(lower) ?? (own.has(name) || name.length < 3 ? undefined : builtinNames.get(lower))
    return proper && ((outputs: number, args: RuntimeValue[]) => runtime.dispatch(proper, outputs, args))
  }
  const lookUp = (name: string): unknown => {
    if (!found.has(name)) found.set(name, find(name))
    return found.get(name)
  }
  builtins.has = (name) => own.has(name) || lookUp(name) !== undefined
  runtime.customBuiltins = new Proxy({}, { get: (_, name: string) => lookUp(name) })
}
