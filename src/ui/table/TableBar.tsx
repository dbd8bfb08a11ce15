import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted } from '../../design/wording'
import { notify } from '../../store/messages'
import { Button } from '../kit/Button'
import { NumberField } from '../kit/NumberField'

interface TableBarProps {
  count: number
  selected: number
  /** Why the last thing typed was refused. */
  problem: string | null
  wholeTable(): string
  onGoTo(row: number): void
}

/** Fewer rows than this are quicker to scroll through. */
const LONG_TABLE = 100

export function TableBar({ count, selected, problem, wholeTable, onGoTo }: TableBarProps): ReactNode {
  async function copyAll(): Promise<void> {
    try {
      await navigator.clipboard.writeText(wholeTable())
      notify('info', `Copied ${counted(count, 'row')}, ready for a spreadsheet.`)
    } catch {
      notify('error', 'The browser refused the clipboard. Click in the table, then press Ctrl+A and Ctrl+C.')
    }
  }
  const hint =
    selected > 1 ? `${selected.toLocaleString('en')} rows selected` : 'Type in a cell, or paste from a spreadsheet'
  return (
    <div className="table-bar">
      {problem ? (
        <p className="field-problem" role="alert">
          {problem}
        </p>
      ) : (
        <p className="soft">{hint}</p>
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
      <Button look="quiet" icon={Copy} disabled={count === 0} onClick={() => void copyAll()}>
        Copy all
      </Button>
    </div>
  )
}
