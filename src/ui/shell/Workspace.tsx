import { ChevronDown, SquareTerminal, Table2, X } from 'lucide-react'
import { lazy, type ReactNode } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { closeView, HOME_VIEW, openDock, openView, useWorkspace, type DockTab } from '../../store/workspace'
import { Button, IconButton } from '../kit/Button'
import { Guard } from '../kit/Guard'
import { Menu } from '../kit/Menu'
import { VIEWS } from './features'

const DOCK = {
  table: { label: 'Element table', icon: Table2, Component: lazy(() => import('../table/ElementTable')) },
  script: { label: 'Script', icon: SquareTerminal, Component: lazy(() => import('../console/ScriptConsole')) },
}

const STUDY_ITEMS = VIEWS.filter(({ place }) => place === 'study').map(({ id, label, detail }) => ({
  label,
  detail,
  run: () => openView(id),
}))

function ViewTabs(): ReactNode {
  const { view, opened } = useWorkspace()
  const tabs = [
    ...VIEWS.filter(({ place }) => place === 'tab'),
    ...opened.flatMap((id) => VIEWS.filter((each) => each.id === id && each.place !== 'tab')),
  ]
  return (
    <nav className="tabs" aria-label="Views">
      {tabs.map(({ id, label, place }) => (
        <span key={id} className="tab" data-active={id === view}>
          <button type="button" aria-current={id === view} onClick={() => openView(id)}>
            {label}
          </button>
          {place !== 'tab' && <IconButton icon={X} label={`Close ${label}`} onClick={() => closeView(id)} />}
        </span>
      ))}
      <Menu
        items={STUDY_ITEMS}
        trigger={
          <Button look="quiet">
            Studies
            <ChevronDown size={13} aria-hidden />
          </Button>
        }
      />
    </nav>
  )
}

/** The 3D view stays mounted behind the others, which keeps its camera and lets it be exported from anywhere. */
function Views(): ReactNode {
  const view = useWorkspace((workspace) => workspace.view)
  return (
    <div className="views">
      {VIEWS.filter(({ id }) => id === view || id === HOME_VIEW).map(({ id, label, Component }) => (
        <section key={id} className="view" aria-label={label} inert={id !== view}>
          <Guard name={label}>
            <Component />
          </Guard>
        </section>
      ))}
    </div>
  )
}

function DockTabs({ dock }: { dock: DockTab | null }): ReactNode {
  return (
    <nav className="tabs dock-tabs" aria-label="Bottom panel">
      {(Object.keys(DOCK) as DockTab[]).map((id) => {
        const { label, icon: Icon } = DOCK[id]
        return (
          <span key={id} className="tab" data-active={id === dock}>
            <button type="button" aria-expanded={id === dock} onClick={() => openDock(id === dock ? null : id)}>
              <Icon size={14} aria-hidden />
              {label}
            </button>
          </span>
        )
      })}
      <span className="spacer" />
      {dock && <IconButton icon={ChevronDown} label="Collapse the bottom panel" onClick={() => openDock(null)} />}
    </nav>
  )
}

function DockContent({ dock }: { dock: DockTab }): ReactNode {
  const { label, Component } = DOCK[dock]
  return (
    <section className="dock" aria-label={label}>
      <Guard key={dock} name={label}>
        <Component />
      </Guard>
    </section>
  )
}

export function Workspace(): ReactNode {
  const dock = useWorkspace((workspace) => workspace.dock)
  return (
    <main className="workspace">
      <Group orientation="vertical">
        <Panel id="views" minSize={170} className="upper">
          <ViewTabs />
          <Views />
          <DockTabs dock={dock} />
        </Panel>
        {dock && (
          <>
            <Separator className="splitter" aria-label="Height of the bottom panel" />
            <Panel id="dock" defaultSize="40%" minSize={120}>
              <DockContent dock={dock} />
            </Panel>
          </>
        )}
      </Group>
    </main>
  )
}
