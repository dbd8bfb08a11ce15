import { messageOf } from '../../engine/errors'
import { ScriptError } from '../ScriptError'
import { executeCode } from './numbl'
import type { SourceFile } from './program'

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
