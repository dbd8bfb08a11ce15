import { memo, type ReactNode } from 'react'
import { isEditable, type Column } from './columns'

interface TableRowProps {
  row: number
  /** The element on this row. */
  index: number
  columns: Column[]
  selected: boolean
  /** The chosen columns. */
  from: number
  to: number
  /** In the active row: its active column, that cell's id, and its editor if it has one. */
  active?: { column: number; id: string; editor: ReactNode }
}

export const TableRow = memo(function TableRow({
  row,
  index,
  columns,
  selected,
  from,
  to,
  active,
}: TableRowProps): ReactNode {
  return (
    <div role="row" className="table-row" aria-rowindex={row + 2} aria-selected={selected} data-row={row}>
      {columns.map((column, at) => {
        const here = active?.column === at ? active : undefined
        const text = column.text(index)
        const marked = column.marked?.(index)
        return (
          <div
            key={at}
            id={here?.id}
            role={at === 0 ? 'rowheader' : 'gridcell'}
            title={marked ? `${text}, set by hand` : text}
            aria-readonly={!isEditable(column) || undefined}
            data-column={at}
            data-kind={column.kind}
            data-chosen={(selected && at >= from && at <= to) || undefined}
            data-active={here && true}
            data-marked={marked || undefined}
          >
            {here?.editor || text}
          </div>
        )
      })}
    </div>
  )
})
