import { useState } from 'react'
import { select, useSelection } from '../../store/selection'
import type { Cell } from './cursor'

export interface Cursor {
  /** Where a range began. */
  anchor: Cell
  active: Cell
  /**
   * Goes to a cell and selects its element: alone, with all back to the anchor, or as one more or one fewer.
   * `rowIds` are for rows that have just been put in a new order.
   */
  go(cell: Cell, how?: 'alone' | 'range' | 'toggle', from?: Cell, rowIds?: Float64Array): void
}

interface Place extends Pick<Cursor, 'anchor' | 'active'> {
  /** The selection, and the element on the active row, when the cursor went there. */
  selection?: ReadonlySet<number>
  id?: number
}

const START: Cell = { row: 0, column: 0 }

/**
 * The table's active cell. The chosen rows are the selected elements, and it follows them when they are selected
 * elsewhere or move to other rows.
 */
export function useCursor(ids: Float64Array, selectedRows: Uint32Array, lastColumn: number): Cursor {
  const selection = useSelection((state) => state.ids)
  const [cursor, setCursor] = useState<Place>({ anchor: START, active: START })
  const reselected = cursor.selection !== selection
  if ((reselected || ids[cursor.active.row] !== cursor.id) && selectedRows.length > 0) {
    const row = selectedRows.includes(cursor.active.row) ? cursor.active.row : selectedRows[0]
    const moved = ({ column }: Cell): Cell => ({ row, column: reselected ? 0 : column })
    setCursor({ anchor: moved(cursor.anchor), active: moved(cursor.active), selection, id: ids[row] })
  }
  const inside = ({ row, column }: Cell): Cell => ({
    row: Math.max(0, Math.min(row, ids.length - 1)),
    column: Math.min(column, lastColumn),
  })
  const [anchor, active] = [cursor.anchor, cursor.active].map(inside)

  function go(cell: Cell, how = 'alone', from = how === 'range' ? anchor : cell, rowIds = ids): void {
    const rows = rowIds.subarray(Math.min(from.row, cell.row), Math.max(from.row, cell.row) + 1)
    select(rows, how === 'toggle' ? 'toggle' : 'replace')
    setCursor({ anchor: from, active: cell, selection: useSelection.getState().ids, id: rowIds[cell.row] })
  }
  return { anchor, active, go }
}
