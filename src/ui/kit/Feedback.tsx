import { Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

/** A sentence or two in a panel. */
export function Note({ level = 'info', children }: { level?: 'info' | 'warning'; children: ReactNode }): ReactNode {
  const Icon = level === 'info' ? Info : TriangleAlert
  return (
    <div className="note" data-level={level}>
      <Icon size={14} aria-hidden />
      <div>{children}</div>
    </div>
  )
}

/** Fills a view that has nothing to show, and says why. */
export function Placeholder({ children }: { children: ReactNode }): ReactNode {
  return <div className="placeholder">{children}</div>
}

interface BusyProps {
  label: string
  /** Null when it is not known. */
  share: number | null
  onCancel(): void
}

export function Busy({ label, share, onCancel }: BusyProps): ReactNode {
  return (
    <span className="busy">
      {label}…
      <progress aria-label={label} value={share ?? undefined} />
      <button type="button" className="link" onClick={onCancel}>
        Cancel
      </button>
    </span>
  )
}

/** Named values in two columns. */
export function Readout({ rows }: { rows: { label: string; value: ReactNode; hint?: string }[] }): ReactNode {
  return (
    <dl className="readout">
      {rows.map(({ label, value, hint }) => (
        <div key={label} title={hint}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
