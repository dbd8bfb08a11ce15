import type { Column } from './columns'

/** The table's rows, sorted once. They then stay put while their values change, as in a spreadsheet. */
export interface RowOrder {
  /** The elements that it was made for, in the array's order. */
  ids: Float64Array
  heading: string
  direction: 'ascending' | 'descending'
  /** The element on each row, and the row of each element. */
  indices: Uint32Array
  rows: Uint32Array
}

function keysOf(column: Column, count: number): Float64Array {
  if (column.kind === 'property') {
    // In the sense shown, as a lag is the opposite of what is stored, and with no rounding error to part equal values.
    const step = Math.sign(column.scale.units.factor) * column.scale.resolution
    return new Float64Array(count).map((_, index) => Math.round(column.value(index) / step))
  }
  if (column.kind === 'readOnly') return new Float64Array(count).map((_, index) => column.value(index))
  const texts = Array.from({ length: count }, (_, index) => column.text(index))
  const ranks = new Map([...new Set(texts)].sort((a, b) => a.localeCompare(b)).map((text, rank) => [text, rank]))
  return Float64Array.from(texts, (text) => ranks.get(text) ?? NaN)
}

/** Equal rows keep the array's order, and blank ones go last. */
function sortedBy(column: Column, direction: RowOrder['direction'], ids: Float64Array): RowOrder {
  const keys = keysOf(column, ids.length)
  const sign = direction === 'ascending' ? 1 : -1
  const isBlank = (index: number): number => Number(Number.isNaN(keys[index]))
  const indices = Uint32Array.from(ids.keys()).sort(
    (a, b) => isBlank(a) - isBlank(b) || sign * (keys[a] - keys[b]) || a - b,
  )
  const rows = new Uint32Array(ids.length)
  indices.forEach((index, row) => (rows[index] = row))
  return { ids, heading: column.heading, direction, indices, rows }
}

/** Choosing a column again turns its order round, and then goes back to the array's own. */
export function nextOrder(order: RowOrder | undefined, column: Column, ids: Float64Array): RowOrder | undefined {
  if (column.kind === 'number') return undefined
  if (order?.heading !== column.heading) return sortedBy(column, 'ascending', ids)
  return order.direction === 'ascending' ? sortedBy(column, 'descending', ids) : undefined
}

/** An order lapses when elements are added, removed or renumbered. */
export const orderFor = (order: RowOrder | undefined, ids: Float64Array): RowOrder | undefined =>
  order?.ids === ids || (order?.ids.length === ids.length && ids.every((id, at) => id === order.ids[at]))
    ? order
    : undefined
