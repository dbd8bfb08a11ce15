import { TWO_PI } from '../../engine/units'
import { quoted } from '../lines'
import { wordsOf } from '../sheet/names'
import type { NumberColumn, Sheet } from '../sheet/sheet'
import { unitOf, type ColumnName } from './columns'
import { isAxis, ROLES, type Unit } from './roles'
import type { Guess } from './guess'

/** 2π, rounded up as a file might have it. */
const FULL_TURN = TWO_PI + 0.02

const SAID_UNIT = /(?:\bunits?\b\W{0,4}(?:are |is |of )?|\bin |[([])([\p{L}°]+)(?![\p{L}\d])/giu

/** The units that a title or a comment states, as in “positions in mm”. */
function unitsInPreamble(sheet: Sheet, column: ColumnName): Unit[] {
  const words = sheet.layout.preamble.flatMap((line) =>
    [...line.matchAll(SAID_UNIT)].flatMap((match) => wordsOf(match[1])),
  )
  const about = column.role === 'amplitude' ? /amp|mag|weight/i : /phase|angle|rotation/i
  if (!isAxis(column.role) && !sheet.layout.preamble.some((line) => about.test(line))) return []
  return [...new Set(words.flatMap((word) => (word === 'in' ? [] : (unitOf(column.role, word) ?? []))))]
}

function range(values: Float64Array): { low: number; high: number } {
  let [low, high] = [Infinity, -Infinity]
  for (const value of values) {
    if (value < low) low = value
    if (value > high) high = value
  }
  return { low, high }
}

type Verdict = { unit: Unit; assumption?: string; doubt?: string }

function levelUnit({ word }: ColumnName, title: string, values: Float64Array): Verdict {
  const { low, high } = range(values)
  if (high <= 0)
    return { unit: 'dB', assumption: `${title} has no unit and nothing above zero, so it was taken as dB.` }
  const fix = 'Name it amplitude_db or amplitude_linear.'
  if (low < 0)
    return {
      unit: low < -1 ? 'dB' : 'linear',
      doubt: `${title} has no unit and both signs, so it could be dB or linear.\n${fix}`,
    }
  if (low === high) return { unit: 'linear' }
  if (/^(gain|level|power|pwr)$/.test(word))
    return {
      unit: word[0] === 'p' ? 'power' : 'linear',
      doubt: `${title} has no unit, so it could be dB or linear.\n${fix}`,
    }
  return {
    unit: 'linear',
    assumption: `${title} has no unit and nothing below zero, so it was taken as a linear amplitude.`,
  }
}

function angleUnit({ role }: ColumnName, title: string, values: Float64Array): Verdict {
  const { low, high } = range(values)
  const size = Math.max(-low, high)
  if (size === 0) return { unit: 'deg' }
  if (size > FULL_TURN)
    return { unit: 'deg', assumption: `${title} has no unit and goes past 2π, so it was taken as degrees.` }
  return {
    unit: 'rad',
    doubt: `${title} has no unit and stays within 2π, so it could be degrees or radians.\nName it ${role}_deg or ${role}_rad.`,
  }
}

function lengthUnit(siblings: ColumnName[]): Verdict {
  const stated = [...new Set(siblings.flatMap(({ unit }) => unit ?? []))]
  if (stated.length === 0) return { unit: 'm', assumption: 'The positions have no unit, so they were taken as metres.' }
  if (stated.length > 1)
    return { unit: stated[0], doubt: `One position has no unit, and the others are in ${stated.join(' and ')}.` }
  return { unit: stated[0], assumption: `All positions were taken as in ${stated[0]}, like the one that says so.` }
}

/** Gives each column its unit: from its name, its cells, the lines above the table or, failing those, its values. */
export function settleUnits(sheet: Sheet, guess: Guess, numbers: Map<number, NumberColumn>): void {
  const { columns } = guess
  for (const [at, { unit: written }] of numbers) {
    const column = columns[at]
    const own = written ? unitOf(column.role, wordsOf(written)[0] ?? '') : undefined
    if (written && !own) column.strangeUnit = written
    if (own && column.unit && !column.unit.startsWith(own))
      guess.doubts.push(`${sheet.title(at)} has cells in ${written}, which is not the unit in its name.`)
    column.unit ??= own
  }
  const positions = columns.filter(({ role }) => isAxis(role)).map((column) => ({ ...column }))
  for (const [at, { values }] of numbers) {
    const column = columns[at]
    if (ROLES[column.role].units.length === 0) continue
    const title = sheet.title(at).replace(/^c/, 'C')
    if (column.strangeUnit)
      guess.doubts.push(
        `${title} has the unit ${quoted(column.strangeUnit)}, which is not one of ${ROLES[column.role].units.join(', ')}.`,
      )
    if (!column.unit) {
      const said = unitsInPreamble(sheet, column)
      let verdict = isAxis(column.role)
        ? lengthUnit(positions)
        : (column.role === 'amplitude' ? levelUnit : angleUnit)(column, title, values)
      if (said.length > 0 && !(isAxis(column.role) && positions.some(({ unit }) => unit))) {
        const subject = isAxis(column.role) ? 'The positions were' : `${title} was`
        verdict =
          said.length === 1
            ? { unit: said[0], assumption: `${subject} taken as in ${said[0]}, as the text above the table says.` }
            : {
                unit: said[0],
                doubt: `The text above the table names both ${said.join(' and ')}.\nPut the unit in the header.`,
              }
      }
      column.unit = verdict.unit
      if (verdict.doubt && !column.strangeUnit) guess.doubts.push(verdict.doubt)
      if (verdict.assumption && !column.strangeUnit) guess.assumptions.push(verdict.assumption)
    }
    if (column.word === 'delay') column.unit = column.unit === 'rad' ? 'rad of delay' : 'deg of delay'
  }
}
