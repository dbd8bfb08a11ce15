import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { createDesign } from '../../design/document'
import { resolve } from '../../design/resolve'
import { copiedText, isForeignTable, pasteCells, pastedCells } from './clipboard'
import { tableColumns } from './columns'

const [X, Z, AMPLITUDE, PHASE, RZ, DESIGN] = [1, 3, 4, 5, 8, 9]

const designWith = (settings) =>
  createDesign({
    settings: { designFrequencyHz: 1500, velocity: 1500, ...settings },
    elements: [
      { id: 'a', name: 'Plain', type: 'iso' },
      { id: 'b', name: '=Wire "B"', type: 'dipole' },
    ],
    geometry: { steps: [{ id: 'line', kind: 'line', count: 4, spacingM: 1 }] },
  })
const line = designWith({})
const columnsOf = (design) => tableColumns(resolve(design), design)
const copyAll = (design) => copiedText(columnsOf(design), resolve(design).ids.keys())
const cellsIn = (design, column) => [...resolve(design).ids.keys()].map(columnsOf(design)[column].exact)

function pasted(design, text, rows = [0], column = 0) {
  const target = { columns: columnsOf(design), ids: resolve(design).ids, rows, column }
  return produce(design, (draft) => void pasteCells(draft, pastedCells(text), target))
}

test('a table pasted back changes nothing, even as a spreadsheet rounds it', () => {
  const steered = createDesign({
    ...line,
    geometry: { steps: [{ id: 'dome', kind: 'dome', count: 20 }] },
    beam: { steering: { enabled: true, thetaDeg: 23 }, taper: { type: 'hann' } },
  })
  const rounded = copyAll(steered).replace(/-?\d+\.\d+(e-\d+)?/g, (number) => Number(number).toPrecision(7))
  expect(pasted(steered, copyAll(steered))).toBe(steered)
  expect(pasted(steered, `${rounded.replaceAll('.', ',').replace('No,', 'No.').replaceAll('\n', '\r\n')}\r\n`)).toBe(
    steered,
  )
})

test('numbered rows find their elements in any order', () => {
  const design = pasted(line, 'No.\tNote\tz (λ)\trz (°)\n4\tlast\t0.25\t90\n1\t\t\t-30', [2], PHASE)
  expect(cellsIn(design, Z)).toEqual(['0', '0', '0', '0.25'])
  expect(cellsIn(design, RZ)).toEqual(['-30', '0', '0', '90'])
})

describe('cells without headings go', () => {
  test('down from the cursor, with units, decimal commas and blanks', () => {
    expect(cellsIn(pasted(line, '−0,5\n\n250 mm', [1], Z), Z)).toEqual(['0', '-0.5', '0', '0.25'])
    expect(cellsIn(pasted(line, '1,2,3\n4,5,6'), Z)).toEqual(['3', '6', '0', '0'])
  })

  test('into the selected rows, if there is one line or as many', () => {
    expect(cellsIn(pasted(line, '-6', [0, 3], AMPLITUDE), AMPLITUDE)).toEqual(['-6', '0', '0', '-6'])
    expect(cellsIn(pasted(line, '-Inf\n-3', [0, 3], AMPLITUDE), AMPLITUDE)).toEqual(['off', '0', '0', '-3'])
  })

  test('into new elements past the end', () => {
    const design = pasted(line, '7\t0\t0\t-3\n8\t0\t1\t-6\n9\t0\t2\t-9', [3], X)
    expect(cellsIn(design, X)).toEqual(['-1.5', '-0.5', '0.5', '7', '8', '9'])
    expect(cellsIn(design, AMPLITUDE)).toEqual(['0', '0', '0', '-3', '-6', '-9'])
  })
})

test('a column of weights that differs anywhere is fixed whole', () => {
  const design = pasted(line, '0\n0\n0\n90', [0], PHASE)
  const steered = produce(design, ({ beam }) => void Object.assign(beam.steering, { enabled: true, thetaDeg: 20 }))
  expect(cellsIn(steered, PHASE)).toEqual(['0', '0', '0', '90'])
})

test('a lag is stored as the opposite advance', () => {
  const design = pasted(designWith({ phaseSense: 'lag' }), '90', [0], PHASE)
  expect(resolve(design).array.phase[0]).toBeCloseTo(-Math.PI / 2, 12)
  expect(copyAll(design)).toMatch(/Phase lag \(°\).*\n1\t-1.5\t0\t0\t0\t90\t/)
})

test("a design's name stays text in a spreadsheet, and is known again", () => {
  const design = pasted(line, 'dipole', [1], DESIGN)
  expect(copyAll(design)).toContain(`\t"'=Wire ""B"""\n`)
  expect(resolve(pasted(line, copyAll(design))).array.designIndex).toEqual(Uint32Array.of(0, 1, 0, 0))
})

test.each([
  ['1\nabc', X, '“abc” for x (λ) of element 2: Not a number.'],
  ['1e999', X, 'too large'],
  ['500', AMPLITUDE, 'at most 100 dB'],
  ['Horn', DESIGN, 'No element design has that name'],
  ['1\n2\n3\n4\n5', PHASE, 'ends 1 row too soon'],
  ['1\t2\t3', RZ, 'room for 2 columns here, not 3'],
  ['No.\tx (λ)\n2\t1\n2\t3', 0, 'Element 2 has two rows'],
  ['No.\tx (λ)\n0\t1', 0, "not an element's number"],
])('%j is refused with its cause', (text, column, message) => {
  expect(() => pasted(line, text, [0], column)).toThrow(message)
})

test("only a table with somebody else's headings is read as a file", () => {
  const foreign = (text) => isForeignTable(pastedCells(text), columnsOf(line))
  expect(['X (mm)\tMag\n1\t2', 'x_m,y_m\n1,2', 'No.\tx (mm)\n1\t2', 'x;y\n0,5;1'].map(foreign)).toEqual([
    true,
    true,
    true,
    true,
  ])
  expect([copyAll(line), '1\t2\n3\t4', 'Plain\nPlain', 'off\n-3'].map(foreign)).toEqual([false, false, false, false])
})
