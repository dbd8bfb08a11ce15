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

/** Lines with runs of spaces are columns, which scroll rather than wrap. */
const withTables = (text: string): ReactNode[] =>
  text
    .split(/^((?:.*\S {3}.*\n|.{0,20} {8}.*\n)+)/m)
    .map((part, index) => (index % 2 === 1 ? <samp key={index}>{part}</samp> : part))

export function ScriptOutput(): ReactNode {
  const { state, progress, entries, written } = useScriptRun()
  const scroller = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (entries.length + written.length > 0) scroller.current?.scrollTo({ top: scroller.current.scrollHeight })
  }, [entries, written])
  return (
    <div className="script-output">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <div ref={scroller} role="log" aria-label="Script output" aria-live="off" tabIndex={0}>
        {entries.map(({ kind, text }, index) => (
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
