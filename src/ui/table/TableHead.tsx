import type { ReactNode } from 'react'
import type { Column } from './columns'
import { directionIn, type RowOrder } from './rowOrder'

interface TableHeadProps {
  columns: Column[]
  order?: RowOrder
  onSort(column: Column): void
}

export function TableHead({ columns, order, onSort }: TableHeadProps): ReactNode {
  return (
    <div role="row" className="table-row table-head" aria-rowindex={1}>
      {columns.map((column, at) => (
        <div key={at} role="columnheader" data-kind={column.kind} aria-sort={directionIn(order, column)}>
          <button type="button" tabIndex={-1} title="Sort (Alt+↓ in the column)" onClick={() => onSort(column)}>
            {column.heading}
          </button>
        </div>
      ))}
    </div>
  )
}
