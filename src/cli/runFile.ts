import { mkdirSync, readFileSync, readSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { isatty } from 'node:tty'
import { InputError, messageOf } from '../engine/errors'
import { figureToCsv } from '../formats/figure/csv'
import { chartToSvg } from '../formats/figure/svg'
import { checkFileSize, decodeText } from '../formats/text'
import { runScript, type RunResult } from '../script/run'
import type { Listener } from '../script/session'
import { variablesToJson } from '../script/variablesToJson'
import { terminalProgress } from './progress'
import type { RunFlags } from './run'
import { diskFolder, writeBelow } from './runFolder'

const LONGEST_ANSWER = 4096

function readScript(file: string): string {
  const found = statSync(file, { throwIfNoEntry: false })
  if (!found) throw new InputError(`${file}: there is no such file.`)
  if (found.isDirectory()) throw new InputError(`${file} is a folder. Name the .m file to run.`)
  try {
    checkFileSize(found.size)
    return decodeText(readFileSync(file))
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}`)
  }
}

function askAtTerminal(prompt: string): string {
  process.stderr.write(prompt)
  const answer = Buffer.alloc(LONGEST_ANSWER)
  return answer.toString('utf8', 0, readSync(0, answer)).trimEnd()
}

function writeOutput(directory: string, { figures, files }: RunResult): void {
  for (const { name, bytes } of files) writeBelow(directory, name, bytes)
  for (const { id, figure } of figures) {
    writeBelow(directory, `figure${id}.csv`, figureToCsv(figure))
    if (figure.kind !== 'space') writeBelow(directory, `figure${id}.svg`, chartToSvg(figure))
  }
}

function makeFolder(directory: string): void {
  try {
    mkdirSync(directory, { recursive: true })
  } catch (error) {
    throw new InputError(
      `--out needs a folder, and ${directory} cannot be one (${(error as NodeJS.ErrnoException).code}).`,
    )
  }
}

export function runFile(file: string, { dialect, fieldModel, out, vars }: RunFlags): void {
  const source = readScript(file)
  if (out !== undefined) makeFolder(out)
  const progress = terminalProgress()
  const output = vars ? process.stderr : process.stdout
  const listener: Listener = {
    print(text) {
      progress.clear()
      output.write(text)
      // The script never yields, so a reader that has gone must be noticed here.
      if (output.errored) process.exit()
    },
    printError: (text) => void process.stderr.write(text),
    tell(kind, message) {
      progress.clear()
      process.stderr.write(`${kind === 'warning' ? 'Warning' : 'Note'}: ${message}\n`)
    },
    report: progress.report,
    ask: isatty(0) ? askAtTerminal : undefined,
  }
  const result = runScript({
    name: basename(file),
    source,
    folder: diskFolder(dirname(file)),
    dialect,
    model: fieldModel,
    listener,
  })
  progress.clear()
  if (out !== undefined) writeOutput(out, result)
  if (result.error) throw result.error
  if (out === undefined && result.files.length > 0) {
    listener.tell(
      'warning',
      `${result.files.map(({ name }) => name).join(', ')} was not kept. Give --out DIR for the files that a script writes.`,
    )
  }
  if (vars) for (const piece of variablesToJson(result.session, vars)) process.stdout.write(piece)
}
