// The disk, as far as a script may see it.
import { lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { InputError } from '../engine/errors'
import { checkFileSize } from '../formats/text'
import type { FolderEntry, ScriptFolder } from '../script/sandbox'

/** A folder's plain files and folders. Devices, pipes and links that lead out of it are not there. */
export function diskFolder(directory: string): ScriptFolder {
  const root = realpathSync(directory)

  function targetOf(link: string): ReturnType<typeof statSync> {
    try {
      const real = realpathSync(link)
      return `${real}${sep}`.startsWith(join(root, sep)) ? statSync(real) : undefined
    } catch {
      return undefined
    }
  }

  function list(path: string[]): FolderEntry[] {
    return readdirSync(join(root, ...path), { withFileTypes: true }).flatMap((entry): FolderEntry[] => {
      const target = entry.isSymbolicLink() ? targetOf(join(root, ...path, entry.name)) : entry
      return target?.isFile() || target?.isDirectory()
        ? [{ name: entry.name, kind: target.isFile() ? 'file' : 'dir' }]
        : []
    })
  }

  return {
    root,
    list,
    read(path) {
      checkFileSize(statSync(join(root, ...path)).size)
      return new Uint8Array(readFileSync(join(root, ...path)))
    },
  }
}

/** Writes below `directory`. A link that is already there is never followed out of it. */
export function writeBelow(directory: string, name: string, content: string | Uint8Array): void {
  const names = name.split('/')
  for (let depth = 1; depth < names.length; depth++) {
    const folder = join(directory, ...names.slice(0, depth))
    const found = lstatSync(folder, { throwIfNoEntry: false })
    if (!found) mkdirSync(folder)
    else if (!found.isDirectory()) throw new InputError(`${name} was not written: ${folder} is not a plain folder.`)
  }
  const path = join(directory, ...names)
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(path)
  writeFileSync(path, content)
}
