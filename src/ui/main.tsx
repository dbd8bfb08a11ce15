import './styles.css'
import { createRoot } from 'react-dom/client'
import { startAutosave } from '../store/autosave'
import { followDesign } from '../store/results'
import { Guard } from './kit/Guard'
import { App } from './shell/App'
import { openLinkedDesign } from './shell/documents'
import { watchPage } from './shell/page'

async function start(): Promise<void> {
  await startAutosave()
  await openLinkedDesign()
  followDesign()
  watchPage()
  createRoot(document.getElementById('root')!).render(
    <Guard name="Beamwright">
      <App />
    </Guard>,
  )
}

void start()
