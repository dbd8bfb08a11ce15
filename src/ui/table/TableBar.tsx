import { ArrowRightToLine, ClipboardCopy, CopyPlus, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted } from '../../design/wording'
import { notify } from '../../store/messages'
import { Button, IconButton } from '../kit/Button'
import { NumberField } from '../kit/NumberField'
import { addElementAt, deleteSelected, duplicateSelected } from '../scene/editor/commands'

interface TableBarProps {
  count: number
  selected: number
  /** Why the last thing typed was refused. */
  problem: string | null
  wholeTable(): string
  /** Given when there are columns of results, which lie past the right edge. */
  onShowResults?(): void
  onGoTo(index: number): void
}

/** Fewer rows than this are quicker to scroll through. */
const LONG_TABLE = 100

function hintFor(count: number, selected: number): string {
  if (count === 0) return 'Add a row, or click above and paste positions'
  return selected > 1 ? `${counted(selected, 'row')} selected` : 'Type in a cell, or paste from a spreadsheet'
}

export function TableBar({ count, selected, problem, wholeTable, onShowResults, onGoTo }: TableBarProps): ReactNode {
  async function copyAll(): Promise<void> {
    try {
      await navigator.clipboard.writeText(wholeTable())
      notify('info', `Copied ${counted(count, 'row')}, ready for a spreadsheet.`)
    } catch {
      notify('error', 'The browser refused the clipboard. Click in the table, then press Ctrl+A and Ctrl+C.')
    }
  }
  return (
    <div className="table-bar">
      {problem ? (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      ) : (
        <p className="soft">{hintFor(count, selected)}</p>
      )}
      {count >= LONG_TABLE && (
        <NumberField
          label="Go to"
          layout="inline"
          placeholder="No."
          integer
          min={1}
          max={count}
          value={null}
          onClear={() => {}}
          onChange={(number) => onGoTo(number - 1)}
        />
      )}
      {onShowResults && (
        <Button look="quiet" icon={ArrowRightToLine} title="Scroll to the columns of results" onClick={onShowResults}>
          Results
        </Button>
      )}
      <div className="table-buttons">
        <IconButton icon={Plus} label="Add a row" onClick={() => addElementAt()} />
        <IconButton icon={CopyPlus} label="Duplicate rows" disabled={selected === 0} onClick={duplicateSelected} />
        <IconButton icon={Trash2} label="Delete rows" disabled={selected === 0} onClick={deleteSelected} />
      </div>
      <Button look="quiet" icon={ClipboardCopy} disabled={count === 0} onClick={() => void copyAll()}>
        Copy all
      </Button>
    </div>
  )
}
