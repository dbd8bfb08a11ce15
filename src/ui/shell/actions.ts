import { FolderOpen, Link, Redo2, Save, Undo2 } from 'lucide-react'
import { messageOf } from '../../engine/errors'
import { redo, undo } from '../../store/design'
import { notify } from '../../store/messages'
import { pickFiles } from '../kit/download'
import type { Action } from '../kit/feature'
import { openPicked, saveDesign, shareDesign } from './documents'

export const SHELL_ACTIONS = {
  open: { label: 'Open', icon: FolderOpen, keys: ['Mod+O'], run: () => pickFiles().then(openPicked) },
  save: { label: 'Save', icon: Save, keys: ['Mod+S'], run: saveDesign },
  undo: { label: 'Undo', icon: Undo2, keys: ['Mod+Z'], run: undo },
  redo: { label: 'Redo', icon: Redo2, keys: ['Mod+Shift+Z', 'Mod+Y'], run: redo },
  share: { label: 'Share', icon: Link, run: shareDesign },
} satisfies Record<string, Action>

/** Runs an action, and tells the user if it fails. */
export async function perform(action: Pick<Action, 'run'>): Promise<void> {
  try {
    await action.run()
  } catch (error) {
    notify('error', messageOf(error))
  }
}
