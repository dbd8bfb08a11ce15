import { runScript, type RunOptions, type RunResult } from '../run'
import { folderOf } from '../sandbox'
import { asMatrix, type Matrix } from '../values'

export interface Ran extends RunResult {
  output: string
  told: string[]
  matrix(name: string): Matrix
  numbers(name: string): number[]
  number(name: string): number
}

type Options = Partial<Pick<RunOptions, 'dialect' | 'model'>> & { files?: Record<string, string | Uint8Array> }

/** Runs a script called test.m, whether or not it fails. */
export function attempt(source: string, { files = {}, ...options }: Options = {}): Ran {
  let output = ''
  const told: string[] = []
  const folder = folderOf(
    Object.entries(files).map(([name, content]) => ({
      name,
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    })),
  )
  const listener = {
    print: (text: string) => void (output += text),
    tell: (_: string, message: string) => void told.push(message),
  }
  const result = runScript({ name: 'test.m', source, folder, listener, ...options })
  function matrix(name: string): Matrix {
    const value = asMatrix(result.session.machine.variable(name))
    if (!value) throw new Error(`The script left no numbers in ${name}.`)
    return value
  }
  return {
    ...result,
    output,
    told,
    matrix,
    numbers: (name) => [...matrix(name).data],
    number: (name) => matrix(name).data[0],
  }
}

export function run(source: string, options?: Options): Ran {
  const ran = attempt(source, options)
  if (ran.error) throw ran.error
  return ran
}
