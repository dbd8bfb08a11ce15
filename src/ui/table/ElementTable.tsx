import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react'
import type { Design } from '../../design/document'
import { idsAt } from '../../design/geometry/ids'
import type { Layout } from '../../design/results'
import { useResults } from '../../store/results'
import { useSelection } from '../../store/selection'
import { useSelectedIndices } from '../inspector/geometry/selected'
import { Placeholder } from '../kit/Feedback'
import { deleteSelected } from '../scene/editor/commands'
import { CellEditor, type Leaving } from './CellEditor'
import { copiedText } from './clipboard'
import { isEditable, tableColumns, type Column } from './columns'
import { cellAfter, columnSpan, type Cell } from './cursor'
import { nextOrder, orderFor, type RowOrder } from './rowOrder'
import { TableBar } from './TableBar'
import { enterCell, paste } from './tableEdits'
import { TableHead } from './TableHead'
import { TableRow } from './TableRow'
import { useClipboard } from './useClipboard'
import { useCursor } from './useCursor'
import { useRowWindow } from './useRowWindow'
import './table.css'

const KEY_FOR: Partial<Record<Leaving, string>> = {
  down: 'ArrowDown',
  up: 'ArrowUp',
  right: 'ArrowRight',
  left: 'ArrowLeft',
}

function cellUnder({ target }: MouseEvent): Cell | undefined {
  if (!(target instanceof HTMLElement) || target.closest('input, select')) return undefined
  const [row, column] = [target.parentElement?.dataset.row, target.dataset.column]
  return row && column ? { row: Number(row), column: Number(column) } : undefined
}

