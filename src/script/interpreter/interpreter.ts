// One run of a program: its variables, its files, its output and the place of an error.
import { messageOf } from '../../engine/errors'
import type { Sandbox } from '../sandbox'
import { ScriptError, type Place } from '../ScriptError'
import { fromRuntime, toRuntime } from './conversion'
import { bindFunctions, withoutHost } from './functions'
import { BrowserSystemAdapter, createHost, executeCode, RTV, RuntimeError, SessionState } from './numbl'
import type { FileIOAdapter, Runtime, RuntimeValue, Scope } from './numbl'
import { mendTextMatrices, roundIndices } from './operators'
import type { Machine, Program } from './program'
import { syntaxErrorIn } from './syntax'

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
