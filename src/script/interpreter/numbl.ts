// The only file that names the interpreter. The files beside it reach into numbl's runtime for what the public API
// lacks, which is why the version is pinned: interpreter.test.ts covers each such use.
import type { RuntimeValue } from 'numbl'
import type { Machine } from './program'

export { BrowserSystemAdapter, createHost, executeCode, RTV, RuntimeError, SessionState } from 'numbl'
export type { FileIOAdapter, RuntimeValue } from 'numbl'

export interface Scope {
  get(name: string): RuntimeValue | undefined
  set(name: string, value: RuntimeValue): void
  localNames(): string[]
  globalNames: Set<string>
}

/** Several values stand where a script has spread a cell or a struct array. */
export type Operand = RuntimeValue | RuntimeValue[]

export interface Runtime {
  $file: string | null
  $line: number
  $callStack: { callerFile: string | null; callerLine: number }[]
  customBuiltins: object
  outputLines: string[]
  onPathChange: unknown
  codeSite(): { env: Scope; index: { builtins: Set<string> } }
  callerScope(): { evalText(code: RuntimeValue, outputs: number): unknown }
  dispatch(name: string, outputs: number, args: RuntimeValue[]): RuntimeValue | RuntimeValue[] | undefined
  files: { scanText: Machine['unread'] }
  horzcat(parts: Operand[]): Operand
  vertcat(parts: Operand[]): Operand
  index(base: unknown, indices: unknown[], ...rest: unknown[]): unknown
  indexStore(base: RuntimeValue | undefined, indices: unknown[], value: RuntimeValue, ...rest: unknown[]): RuntimeValue
  transpose(value: RuntimeValue): RuntimeValue
  ctranspose(value: RuntimeValue): RuntimeValue
  wrapError(error: unknown): RuntimeValue
  popCallFrame(): void
  displayResult(value: RuntimeValue): void
  displayAssign(name: string, value: RuntimeValue): void
}
