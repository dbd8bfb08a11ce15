// Scripts to and from the disk.
import { InputError, messageOf } from '../../engine/errors'
import { checkFileSize, decodeText } from '../../formats/text'
import type { NamedBytes } from '../../script/sandbox'
import { codeOf, isFunctionFile } from '../../script/source'
import { currentDesign } from '../../store/design'
import { notify } from '../../store/messages'
import { runCurrentScript } from '../../store/scriptRun'
import { addFiles, newScript, scriptsRestored, showScript, useScripts, type ScriptFile } from '../../store/scripts'
import { runTask } from '../../store/tasks'
import { openDock } from '../../store/workspace'
import { runJob } from '../../workers/jobs'
import { download, fileName } from '../kit/download'

/** The scripts that no other file among them calls. */
function entryPoints(files: ScriptFile[]): ScriptFile[] {
  const words = files.map(({ source }) => new Set(codeOf(source).toLowerCase().match(/\w+/g)))
  return files.filter(({ name, source }, at) => {
    const stem = name.slice(0, -2).toLowerCase()
    return !isFunctionFile(source) && !words.some((set, other) => other !== at && set.has(stem))
  })
}

/** Adds scripts and the files that they read. If just one of them is a script to run, runs it. */
export async function openScriptFiles(files: File[]): Promise<void> {
  const scripts: ScriptFile[] = []
  const data: NamedBytes[] = []
  for (const file of files) {
    try {
      checkFileSize(file.size)
      const bytes = new Uint8Array(await file.arrayBuffer())
      if (/\.m$/i.test(file.name)) scripts.push({ name: file.name, source: decodeText(bytes) })
      else data.push({ name: file.name, bytes })
    } catch (error) {
      throw new InputError(`${file.name} was not opened. ${messageOf(error)}`)
    }
  }
  await scriptsRestored
  addFiles(scripts, data)
  openDock('script')
  const mains = entryPoints(scripts)
  const shown = mains[0] ?? scripts[0]
  if (shown) showScript(shown.name)
  if (mains.length === 1) void runCurrentScript()
  else if (mains.length > 1) notify('info', `${mains.length} scripts were added. Choose one beside Run.`)
  else if (files.length > 0) notify('info', `Scripts can now use ${files.map(({ name }) => name).join(', ')}.`)
}

function withDesignScript(use: (stem: string, source: string) => void): Promise<void> {
  return runTask('Writing the script', async (options) => {
    const { source, notes } = await runJob('designScript', currentDesign(), undefined, options)
    // MATLAB runs only a file whose name could be a variable's.
    use(
      fileName('', 'm')
        .slice(0, -2)
        .replace(/\W+/g, '_')
        .replace(/^(?![a-z])/, 'design_'),
      source,
    )
    for (const note of notes) notify('info', note)
  })
}

export const exportScript = (): Promise<void> => withDesignScript((stem, source) => download(`${stem}.m`, source))

export const scriptFromDesign = (): Promise<void> =>
  withDesignScript((stem, source) => {
    useScripts.setState({ dialect: 'auto', model: 'auto' })
    newScript(stem, source)
  })
