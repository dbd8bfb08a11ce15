import { Download } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { useScriptRun } from '../../store/scriptRun'
import { Button } from '../kit/Button'
import { download } from '../kit/download'

const STATES = {
  idle: 'Output appears here.',
  running: 'Running…',
  finished: 'Finished.',
  failed: 'Failed.',
  stopped: 'Stopped.',
}

/** Laying out text is slow, and an endless loop must leave the page free to stop it. */
const LIVE = { entries: 20, characters: 1500 }

/** Lines with runs of spaces are columns, which scroll rather than wrap. */
function withTables(text: string): ReactNode[] {
  const runs: { isTable: boolean; text: string }[] = []
  for (const line of text.split(/(?<=\n)/)) {
    const isTable = line.includes('    ')
    const last = runs.at(-1)
    if (last?.isTable === isTable) last.text += line
    else runs.push({ isTable, text: line })
  }
  return runs.map((run, index) => (run.isTable ? <samp key={index}>{run.text}</samp> : run.text))
}

export function ScriptOutput(): ReactNode {
  const { state, progress, entries, written } = useScriptRun()
  const shown =
    state === 'running'
      ? entries.slice(-LIVE.entries).map((entry) => ({ ...entry, text: entry.text.slice(-LIVE.characters) }))
      : entries
  const scroller = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (state !== 'idle' && entries.length + written.length > 0)
      scroller.current?.scrollTo({ top: scroller.current.scrollHeight })
  }, [state, entries, written])
  return (
    <div className="script-output">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <div ref={scroller} role="log" aria-label="Script output" aria-live="off" tabIndex={0}>
        {shown.map(({ kind, text }, index) => (
          <pre key={index} data-kind={kind} role={kind === 'error' ? 'alert' : undefined}>
            {kind === 'output' ? withTables(text) : text}
          </pre>
        ))}
        {written.map(({ name, bytes }) => (
          <Button key={name} icon={Download} onClick={() => download(name.replaceAll('/', '-'), bytes.slice())}>
            {name}
          </Button>
        ))}
      </div>
      <p className="script-hint" role="status" aria-label="Script status">
        {STATES[state]} {state === 'running' && progress}
      </p>
    </div>
  )
}
