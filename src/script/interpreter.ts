// The only file that knows the interpreter. It reaches into numbl's runtime for what the public API lacks,
// which is why the version is pinned: interpreter.test.ts covers each such use.
import { BrowserSystemAdapter, createHost, executeCode, RTV, RuntimeError, SessionState } from 'numbl'
import type { FileIOAdapter, RuntimeValue } from 'numbl'
import { messageOf } from '../engine/errors'
import type { Sandbox } from './sandbox'
import { ScriptError, type Place } from './ScriptError'
import { matrix, NOT_OURS, textRows, type Value } from './values'

export interface SourceFile {
  name: string
  source: string
}

/** Gives its results in order, or `NOT_OURS`. Results past those asked for are dropped. */
export type HostFunction = (args: Value[], outputs: number) => Value[]

/** A running script, as its commands see it. "Variables" are those of the code that called the command. */
export interface Machine {
  global(name: string): Value | undefined
  setGlobal(name: string, value: Value): void
  /** Whether another variable holds the same storage, so that it must not be changed in place. */
  isShared(name: string): boolean
  /** Does what `global name` does. */
  declareGlobal(name: string): void
  /** The same, and a variable of that name gives the global its value. */
  makeGlobal(name: string): void
  variable(name: string): Value | undefined
  setVariable(name: string, value: Value): void
  variableNames(): string[]
  /** Calls any function that the script could call. */
  call(name: string, args: Value[], outputs: number): Value[]
  /** Calls the interpreter's own function, though a host function has its name. */
  callOwn(name: string, args: Value[], outputs: number): Value[]
  evaluate(code: string): void
  /** What is left of an open file, and a way to mark so many characters as read. */
  unread(file: number): { text: string; consume(length: number): void }
  place(): Place
  /** The message of the error that the script caught last. */
  lastError(): string
}

export interface Program {
  main: SourceFile
  /** The user's other files. They come before host functions of the same name. */
  files: SourceFile[]
  /** The names of those that cannot be read, in which a host function may place an error. */
  brokenFiles: string[]
  /** Functions written in the script language. Errors in them are reported at the user's call. */
  library: SourceFile[]
  /** By lower-case name. */
  functions: Map<string, HostFunction>
  sandbox: Sandbox
  print(text: string): void
  /** For standard error, and the script's own warnings. */
  printError(text: string): void
  ask(prompt: string): string
  warn(message: string): void
  /** Told each time that the script assigns to a global variable or clears one. */
  onGlobalWrite(name: string, cleared: boolean): void
}

interface Scope {
  get(name: string): RuntimeValue | undefined
  set(name: string, value: RuntimeValue): void
  localNames(): string[]
  globalNames: Set<string>
}

/** Several values stand where a script has spread a cell or a struct array. */
type Operand = RuntimeValue | RuntimeValue[]

