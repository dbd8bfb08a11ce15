// The console's files and choices, which are kept in the browser between visits.
import { createStore, getMany, set } from 'idb-keyval'
import { create } from 'zustand'
import type { FieldModel } from '../engine/conditions'
import type { Dialect } from '../script/dialect'
import type { NamedBytes } from '../script/sandbox'
import { isFunctionFile } from '../script/source'
import { STARTER_SCRIPT } from '../script/starter'
import { notify } from './messages'

export interface ScriptFile {
  name: string
  source: string
}

interface Scripts {
  scripts: ScriptFile[]
  /** The file in the editor. */
  shown: string
  /** The last script to be shown, which is the one to run while a function file is. */
  main: string
  dialect: Dialect | 'auto'
  model: FieldModel | 'auto'
}

const STARTER: ScriptFile = { name: 'script.m', source: STARTER_SCRIPT }

export const useScripts = create<Scripts>(() => ({
  scripts: [STARTER],
  shown: STARTER.name,
  main: STARTER.name,
  dialect: 'auto',
  model: 'auto',
}))

/** Files for scripts to read. They are kept apart, so that typing does not save them again. */
export const useDataFiles = create<{ files: NamedBytes[] }>(() => ({ files: [] }))

async function restore(): Promise<void> {
  let warned = false
  const warn = (): void => {
    if (!warned) notify('info', 'This browser cannot keep scripts between visits. Save yours before you leave.')
    warned = true
  }
  try {
    const store = createStore('beamwright-scripts', 'console')
    const [scripts, data] = await getMany(['scripts', 'data'], store)
    if (scripts) useScripts.setState(scripts)
    if (data) useDataFiles.setState(data)
    useScripts.subscribe((state) => void set('scripts', state, store).catch(warn))
    useDataFiles.subscribe((state) => void set('data', state, store).catch(warn))
  } catch {
    warn()
  }
}

/** Change nothing before this resolves. */
export const scriptsRestored = restore()

const sameName = (a: { name: string }, b: { name: string }): boolean => a.name.toLowerCase() === b.name.toLowerCase()
const merged = <File extends { name: string }>(kept: File[], added: File[]): File[] => [
  ...kept.filter((file) => !added.some((other) => sameName(file, other))),
  ...added,
]

export function showScript(name: string): void {
  useScripts.setState(({ scripts, main }) => {
    const isScript = scripts.some((file) => file.name === name && !isFunctionFile(file.source))
    return { shown: name, main: isScript ? name : main }
  })
}

/** The shown file, unless it is a function that takes arguments and there is a script to call it. */
export function scriptToRun({ scripts, shown, main }: Scripts): ScriptFile {
  const [inEditor = scripts[0], last] = [shown, main].map((name) => scripts.find((file) => file.name === name))
  return isFunctionFile(inEditor.source) && last ? last : inEditor
}

export function editScript(name: string, source: string): void {
  useScripts.setState(({ scripts }) => ({
    scripts: scripts.map((file) => (file.name === name ? { name, source } : file)),
  }))
}

/** Files of the same names are replaced. The starter goes if nobody has changed it. */
export function addFiles(scripts: ScriptFile[], data: NamedBytes[]): void {
  const isKept = ({ source }: ScriptFile): boolean =>
    source !== STARTER_SCRIPT || scripts.every((file) => isFunctionFile(file.source))
  useScripts.setState((state) => ({ scripts: merged(state.scripts.filter(isKept), scripts) }))
  if (data.length > 0) useDataFiles.setState(({ files }) => ({ files: merged(files, data) }))
}

/** Adds a script under a name that is free, and shows it. */
export function newScript(stem: string, source: string): void {
  const { scripts } = useScripts.getState()
  let name = `${stem}.m`
  for (let n = 2; scripts.some((file) => sameName(file, { name })); n++) name = `${stem}${n}.m`
  useScripts.setState({ scripts: [...scripts, { name, source }] })
  showScript(name)
}

export function removeFile(name: string): void {
  const { scripts, shown } = useScripts.getState()
  const left = scripts.filter((file) => file.name !== name)
  useScripts.setState({ scripts: left.length > 0 ? left : [STARTER] })
  useDataFiles.setState(({ files }) => ({ files: files.filter((file) => file.name !== name) }))
  if (shown === name) showScript((left[0] ?? STARTER).name)
}
