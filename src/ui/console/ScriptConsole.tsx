import {
  BookOpen,
  Download,
  Ellipsis,
  FileCode,
  FilePlus,
  FolderOpen,
  Move3d,
  Play,
  Square,
  Trash2,
} from 'lucide-react'
import { use, useEffect, type ReactNode } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { DIALECTS } from '../../script/dialect'
import { STARTER_SCRIPT } from '../../script/starter'
import { notify } from '../../store/messages'
import { openInEditor, runCurrentScript, stopScript, useScriptRun } from '../../store/scriptRun'
import {
  newScript,
  removeFile,
  scriptsRestored,
  showScript,
  useDataFiles,
  useScripts,
  type ScriptFile,
} from '../../store/scripts'
import { messageOf } from '../../engine/errors'
import { Button, IconButton } from '../kit/Button'
import { Dialog, showDialog } from '../kit/Dialog'
import { download, pickFiles } from '../kit/download'
import { SelectField } from '../kit/Field'
import { Menu, type MenuItem } from '../kit/Menu'
import { CommandReference } from './CommandReference'
import { ScriptEditor } from './ScriptEditor'
import { openScriptFiles, scriptFromDesign } from './scriptFiles'
import { ScriptOutput } from './ScriptOutput'
import './console.css'

const DIALECT_OPTIONS = [
  { value: 'auto' as const, label: 'Dialect: auto' },
  ...DIALECTS.map((value) => ({ value, label: `Dialect ${value}` })),
]
const MODEL_OPTIONS = [
  { value: 'auto' as const, label: 'Model: auto' },
  { value: 'classic' as const, label: 'Classic' },
  { value: 'physical' as const, label: 'Physical' },
]

function confirmRemoval(name: string): void {
  void showDialog((close) => (
    <Dialog
      title={`Remove ${name}?`}
      width={380}
      onClose={close}
      footer={
        <>
          <Button onClick={close}>Keep</Button>
          <Button look="primary" onClick={() => (removeFile(name), close())}>
            Remove
          </Button>
        </>
      }
    >
      <p>Changes that you have not saved to a file will be lost.</p>
    </Dialog>
  ))
}

function fileItems({ name, source }: ScriptFile): MenuItem[] {
  const open = (): Promise<void> =>
    pickFiles()
      .then(openScriptFiles)
      .catch((error) => notify('error', messageOf(error)))
  return [
    { label: 'Add files…', detail: 'Scripts, functions, patterns and data', icon: FolderOpen, run: open },
    { label: `Save ${name}`, icon: Download, run: () => download(name, source) },
    { label: `Remove ${name}…`, icon: Trash2, run: () => confirmRemoval(name) },
    { group: 'New script', label: 'Blank', icon: FilePlus, run: () => newScript('script', 'init;\n') },
    { group: 'New script', label: 'Example', icon: FilePlus, run: () => newScript('example', STARTER_SCRIPT) },
    { group: 'New script', label: 'From the open design', icon: FileCode, run: scriptFromDesign },
    ...useDataFiles.getState().files.map((file) => ({
      group: 'Data files',
      label: `Remove ${file.name}`,
      icon: Trash2,
      run: () => removeFile(file.name),
    })),
  ]
}

export default function ScriptConsole(): ReactNode {
  use(scriptsRestored)
  const { scripts, shown, dialect, model } = useScripts()
  const isRunning = useScriptRun(({ state }) => state === 'running')
  const hasArray = useScriptRun((run) => run.hasArray)
  const fault = useScriptRun(({ entries }) => entries.findLast(({ kind }) => kind === 'error'))
  const file = scripts.find(({ name }) => name === shown) ?? scripts[0]
  // An error in one of the user's functions brings that file up. Run still runs the script that called it.
  useEffect(() => {
    const name = fault?.place?.file
    if (useScripts.getState().scripts.some((script) => script.name === name)) useScripts.setState({ shown: name })
  }, [fault])
  return (
    <div className="script-console">
      <div className="script-bar">
        <Button look="primary" icon={isRunning ? Square : Play} onClick={isRunning ? stopScript : runCurrentScript}>
          {isRunning ? 'Stop' : 'Run'}
        </Button>
        <SelectField
          label="Script file"
          layout="bare"
          value={file.name}
          options={scripts.map(({ name }) => ({ value: name, label: name }))}
          onChange={showScript}
        />
        <Menu trigger={<IconButton icon={Ellipsis} label="Script files" />} items={() => fileItems(file)} />
        <IconButton
          icon={BookOpen}
          label="Script commands"
          onClick={() => showDialog((close) => <CommandReference onClose={close} />)}
        />
        <span className="spacer" />
        <span title="The ArrayCalc version. A positive phase is a delay in 2.4 and an advance in 2.5. Auto tells from the script.">
          <SelectField
            label="Dialect"
            layout="bare"
            value={dialect}
            options={DIALECT_OPTIONS}
            onChange={(value) => useScripts.setState({ dialect: value })}
          />
        </span>
        <span title="Classic gives ArrayCalc’s numbers, and physical true polarisation. Auto is classic, unless the script sets fieldmodel_config.">
          <SelectField
            label="Model for scripts"
            layout="bare"
            value={model}
            options={MODEL_OPTIONS}
            onChange={(value) => useScripts.setState({ model: value })}
          />
        </span>
        <Button
          icon={Move3d}
          disabled={!hasArray}
          title="Make the script’s array the open design. Run the script first."
          onClick={openInEditor}
        >
          Open in editor
        </Button>
      </div>
      <Group className="script-panes">
        <Panel defaultSize="62%" minSize={120}>
          <ScriptEditor key={file.name} file={file} fault={fault} />
        </Panel>
        <Separator className="splitter" aria-label="Width of the script’s output" />
        <Panel minSize={80}>
          <ScriptOutput />
        </Panel>
      </Group>
    </div>
  )
}
