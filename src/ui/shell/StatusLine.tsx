import { Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Notice } from '../../design/stages'
import { counted, fixed } from '../../design/wording'
import { useAutosave } from '../../store/autosave'
import { cancelComputing, recompute, useResults } from '../../store/results'
import { useTasks } from '../../store/tasks'
import { Busy, Note } from '../kit/Feedback'
import { Popover } from '../kit/Popover'

const AUTOSAVE_WORDS = { unchanged: '', saving: 'Saving…', saved: 'Autosaved', failed: 'Autosave is not working' }

const duration = (ms: number): string => (ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${fixed(ms / 1000, 1)} s`)

function Notices({ notices }: { notices: Notice[] }): ReactNode {
  const ranked = notices.toSorted((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'))
  const first = ranked.at(0)
  const Icon = first?.level === 'warning' ? TriangleAlert : Info
  return (
    <div className="notices" role="status">
      {first && (
        <Popover
          label="Notices"
          align="start"
          trigger={
            <button type="button" data-level={first.level} title={first.text}>
              <Icon size={13} aria-hidden />
              <span>{first.text}</span>
              {ranked.length > 1 && <b>+{ranked.length - 1} more</b>}
            </button>
          }
        >
          {ranked.map(({ level, text }) => (
            <Note key={text} level={level}>
              {text}
            </Note>
          ))}
        </Popover>
      )}
    </div>
  )
}

export function StatusLine(): ReactNode {
  const { layout, pattern, state, progress, computeMs } = useResults()
  const tasks = useTasks((store) => store.tasks)
  const autosave = useAutosave((store) => store.state)
  return (
    <footer className="status-line" data-state={state}>
      {layout && <span>{counted(layout.array.count, 'element')}</span>}
      {pattern && <span className="compute-time">{duration(computeMs)}</span>}
      <Notices notices={[...(layout?.notices ?? []), ...(pattern?.notices ?? [])]} />
      {(state === 'computing' || progress) && (
        <span className="slow-work">
          <Busy label={progress?.label ?? 'Computing'} share={progress?.share ?? null} onCancel={cancelComputing} />
        </span>
      )}
      {state === 'cancelled' && (
        <span className="busy">
          Cancelled.
          <button type="button" className="link" onClick={recompute}>
            Compute again
          </button>
        </span>
      )}
      {tasks.map(({ id, label, share, cancel }) => (
        <Busy key={id} label={label} share={share} onCancel={cancel} />
      ))}
      <span data-autosave={autosave}>{AUTOSAVE_WORDS[autosave]}</span>
    </footer>
  )
}