interface Runtime {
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

function fromRuntime(value: RuntimeValue): Value {
  if (typeof value === 'boolean') return Number(value)
  if (typeof value !== 'object')
    return typeof value === 'number' || typeof value === 'string' ? value : { kind: 'other' }
  switch (value.kind) {
    case 'tensor':
      return matrix(value.shape, value.data, value.imag)
    case 'complex_number':
      return matrix([1, 1], Float64Array.of(value.re), Float64Array.of(value.im))
    case 'char': {
      const [rows, width] = value.shape ?? [1, 0]
      if (rows <= 1) return value.value
      const items = Array.from({ length: rows }, (_, at) => value.value.slice(at * width, (at + 1) * width))
      return { kind: 'list', items, isTextMatrix: true }
    }
    case 'cell':
    case 'string_array':
      return { kind: 'list', items: value.data.map(fromRuntime) }
    case 'struct':
      return { kind: 'record', fields: new Map([...value.fields].map(([name, field]) => [name, fromRuntime(field)])) }
    default:
      return { kind: 'other' }
  }
}

function toRuntime(value: Value): RuntimeValue {
  if (typeof value === 'number') return value
  if (typeof value === 'string') return RTV.char(value)
  switch (value.kind) {
    case 'matrix':
      if (value.data.length !== 1) return RTV.tensor(value.data, value.size, value.imag)
      return value.imag ? RTV.complex(value.data[0], value.imag[0]) : value.data[0]
    case 'list': {
      const { items, isTextMatrix, isColumn } = value
      if (!isTextMatrix) return RTV.cell(items.map(toRuntime), isColumn ? [items.length, 1] : [1, items.length])
      return Object.assign(RTV.char(items.join('')), { shape: [items.length, String(items[0]).length] })
    }
    case 'record':
      return RTV.struct(new Map([...value.fields].map(([name, field]) => [name, toRuntime(field)])))
    case 'other':
      return RTV.dummyHandle()
  }
}

/** No web, archive or directory-scanning method is given, so numbl's own functions for them have nothing to call. */
function fileAdapter(sandbox: Sandbox): FileIOAdapter {
  return {
    readFile: (path) => sandbox.read(path),
    writeFile: (path, bytes) => sandbox.write(path, bytes.slice()),
    existsPath: (path) => sandbox.kindOf(path),
    mkdir: (path) => sandbox.contains(path),
    deleteFile: (path) => sandbox.remove(path),
    listDir: (path) =>
      sandbox
        .matching(path)
        .map(({ name, kind }) => ({ name, folder: '.', bytes: 0, isdir: kind === 'dir', mtimeMs: 0 })),
  }
}

const PARSED = Symbol('parsed')

/** The first syntax error in a file, if it has one. */
export function syntaxErrorIn({ name, source }: SourceFile): ScriptError | undefined {
  try {
    // numbl exports no parser, but it logs first as soon as it has parsed.
    const log = (): never => {
      throw PARSED
    }
    executeCode(source, { log }, [], name)
  } catch (error) {
    if (error === PARSED) return undefined
    const { line, position = 0 } = error as { line?: number | null; position?: number }
    const lineNumber = line ?? source.slice(0, position).trimEnd().split('\n').length
    const text = source.split('\n')[lineNumber - 1]?.trim().slice(0, 80)
    const message = `Syntax error${text ? ` in “${text}”` : ''}: ${messageOf(error).replace(/^unexpected token: \d+$/, 'something is missing or out of place')}.`
    return new ScriptError(message, { file: name, line: lineNumber })
  }
}

const stem = ({ name }: SourceFile): string => name.replace(/\.m$/, '')

/** Makes every function answer to any letter case, as they did in MATLAB 5 on Windows, and adds the host's. */
function bindFunctions(runtime: Runtime, program: Program): void {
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

const isText = (value: Operand | undefined): value is Extract<RuntimeValue, { kind: 'char' }> =>
  typeof value === 'object' && 'kind' in value && value.kind === 'char'

const isEmpty = (value: Operand | undefined): boolean =>
  isText(value)
    ? value.value === ''
    : typeof value === 'object' && 'kind' in value && value.kind === 'tensor' && value.data.length === 0

const textMatrix = (items: string[]): RuntimeValue =>
  toRuntime(items.length === 1 ? items[0] : { kind: 'list', items, isTextMatrix: true })

/** Before cells were usual, scripts kept labels as the rows of a matrix, grown from nothing. numbl loses those. */
function mendTextMatrices(runtime: Runtime): void {
  const [across, down] = [runtime.horzcat.bind(runtime), runtime.vertcat.bind(runtime)]
  const store = runtime.indexStore.bind(runtime)
  const filled = (parts: Operand[]): Operand[] =>
    parts.every(isEmpty) ? parts.slice(-1) : parts.filter((part) => !isEmpty(part))
  runtime.vertcat = (parts) => down(parts.some(isText) ? filled(parts) : parts)
  runtime.horzcat = (parts) => {
    if (!parts.some((part) => isText(part) && Number(part.shape?.[0]) > 1)) return across(parts)
    const blocks = filled(parts)
      .flat()
      .map((part) => textRows(fromRuntime(part)))
    if (blocks.some((rows) => rows.length !== blocks[0].length))
      throw new RuntimeError('Dimensions of arrays being concatenated are not consistent')
    return textMatrix(blocks[0].map((_, at) => blocks.map((rows) => rows[at]).join('')))
  }
  runtime.indexStore = (base, indices, value, ...rest) =>
    isText(value) && !isEmpty(value) && (base === undefined || isEmpty(base))
      ? textMatrix(textRows(fromRuntime(store(undefined, indices, value, ...rest))))
      : store(base, indices, value, ...rest)
  for (const name of ['transpose', 'ctranspose'] as const) {
    const own = runtime[name].bind(runtime)
    runtime[name] = (value) => {
      if (!isText(value) || isEmpty(value)) return own(value)
      const rows = textRows(fromRuntime(value))
      return textMatrix(Array.from({ length: rows[0].length }, (_, at) => rows.map((text) => text[at]).join('')))
    }
  }
}

/** MATLAB 5 rounded an index that was not whole, such as N/2 or (θ − θ₀)/step + 1, and only warned. */
function roundIndices(runtime: Runtime, { warn }: Program): void {
  const round = (index: unknown): unknown => {
    if (typeof index === 'number') return Math.round(index)
    const range = index as RuntimeValue | null
    const isFractional = typeof range === 'object' && range?.kind === 'tensor' && !range.data.every(Number.isInteger)
    return isFractional ? RTV.tensor(range.data.map(Math.round), range.shape) : index
  }
  for (const name of ['index', 'indexStore'] as const) {
    const exact: Runtime['index'] = (runtime[name] as Runtime['index']).bind(runtime)
    const lenient: Runtime['index'] = (base, indices, ...rest) => {
      try {
        return exact(base, indices, ...rest)
      } catch (error) {
        const isCall = typeof base === 'function' || (base as { kind?: string } | undefined)?.kind === 'function'
        const rounded = indices.map(round)
        if (isCall || rounded.every((index, at) => Object.is(index, indices[at]))) throw error
        const result = exact(base, rounded, ...rest)
        warn('an index is not a whole number, so it is rounded, as in MATLAB 5.')
        return result
      }
    }
    Object.assign(runtime, { [name]: lenient })
  }
}

function withoutHost<T>(runtime: Runtime, call: () => T): T {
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

/** Whether an error came out of the script's own code, and so already says what and where. */
export const isFromScript = (error: unknown): boolean => error instanceof RuntimeError

/** Holds one run of a program. Its `machine` works from `start` on, and still does after the run. */
export class Interpreter {
  private readonly state = new SessionState()
  private readonly globals: Record<string, RuntimeValue> = Object.create(null)
  private readonly program: Program
  private readonly userFiles: Set<string>

  constructor(program: Program) {
    this.program = program
    this.userFiles = new Set([...program.files.map(({ name }) => name), ...program.brokenFiles])
    const watched = new Proxy(this.globals, {
      set: (globals, name: string, value) => (program.onGlobalWrite(name, false), Reflect.set(globals, name, value)),
      deleteProperty: (globals, name: string) => (
        program.onGlobalWrite(name, true),
        Reflect.deleteProperty(globals, name)
      ),
    })
    Object.assign(this.state, { globals: watched })
  }

  private get runtime(): Runtime {
    return this.state.baseEnv.rt as unknown as Runtime
  }

  private get scope(): Scope {
    return this.runtime.codeSite().env
  }

  readonly machine: Machine = {
    global: (name) => (name in this.globals ? fromRuntime(this.globals[name]) : undefined),
    setGlobal: (name, value) => {
      const stored = toRuntime(value)
      if (typeof stored === 'object') stored.incref()
      this.globals[name] = stored
    },
    isShared: (name) => {
      const value = this.globals[name]
      return typeof value === 'object' && value._rc - value._scopeHolds > 1
    },
    declareGlobal: (name) => void this.scope.globalNames.add(name),
    makeGlobal: (name) => {
      const value = this.scope.get(name)
      this.scope.globalNames.add(name)
      if (value !== undefined) this.scope.set(name, value)
    },
    variable: (name) => {
      const value = this.scope.get(name)
      return value === undefined ? undefined : fromRuntime(value)
    },
    setVariable: (name, value) => this.scope.set(name, toRuntime(value)),
    variableNames: () =>
      [...new Set([...this.scope.localNames(), ...this.scope.globalNames])].filter((name) => name[0] !== '$'),
    call: (name, args, outputs) =>
      [this.runtime.dispatch(name, outputs, args.map(toRuntime)) ?? []].flat().map(fromRuntime),
    callOwn: (name, args, outputs) => withoutHost(this.runtime, () => this.machine.call(name, args, outputs)),
    evaluate: (code) => void this.runtime.callerScope().evalText(RTV.char(code), 0),
    unread: (file) => this.runtime.files.scanText(file),
    place: () => this.userPlace(this.runtime.$file, this.runtime.$line, this.runtime.$callStack),
    lastError: () => this.caught,
  }

  private caught = ''

  /** The innermost place that lies in one of the user's files. */
  private userPlace(file: string | null, line: number | null, stack: Runtime['$callStack']): Place {
    const { main } = this.program
    const places = [
      ...stack.map(({ callerFile, callerLine }) => ({ file: callerFile, line: callerLine })),
      { file, line },
    ]
    const place = places.findLast((at) => at.file === main.name || this.userFiles.has(at.file ?? ''))
    return { file: place?.file ?? main.name, line: place?.line ?? this.lastMainLine }
  }

  /** Stands in for the line of text run by `eval`, which has none of its own. */
  private lastMainLine = 1

  private prepare(): void {
    const { runtime } = this
    bindFunctions(runtime, this.program)
    mendTextMatrices(runtime)
    roundIndices(runtime, this.program)
    // A change of path would rebuild the function index without the host's functions.
    runtime.onPathChange = null
    // numbl stays at a function's last line after it returns, which would misplace an error in the calling statement.
    runtime.popCallFrame = () => {
      const frame = runtime.$callStack.pop()
      if (frame) [runtime.$file, runtime.$line] = [frame.callerFile, frame.callerLine]
    }
    const wrap = runtime.wrapError.bind(runtime)
    runtime.wrapError = (error) => ((this.caught = messageOf(error)), wrap(error))
    // numbl shows a variable that stands alone as `ans`.
    const lines = new Map(
      [this.program.main, ...this.program.files].map(({ name, source }) => [name, source.split('\n')]),
    )
    runtime.displayResult = (value) => {
      const line = lines.get(runtime.$file ?? '')?.[runtime.$line - 1] ?? ''
      const alone = line.replace(/\(.*?\)|\[.*?\]/g, '()').match(/(?<=(?:^|[,;])\s*)\w+(?=\s*(?:[,%]|$))/g)
      runtime.displayAssign(alone?.find((name) => this.scope.get(name) === value) ?? 'ans', value)
    }
    let line = 0
    Object.defineProperty(runtime, '$line', {
      get: () => line,
      set: (value: number) => {
        line = value
        if (runtime.$file === this.program.main.name) this.lastMainLine = value
      },
    })
  }

  /** Runs `start`, then the program. Throws a `ScriptError` if either fails. */
  run(start: () => void): void {
    const { main, files, library, sandbox, print, printError, ask } = this.program
    // There is no hook between building the runtime and running: the last thing that numbl sets on it serves as one.
    this.state.syncPersistents = () => {
      const set = (): void => (this.prepare(), start())
      Object.defineProperty(this.runtime, 'onCwdChange', { get: () => null, set })
    }
    const system = new BrowserSystemAdapter()
    system.chdir(sandbox.root)
    const onOutput = (text: string): void => {
      this.runtime.outputLines.length = 0
      if (text.startsWith('Warning: ')) printError(text)
      else print(text)
    }
    const host = createHost({ fileIO: fileAdapter(sandbox), system })
    try {
      executeCode(
        main.source,
        {
          session: this.state,
          host,
          optimization: '0',
          implicitCwdPath: null,
          displayResults: true,
          onOutput,
          onErrorOutput: printError,
          onInput: ask,
        },
        [...files, ...library],
        main.name,
      )
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw syntaxErrorIn(main) ?? error
      const message = error.message
        .replace(/^Undefined function or variable:? ('.*')$/, 'Unknown function or variable $1.')
        .replace(
          /^(Invalid (typed )?array length|Array buffer allocation failed).*/,
          'That matrix is too large to hold.',
        )
      throw new ScriptError(message, this.userPlace(error.file, error.line, error.callStack ?? []))
    }
  }
}
