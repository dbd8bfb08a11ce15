import { quoted } from '../lines'
import { splitUnit, tidyNumber, writtenNumber, type DecimalMark } from '../numbers'
import type { Sheet } from './sheet'

export interface MarkEvidence {
  /** The marks that some number can only be read with, in the order found. */
  marks: DecimalMark[]
  /** About the first number that either reads: `1,250` could be one and a quarter, or more than a thousand. */
  doubt?: string
}

/** A cell's value with a decimal point, and with a decimal comma. */
export function bothReadings(cell: string): Record<DecimalMark, number> {
  const [number] = splitUnit(tidyNumber(cell))
  return { '.': writtenNumber(number, '.'), ',': writtenNumber(number, ',') }
}

export const MARK_ADVICE = 'Save the file with decimal points and no thousands separators.'

export const twoWays = (cell: string, readings: Record<DecimalMark, number>): string =>
  `${quoted(cell)} could be ${Object.values(readings)
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .join(' or ')}.`

export function markEvidence(sheet: Sheet, columns: number[]): MarkEvidence {
  const evidence: MarkEvidence = { marks: [] }
  let unseen: DecimalMark[] = ['.', ',']
  for (let row = 0; row < sheet.rowCount && unseen.length > 0; row++) {
    for (const column of columns) {
      const cell = sheet.cell(row, column)
      if (!unseen.some((mark) => cell.includes(mark))) continue
      const readings = bothReadings(cell)
      const fitting = (['.', ','] as const).filter((mark) => !Number.isNaN(readings[mark]))
      if (fitting.length === 2 && cell.includes(','))
        evidence.doubt ??= `Line ${sheet.lines[row]}: ${twoWays(cell, readings)}\n${MARK_ADVICE}`
      if (fitting.length !== 1 || !unseen.includes(fitting[0])) continue
      evidence.marks.push(fitting[0])
      unseen = unseen.filter((mark) => mark !== fitting[0])
    }
  }
  return evidence
}
