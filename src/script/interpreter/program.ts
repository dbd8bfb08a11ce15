// What the rest of the script layer gives the interpreter, and gets from it.
import type { Sandbox } from '../sandbox'
import type { Place } from '../ScriptError'
import type { Value } from '../values'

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
