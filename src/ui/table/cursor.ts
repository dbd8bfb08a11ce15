import { clamp } from '../../engine/units'

export interface Cell {
  row: number
  column: number
}

interface Keys {
  key: string
  ctrlKey: boolean
  metaKey: boolean
}

/** The cell that a key leads to, as in a spreadsheet, or nothing if it is not a key for moving. */
export function cellAfter(
  { row, column }: Cell,
  { key, ctrlKey, metaKey }: Keys,
  last: Cell,
  page: number,
): Cell | undefined {
  const far = ctrlKey || metaKey
  const stride = far ? Infinity : 1
  const moves: Record<string, [rows: number, columns: number] | undefined> = {
    ArrowUp: [-stride, 0],
    ArrowDown: [stride, 0],
    ArrowLeft: [0, -stride],
    ArrowRight: [0, stride],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  }
  const move = moves[key]
  return move && { row: clamp(row + move[0], 0, last.row), column: clamp(column + move[1], 0, last.column) }
}

/** The first and last of the chosen columns. Starting from the element's number chooses whole rows. */
export function columnSpan(anchor: Cell, active: Cell, lastColumn: number): [number, number] {
  if (anchor.column === 0) return [0, lastColumn]
  return [Math.min(anchor.column, active.column), Math.min(lastColumn, Math.max(anchor.column, active.column))]
}
