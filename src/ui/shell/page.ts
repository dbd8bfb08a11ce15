// What the page does as a whole: shortcuts, its title, links pasted into the address bar and last-resort errors.
import { messageOf } from '../../engine/errors'
import { useAutosave } from '../../store/autosave'
import { currentDesign, useDesignStore } from '../../store/design'
import { notify } from '../../store/messages'
import { perform } from './actions'
import { openLinkedDesign } from './documents'
import { ACTIONS } from './features'
import { actionFor } from './shortcuts'

function showTitle(): void {
  document.title = `${currentDesign().name} · Beamwright`
}

export function watchPage(): void {
  showTitle()
  useDesignStore.subscribe(showTitle)
  addEventListener('hashchange', () => void openLinkedDesign())
  addEventListener('keydown', (event) => {
    const action = actionFor(event, ACTIONS)
    if (!action) return
    event.preventDefault()
    void perform(action)
  })
  addEventListener('beforeunload', (event) => {
    const { state } = useAutosave.getState()
    const edited = useDesignStore.temporal.getState().pastStates.length > 0
    if (edited && (state === 'failed' || state === 'saving')) event.preventDefault()
  })
  addEventListener('unhandledrejection', ({ reason }) => notify('error', `Something went wrong: ${messageOf(reason)}`))
}
