import type { Column } from './columns'

/** The table's rows, sorted once. They then stay put while their values change, as in a spreadsheet. */
export interface RowOrder {
  /** The elements that it was made for, in the array's order. */
  ids: Float64Array
  /** The column's `keyOf`. */
  key: string
  direction: 'ascending' | 'descending'
  /** The element on each row, and the row of each element. */
  indices: Uint32Array
  rows: Uint32Array
}

/** A heading alone would not do, as it changes with the units. */
const keyOf = (column: Column): string => (column.kind === 'property' ? column.property : column.heading)

export const directionIn = (order: RowOrder | undefined, column: Column): RowOrder['direction'] | undefined =>
  order?.key === keyOf(column) ? order.direction : undefined

function valuesOf(column: Column, count: number): Float64Array {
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
  const values = valuesOf(column, ids.length)
  const sign = direction === 'ascending' ? 1 : -1
  const isBlank = (index: number): number => Number(Number.isNaN(values[index]))
  const indices = Uint32Array.from(ids.keys()).sort(
    (a, b) => isBlank(a) - isBlank(b) || sign * (values[a] - values[b]) || a - b,
  )
  const rows = new Uint32Array(ids.length)
  indices.forEach((index, row) => (rows[index] = row))
  return { ids, key: keyOf(column), direction, indices, rows }
}

/** Choosing a column again turns its order round, and then goes back to the array's own. */
export function nextOrder(order: RowOrder | undefined, column: Column, ids: Float64Array): RowOrder | undefined {
  const direction = directionIn(order, column)
  if (column.kind === 'number' || direction === 'descending') return undefined
  return sortedBy(column, direction ? 'descending' : 'ascending', ids)
}

/** The rows are sorted afresh when elements are added, removed or renumbered. An order lapses with its column. */
export function orderFor(order: RowOrder | undefined, columns: Column[], ids: Float64Array): RowOrder | undefined {
  const column = columns.find((each) => directionIn(order, each))
  if (!order || !column) return undefined
  if (order.ids === ids) return order
  const same = order.ids.length === ids.length && ids.every((id, at) => id === order.ids[at])
  return same ? { ...order, ids } : sortedBy(column, order.direction, ids)
}
