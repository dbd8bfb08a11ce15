import { InputError } from '../engine/errors'

export interface FolderEntry {
  name: string
  kind: 'file' | 'dir'
}

/** The files that a script may read. Paths are lists of names, and only names that `list` gave are ever passed back. */
export interface ScriptFolder {
  /** Where the script believes it is. Absolute paths below it work too. */
  root: string
  list(path: string[]): FolderEntry[]
  read(path: string[]): Uint8Array
}

export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

/** A folder that holds just these files. */
export function folderOf(files: NamedBytes[]): ScriptFolder {
  return {
    root: '/script',
    list: (path) => (path.length > 0 ? [] : files.map(({ name }) => ({ name, kind: 'file' }))),
    read: ([wanted]) => files.find(({ name }) => name === wanted)?.bytes ?? new Uint8Array(),
  }
}

/** A name in which `*` stands for anything. */
export const wildcard = (name: string): RegExp =>
  new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`)

const MAX_WRITTEN_BYTES = 200e6
const keyOf = (path: string[]): string => path.join('/').toLowerCase()

/**
 * All that a script knows of files: its folder to read, and over it what the script has written, held in memory.
 * As on Windows, letter case does not matter and either slash will do.
 */
export class Sandbox {
  private readonly folder: ScriptFolder
  private readonly written = new Map<string, NamedBytes & { temporary: boolean }>()

  constructor(folder: ScriptFolder) {
    this.folder = folder
  }

  get root(): string {
    return this.folder.root.replaceAll('\\', '/')
  }

  /** The names that lead to `path` from the folder, or undefined if it lies outside. */
  private namesOf(path: string): string[] | undefined {
    const plain = path.replaceAll('\\', '/')
    const root = this.root.replace(/\/?$/, '/')
    const relative = `${plain}/`.startsWith(root) ? plain.slice(root.length) : plain
    if (/^[/~]|:/.test(relative) || relative.includes('\0')) return undefined
    const names: string[] = []
    for (const name of relative.split('/')) {
      if (name === '..' && names.pop() === undefined) return undefined
      if (!['', '.', '..'].includes(name)) names.push(name)
    }
    return names
  }

  private inside(path: string): string[] {
    const names = this.namesOf(path)
    if (!names) throw new InputError(`'${path}' is outside the script's folder, and a script reaches no file there.`)
    return names
  }

  private locate(names: string[]): { path: string[]; kind: FolderEntry['kind'] } | undefined {
    let found: { path: string[]; kind: FolderEntry['kind'] } = { path: [], kind: 'dir' }
    for (const wanted of names) {
      const entries = found.kind === 'dir' ? this.folder.list(found.path) : []
      const entry =
        entries.find(({ name }) => name === wanted) ??
        entries.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
      if (!entry) return undefined
      found = { path: [...found.path, entry.name], kind: entry.kind }
    }
    return found
  }

  contains(path: string): boolean {
    return this.namesOf(path) !== undefined
  }

  kindOf(path: string): FolderEntry['kind'] | null {
    const names = this.namesOf(path)
    if (!names) return null
    return this.written.has(keyOf(names)) ? 'file' : (this.locate(names)?.kind ?? null)
  }

  list(path: string): FolderEntry[] {
    const found = this.locate(this.inside(path))
    return found?.kind === 'dir' ? this.folder.list(found.path) : []
  }

  /** What a folder holds, or the files that a name with `*` in it stands for. */
  matching(path: string): FolderEntry[] {
    if (this.kindOf(path) === 'dir') return this.list(path)
    const names = this.inside(path)
    const pattern = wildcard(names.pop()?.toLowerCase() ?? '')
    return this.list(names.join('/')).filter(({ name }) => pattern.test(name.toLowerCase()))
  }

  read(path: string): Uint8Array {
    const names = this.inside(path)
    const written = this.written.get(keyOf(names))
    if (written) return written.bytes
    const found = this.locate(names)
    if (found?.kind !== 'file') throw new InputError(`There is no file '${path}' with the script.`)
    return this.folder.read(found.path)
  }

  /** A temporary file can be read back, but is not part of the script's output. */
  write(path: string, bytes: Uint8Array, temporary = false): void {
    const names = this.inside(path)
    if (names.length === 0) throw new InputError('The file needs a name.')
    let total = bytes.length
    for (const [key, file] of this.written) if (key !== keyOf(names)) total += file.bytes.length
    if (total > MAX_WRITTEN_BYTES) throw new InputError(`A script may write ${MAX_WRITTEN_BYTES / 1e6} MB at most.`)
    this.written.set(keyOf(names), { name: names.join('/'), bytes, temporary })
  }

  /** Only what the script wrote can go. */
  remove(path: string): void {
    this.written.delete(keyOf(this.inside(path)))
  }

  output(): NamedBytes[] {
    return [...this.written.values()].filter(({ temporary }) => !temporary).map(({ name, bytes }) => ({ name, bytes }))
  }
}
