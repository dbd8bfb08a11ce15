import type { FieldModel } from '../engine/conditions'
import { InputError, messageOf } from '../engine/errors'
import { UsageError } from './commands/command'
import { COMMANDS } from './commands/table'
import { detectDialect, type Dialect } from './dialect'
import type { ScriptFigure } from './figures/board'
import { Interpreter, isFromScript } from './interpreter/interpreter'
import type { HostFunction, SourceFile } from './interpreter/program'
import { Sandbox, type NamedBytes, type ScriptFolder } from './sandbox'
import { at, ScriptError } from './ScriptError'
import { Session, type Listener } from './session'
import { cleanSource, codeOf } from './source'
import { findUserFiles, stemOf, type UserFiles } from './userFiles'
import { TYPES_BY_CODE, VARIABLES } from './variables'

export interface RunOptions {
  name: string
  source: string
  folder: ScriptFolder
  /** Found from the script unless given. */
  dialect?: Dialect
  /** The script's `fieldmodel_config` unless given. */
  model?: FieldModel
  listener: Listener
}

export interface RunResult {
  /** What stopped the script. What it had drawn and written by then is still here. */
  error?: ScriptError
  figures: ScriptFigure[]
  files: NamedBytes[]
  /** For the script's variables and its array. */
  session: Session
}

/** A loop that waits for a proper answer to `input` would never end. */
const MAX_UNANSWERED = 100

function bindCommands(session: () => Session, { broken }: UserFiles): Map<string, HostFunction> {
  const functions = new Map<string, HostFunction>()
  for (const [name, { command, group }] of COMMANDS) {
    functions.set(name, (args, outputs) => {
      try {
        if (!group.general) session().restoreVariables()
        const results = command.run(args, session(), outputs) ?? []
        return group.quiet && outputs === 0 ? [] : results
      } catch (error) {
        if (isFromScript(error)) throw error
        throw new InputError(
          `${name}: ${messageOf(error)}${error instanceof UsageError ? ` Usage: ${command.usage}` : ''}`,
        )
      }
    })
  }
  for (const [name, fault] of broken) {
    functions.set(name, () => {
      throw fault
    })
  }
  return functions
}

/** Things that run without an error, but probably not as the user means. */
function warnOfTraps(main: SourceFile, { named }: UserFiles, session: Session): void {
  for (const { name } of named) {
    const stem = stemOf(name)
    const group = COMMANDS.get(stem)?.group
    if (stem === 'user1' || !group || group.general) continue
    if (TYPES_BY_CODE.some((type) => type === stem))
      session.note(
        `'${stem}' elements use the built-in model, not ${name}. A model of your own goes in user1.m.`,
        'warning',
      )
    else session.note(`${name} is used in place of the built-in command.`)
  }
  for (const [index, line] of codeOf(main.source).split('\n').entries()) {
    for (const [, written] of line.matchAll(/\b(\w+_config)\s*=(?!=)/gi)) {
      const proper = VARIABLES.find(({ name }) => name !== written && name.toLowerCase() === written.toLowerCase())
      const place = { file: main.name, line: index + 1 }
      if (proper)
        session.note(
          at(place, `${written} has no effect: variables keep their letter case. Write ${proper.name}.`),
          'warning',
        )
    }
  }
}

/** How many results the user's own `user1` has: with one, it leaves out the polarisation. 0 if there is none. */
function ownElementOutputs(main: SourceFile, { named, broken }: UserFiles): number {
  const file = named.find(({ name }) => stemOf(name) === 'user1')
  const heading = (file ? /^\s*function\b([^=\n]*)=/m : /^\s*function\b([^=\n]*)=\s*user1\b/m).exec(
    codeOf((file ?? main).source),
  )
  return Math.min(2, heading?.[1].match(/\w+/g)?.length ?? Number(file !== undefined || broken.has('user1')))
}

/** Runs a script to its end, or to its first error. */
export function runScript({ name, source, folder, dialect, model, listener }: RunOptions): RunResult {
  const main = { name, source: cleanSource(source) }
  const sandbox = new Sandbox(folder)
  const files = findUserFiles(main, sandbox)
  let unanswered = 0

  function ask(prompt: string): string {
    if (listener.ask) return listener.ask(prompt)
    if (++unanswered > MAX_UNANSWERED)
      throw new InputError('input: nobody can answer here. Give the value in the script.')
    session.warn('input cannot be answered here, so it gives an empty value.')
    return ''
  }

  const interpreter = new Interpreter({
    main,
    files: files.all,
    brokenFiles: [...files.broken.values()].map(({ place }) => place.file),
    library: files.library,
    functions: bindCommands(() => session, files),
    sandbox,
    print: listener.print,
    printError: listener.printError ?? listener.print,
    ask,
    warn: (message) => session.warn(message),
    onGlobalWrite: (variable, cleared) => session.globalChanged(variable, cleared),
  })
  const session: Session = new Session({
    machine: interpreter.machine,
    sandbox,
    listener,
    main,
    model,
    choice: dialect
      ? { dialect, reason: 'you chose it' }
      : detectDialect([main, ...files.named].map((file) => file.source)),
    ownElementOutputs: ownElementOutputs(main, files),
  })
  warnOfTraps(main, files, session)
  let error: ScriptError | undefined
  try {
    interpreter.run(() => session.init())
  } catch (thrown) {
    if (!(thrown instanceof ScriptError)) throw thrown
    if (!session.hasQuit) error = thrown
  }
  return { error, figures: session.board.figures(), files: sandbox.output(), session }
}