function Grid({ layout, design }: { layout: Layout; design: Design }): ReactNode {
  const { ids } = layout
  const columns = useMemo(() => tableColumns(layout, design), [layout, design])
  const last = { row: ids.length - 1, column: columns.length - 1 }
  const [grid, setGrid] = useState<HTMLDivElement | null>(null)
  const rows = useRowWindow(grid, ids.length)
  const selection = useSelection((state) => state.ids)
  const [sorting, setSorting] = useState<RowOrder>()
  const order = orderFor(sorting, columns, ids)
  if (order !== sorting) setSorting(order)
  const indexAt = (row: number): number => order?.indices[row] ?? row
  const rowIds = useMemo(() => (order ? idsAt(ids, order.indices) : ids), [ids, order])
  const selected = useSelectedIndices()
  const selectedRows = useMemo(
    () => (order ? selected.map((index) => order.rows[index]).toSorted() : selected),
    [selected, order],
  )
  const { anchor, active, go } = useCursor(rowIds, selectedRows, last.column)
  const [from, to] = columnSpan(anchor, active, last.column)
  const chosen = (): Uint32Array => (selectedRows.length > 0 ? selectedRows : Uint32Array.of(active.row)).map(indexAt)
  const [editing, setEditing] = useState<{ typed?: string } | null>(null)
  const [problem, setProblem] = useState<string | null>(null)
  const [sweeping, setSweeping] = useState(false)
  const activeId = useId()

  const reveal = useEffectEvent(({ row, column }: Cell) => {
    rows.reveal(row)
    grid?.querySelectorAll('[role=columnheader]')[column]?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  })
  const { row: activeRow, column: activeColumn } = active
  useEffect(
    () => reveal({ row: activeRow, column: activeColumn }),
    [activeRow, activeColumn, editing, selection, rows.rowsInSight],
  )

  useClipboard(
    grid,
    () => (ids.length > 0 ? copiedText(columns.slice(from, to + 1), chosen()) : ''),
    (text) => void paste(text, { columns, ids, rows: chosen(), column: from, order }),
  )

  /** The top row is then chosen, so that the least or greatest is seen, here and in 3D. */
  function sortBy(column: Column): void {
    grid?.focus()
    if (ids.length === 0) return
    const next = nextOrder(order, column, ids)
    setSorting(next)
    go({ row: 0, column: columns.indexOf(column) }, 'alone', undefined, idsAt(ids, [next?.indices[0] ?? 0]))
  }

  function beginEdit(typed?: string): void {
    if (ids.length > 0 && isEditable(columns[active.column])) setEditing({ typed })
  }

  function endEdit(leaving?: Leaving): void {
    setEditing(null)
    if (!leaving) return
    grid?.focus()
    const next = cellAfter(active, { key: KEY_FOR[leaving] ?? '', ctrlKey: false, metaKey: false }, last, 0)
    if (next) go(next)
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== grid || ids.length === 0) return
    if (event.altKey) {
      if (event.key !== 'ArrowDown') return
      event.preventDefault()
      return sortBy(columns[active.column])
    }
    const { key, shiftKey } = event
    const command = event.ctrlKey || event.metaKey
    const next = cellAfter(active, event, last, rows.rowsInSight)
    if (next) go(next, shiftKey ? 'range' : 'alone')
    else if (command && key.toLowerCase() === 'a') go({ row: 0, column: 0 }, 'range', { row: last.row, column: 0 })
    else if (key === ' ') go(active, 'toggle')
    else if (key === 'Delete' && from === 0) deleteSelected()
    else if (command || !isEditable(columns[active.column])) return
    else if (key === 'Enter' || key === 'F2') beginEdit()
    else if (key === 'Delete' || key === 'Backspace') beginEdit('')
    else if (key.length === 1) beginEdit(key)
    else return
    setProblem(null)
    event.preventDefault()
  }

  function onMouseDown(event: MouseEvent): void {
    const cell = event.button === 0 && cellUnder(event)
    const toggling = event.ctrlKey || event.metaKey
    setSweeping(Boolean(cell) && !toggling)
    if (!cell) return
    // An open editor must store its text before the cursor leaves its cell.
    grid?.focus()
    go(cell, toggling ? 'toggle' : event.shiftKey ? 'range' : 'alone')
  }

  function onMouseMove(event: MouseEvent): void {
    if (!sweeping) return
    if (event.buttons !== 1) return setSweeping(false)
    const cell = cellUnder(event)
    if (cell && (cell.row !== active.row || cell.column !== active.column)) go(cell, 'range')
  }

  const editor = editing && (
    <CellEditor
      column={columns[active.column]}
      row={indexAt(active.row)}
      typed={editing.typed}
      onEnter={(text, fill) =>
        enterCell(text, columns[active.column], idsAt(ids, fill ? chosen() : [indexAt(active.row)]))
      }
      onProblem={setProblem}
      onClose={endEdit}
    />
  )
  const activeDrawn = active.row >= rows.first && active.row < rows.end
  const gridTemplateColumns = columns
    .map(({ kind, width }) => (kind === 'number' ? `${width}px` : `minmax(${width}px, ${kind === 'design' ? 2 : 1}fr)`))
    .join(' ')

  return (
    <div className="element-table">
      <div
        ref={setGrid}
        role="grid"
        className="table-grid"
        tabIndex={0}
        aria-label="Elements"
        aria-multiselectable
        aria-rowcount={ids.length + 1}
        aria-activedescendant={activeDrawn ? activeId : undefined}
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
        onMouseMove={onMouseMove}
        // The editor would be lost with its row, so scrolling stores its text.
        onWheel={() => editing && grid?.focus()}
        onDoubleClick={(event) => cellUnder(event) && beginEdit()}
      >
        <div
          role="presentation"
          className="table-sheet"
          style={{ gridTemplateColumns, minWidth: columns.reduce((sum, { width }) => sum + width, 0) }}
        >
          <TableHead {...{ columns, order }} onSort={sortBy} />
          <div role="rowgroup" className="table-body" style={{ height: rows.height }}>
            <div role="presentation" className="table-window" style={{ top: rows.top }}>
              {Array.from({ length: rows.end - rows.first }, (_, n) => {
                const row = rows.first + n
                const here = row === active.row ? { column: active.column, id: activeId, editor } : undefined
                return (
                  <TableRow
                    key={row}
                    {...{ row, columns, from, to }}
                    index={indexAt(row)}
                    selected={selection.has(rowIds[row])}
                    active={here}
                  />
                )
              })}
            </div>
          </div>
        </div>
      </div>
      <TableBar
        count={ids.length}
        selected={selectedRows.length}
        problem={problem}
        wholeTable={() => copiedText(columns, order?.indices ?? ids.keys())}
        onShowResults={layout.columns.length > 0 ? () => grid?.scrollTo({ left: grid.scrollWidth }) : undefined}
        onGoTo={(index) => go({ row: order?.rows[index] ?? index, column: active.column })}
      />
    </div>
  )
}

export default function ElementTable(): ReactNode {
  const layout = useResults((results) => results.layout)
  const design = useResults((results) => results.design)
  const problem = useResults((results) => results.problem)
  return layout && design ? <Grid {...{ layout, design }} /> : <Placeholder>{problem}</Placeholder>
}
