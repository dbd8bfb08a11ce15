import { useSyncExternalStore, type ReactNode } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { Inspector } from '../inspector/Inspector'
import { DialogHost } from '../kit/Dialog'
import { DropZone } from './DropZone'
import { Messages } from './Messages'
import { ResultsPanel } from './ResultsPanel'
import { StatusLine } from './StatusLine'
import { TopBar } from './TopBar'
import { Workspace } from './Workspace'

/** The same width as in narrow.css. */
const narrowScreen = matchMedia('(max-width: 959px)')

function watchWidth(onChange: () => void): () => void {
  narrowScreen.addEventListener('change', onChange)
  return () => narrowScreen.removeEventListener('change', onChange)
}

function Columns(): ReactNode {
  return (
    <Group className="columns">
      <Panel defaultSize={296} minSize={270} maxSize={480} groupResizeBehavior="preserve-pixel-size">
        <Inspector />
      </Panel>
      <Separator className="splitter" aria-label="Width of the inputs" />
      <Panel minSize={340}>
        <Workspace />
      </Panel>
      <Separator className="splitter" aria-label="Width of the results" />
      <Panel defaultSize={336} minSize={290} maxSize={640} groupResizeBehavior="preserve-pixel-size">
        <ResultsPanel />
      </Panel>
    </Group>
  )
}

function Stacked(): ReactNode {
  return (
    <div className="stacked">
      <Workspace />
      <Inspector />
      <ResultsPanel />
    </div>
  )
}

export function App(): ReactNode {
  const narrow = useSyncExternalStore(watchWidth, () => narrowScreen.matches)
  return (
    <div className="app">
      <TopBar />
      {narrow ? <Stacked /> : <Columns />}
      <StatusLine />
      <Messages />
      <DropZone />
      <DialogHost />
    </div>
  )
}
