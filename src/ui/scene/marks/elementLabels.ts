import type { ShownElements } from '../stage/content'
import { eachPixel, type Projection } from '../stage/projection'
import { CHARACTER_WIDTH, text, type Mark } from './marks'

const SIZE = 10
const LINE_HEIGHT = 11
const MOST_LABELS = 300
const CELL_PX = 4

/** Labels the elements in sight, leaving out any that would overlap an earlier one: zooming in brings them back. */
export function elementLabelMarks({ array, label }: ShownElements, projection: Projection): Mark[] {
  if (!label) return []
  const { width, height } = projection
  const columns = Math.ceil(width / CELL_PX) + 1
  const taken = new Uint8Array(columns * (Math.ceil(height / CELL_PX) + 1))
  const cellAt = (x: number, y: number): number => Math.floor(y / CELL_PX) * columns + Math.floor(x / CELL_PX)
  const marks: Mark[] = []
  let count = 0
  eachPixel(projection, array.position, (n, x, y) => {
    if (count >= MOST_LABELS || x < 0 || y < 0 || x > width || y > height || taken[cellAt(x, y)]) return
    const lines = label(n)
    const clearX = SIZE * CHARACTER_WIDTH * Math.max(...lines.map((line) => line.length))
    const clearY = LINE_HEIGHT * lines.length - CELL_PX
    for (let row = Math.max(0, y - clearY); row <= Math.min(height, y + clearY); row += CELL_PX) {
      taken.fill(1, cellAt(Math.max(0, x - clearX), row), cellAt(Math.min(width, x + clearX), row) + 1)
    }
    const top = y - (LINE_HEIGHT * (lines.length - 1)) / 2
    marks.push(...lines.map((line, row) => text([x, top + row * LINE_HEIGHT], line, { ink: 'text', size: SIZE })))
    count++
  })
  return marks
}
