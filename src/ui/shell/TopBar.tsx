import { BookOpen, ChevronDown, CircleHelp, Download, History, Moon, Sun } from 'lucide-react'
import { lazy, useState, type ReactNode } from 'react'
import { useStore } from 'zustand'
import { MAX_NAME_LENGTH } from '../../design/document'
import type { Example } from '../../design/examples/example'
import { isOwnSlot, readSlot, recentSlots, type Slot } from '../../store/autosave'
import { edit, replaceDesign, useDesign, useDesignStore } from '../../store/design'
import { toggleTheme, useTheme } from '../../store/theme'
import { Button, IconButton } from '../kit/Button'
import { showDialog } from '../kit/Dialog'
import type { Action } from '../kit/feature'
import { TextField } from '../kit/Field'
import { Menu, type MenuItem } from '../kit/Menu'
import { perform, SHELL_ACTIONS } from './actions'
import { openExample } from './documents'
import { ACTIONS } from './features'
import { showChord } from './shortcuts'

const HelpDialog = lazy(() => import('./HelpDialog'))

const EXPORT_GROUPS: Action['exportAs'][] = ['Pictures', 'Patterns', 'Array', 'Documents']

const tooltip = ({ label, keys }: Action): string => (keys ? `${label} (${showChord(keys[0])})` : label)

function ActionButton({ action }: { action: Action }): ReactNode {
  return (
    <Button look="quiet" icon={action.icon} title={tooltip(action)} onClick={() => perform(action)}>
      <span className="button-text">{action.label}</span>
    </Button>
  )
}

function HistoryButton({ action, side }: { action: 'undo' | 'redo'; side: 'pastStates' | 'futureStates' }): ReactNode {
  const possible = useStore(useDesignStore.temporal, (history) => history[side].length > 0)
  const { icon, label, run } = SHELL_ACTIONS[action]
  return <IconButton {...{ icon, label }} title={tooltip(SHELL_ACTIONS[action])} disabled={!possible} onClick={run} />
}

function RecentMenu(): ReactNode {
  const [slots, setSlots] = useState<Slot[]>([])
  const items = slots.map((slot) => ({
    label: slot.name,
    detail: new Date(slot.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    group: 'Autosaved in this browser',
    run: () => perform({ run: () => readSlot(slot.id).then(replaceDesign) }),
  }))
  return (
    <Menu
      trigger={<IconButton icon={History} label="Recent designs" />}
      onOpen={() =>
        recentSlots().then(
          (all) => setSlots(all.filter((slot) => !isOwnSlot(slot))),
          () => setSlots([]),
        )
      }
      items={items.length > 0 ? items : [{ label: 'No other designs yet', disabled: true, run() {} }]}
    />
  )
}

function ExamplesMenu(): ReactNode {
  const [groups, setGroups] = useState<Record<string, Example[]>>({})
  const items = Object.entries(groups).flatMap(([group, examples]) =>
    examples.map((example) => ({
      label: example.design.name,
      detail: example.summary,
      group,
      run: () => perform({ run: () => openExample(example) }),
    })),
  )
  return (
    <Menu
      trigger={
        <Button look="quiet" icon={BookOpen}>
          <span className="button-text">Examples</span>
        </Button>
      }
      wide
      onOpen={() => import('../../design/examples/catalogue').then(({ EXAMPLES }) => setGroups(EXAMPLES))}
      items={items}
    />
  )
}

function exportItems(): MenuItem[] {
  return EXPORT_GROUPS.flatMap((group) =>
    ACTIONS.filter((action) => action.exportAs === group).map((action) => ({
      label: action.label,
      detail: action.detail,
      group,
      disabled: !(action.enabled?.() ?? true),
      run: () => perform(action),
    })),
  )
}

export function TopBar(): ReactNode {
  const name = useDesign((design) => design.name)
  const dark = useTheme(({ theme }) => theme === 'dark')
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span className="button-text">Beamwright</span>
      </h1>
      <TextField
        label="Design name"
        layout="bare"
        value={name}
        maxLength={MAX_NAME_LENGTH}
        onChange={(text) => edit((draft) => (draft.name = text.trim() || 'Untitled array'))}
      />
      <ActionButton action={SHELL_ACTIONS.open} />
      <RecentMenu />
      <ActionButton action={SHELL_ACTIONS.save} />
      <ExamplesMenu />
      <span className="divider" />
      <HistoryButton action="undo" side="pastStates" />
      <HistoryButton action="redo" side="futureStates" />
      <span className="spacer" />
      <Menu
        align="end"
        items={exportItems}
        trigger={
          <Button look="primary" icon={Download}>
            <span className="button-text">Export</span>
            <ChevronDown size={13} aria-hidden />
          </Button>
        }
      />
      <ActionButton action={SHELL_ACTIONS.share} />
      <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
      <IconButton
        icon={CircleHelp}
        label="Help"
        onClick={() => showDialog((close) => <HelpDialog onClose={close} />)}
      />
    </header>
  )
}
