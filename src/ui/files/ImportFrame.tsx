import type { ReactNode } from 'react'
import type { ImportChoices } from '../../formats/preview/openedFile'
import type { FileConnection } from '../../workers/fileReader'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Note } from '../kit/Feedback'

/** A file under preview, as each kind's dialog gets it. */
export interface Importing {
  fileName: string
  reader: FileConnection
  choices: ImportChoices
  /** Why the last choice, or the import itself, failed. */
  problem?: string
  /** Whether the preview is still to catch up with the choices. */
  busy: boolean
  choose(change: ImportChoices): void
  /** Closes the dialog if `work` succeeds, and shows why if it fails. */
  finish(work: () => Promise<void>): void
  onClose(): void
}

interface ImportFrameProps {
  importing: Importing
  action: { label: string; disabled?: boolean; run(): Promise<void> }
  /** Another way to read the file. */
  other?: { label: string; change: ImportChoices }
  warnings: string[]
  assumptions: string[]
  children: ReactNode
}

export function ImportFrame({
  importing,
  action,
  other,
  warnings,
  assumptions,
  children,
}: ImportFrameProps): ReactNode {
  const { fileName, problem, busy, choose, finish, onClose } = importing
  const footer = (
    <>
      {other && (
        <Button look="quiet" className="import-other" disabled={busy} onClick={() => choose(other.change)}>
          {other.label}
        </Button>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button look="primary" disabled={busy || action.disabled} onClick={() => finish(action.run)}>
        {action.label}
      </Button>
    </>
  )
  return (
    <Dialog title={`Import ${fileName}`} width={860} footer={footer} onClose={onClose}>
      <div className="import" aria-busy={busy}>
        <div className="import-warnings" role="status">
          {[...(problem ? [problem] : []), ...warnings].map((text) => (
            <Note key={text} level="warning">
              {text}
            </Note>
          ))}
        </div>
        {children}
        {assumptions.length > 0 && (
          <Note>
            <ul aria-label="Assumptions">
              {assumptions.map((text) => (
                <li key={text}>{text}</li>
              ))}
            </ul>
          </Note>
        )}
      </div>
    </Dialog>
  )
}
