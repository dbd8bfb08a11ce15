import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../../engine/elements/registry'
import type { ElementTypeName } from '../../engine/elements/types'
import { quoted } from '../lines'
import { synonyms } from '../sheet/names'
import type { Sheet } from '../sheet/sheet'
import { readName, type ColumnName } from './columns'
import { AXES, isAxis, ROLES, type Role } from './roles'

/** A reading of a table's columns. `doubts` must be settled by the user; `assumptions` are only told. */
export interface Guess {
  columns: ColumnName[]
  assumptions: string[]
  /** A second line in one says how to mend the file, for a user who has no preview to choose in. */
  doubts: string[]
}

const UNUSED: ColumnName = { role: 'none', family: '', word: '' }
const OUR_ORDER: Role[] = ['x', 'y', 'z', 'amplitude', 'phase', 'rx', 'ry', 'rz']
/** So many columns without a header are x; x, y; x, y, z; those with a weight; or all of ours. */
const PLAIN_WIDTHS = [1, 2, 3, 5, 8]
const PROBE_ROWS = 2000

const TYPES = new Map(
  ELEMENT_TYPE_NAMES.flatMap((name) =>
    [name, ELEMENT_TYPES[name].label.toLowerCase()].map((key) => [key, name] as const),
  ),
)

export const switchOf = synonyms({ on: '1 1.0 on true yes y', off: '0 0.0 off false no n' })

export const elementTypeOf = (cell: string): ElementTypeName | undefined => TYPES.get(cell.toLowerCase())

const firstCells = (sheet: Sheet, column: number): string[] =>
  sheet.lines.slice(0, PROBE_ROWS).map((_, row) => sheet.cell(row, column))

/** The family that names most axes gives the positions: ETRS-X, -Y and -Z rather than RCU-X and -Y. */
function choosePositions(sheet: Sheet, { columns, doubts }: Guess): void {
  const groupOf = ({ family, word }: ColumnName): string =>
    /^[enu]$|^(east|north|up)/.test(word) ? `${family} enu` : family
  const axes = columns.filter(({ role }) => isAxis(role))
  const heights = axes.filter(({ word }) => word === 'height')
  const groups = [...new Set(axes.filter((column) => !heights.includes(column)).map(groupOf))].map((name) => {
    const members = axes.filter((column) => groupOf(column) === name && !heights.includes(column))
    if (!members.some(({ role }) => role === 'z')) members.push(...heights)
    return { members, score: new Set(members.map(({ role }) => role)).size + (name === '' ? 0.5 : 0) }
  })
  const [best, second] = groups.sort((a, b) => b.score - a.score)
  if (second?.score === best?.score && second) {
    const [one, other] = [best, second].map(({ members }) => sheet.title(columns.indexOf(members[0])))
    doubts.push(`Either ${one} or ${other} could be the position.\nName the right columns x, y and z.`)
  }
  for (const column of axes) if (!best?.members.includes(column)) column.role = 'none'
}

function fromHeader(sheet: Sheet): Guess {
  const { header } = sheet.layout
  const columns = header.map(readName)
  const guess: Guess = { columns, assumptions: [], doubts: [] }
  const drop = (test: (column: ColumnName, at: number) => boolean): void =>
    columns.forEach((column, at) => test(column, at) && (column.role = 'none'))
  const has = (...words: string[]): boolean =>
    words.every((word) => columns.some((column) => column.word === word && column.role !== 'none'))
  const hasRole = (role: Role): boolean => columns.some((column) => column.role === role)

  drop((_, at) => firstCells(sheet, at).every((cell) => cell === '') && !isAxis(columns[at].role))
  drop(({ role, family }, at) => role === 'on' && (family !== '' || !switchOf(sheet.cell(0, at).toLowerCase())))
  drop(({ role }, at) => role === 'type' && !firstCells(sheet, at).some(elementTypeOf))
  drop(
    ({ role, family, word }, at) =>
      role !== 'type' &&
      (family !== '' || word.length === 1 || role === 'index') &&
      !AXES.some((axis) => axis === word && !family) &&
      (role === 'index' ? !sheet.isNumeric(at) : !sheet.hasFigures(at)),
  )
  const east = columns.findIndex(({ word }) => word === 'e')
  const norths = [...columns.keys()].filter((at) => columns[at].word === 'n' && columns[at].role === 'y')
  const north =
    east < 0 ? undefined : (norths.find((at) => header[at][0] === (header[east][0] === 'E' ? 'N' : 'n')) ?? norths[0])
  for (const at of norths) if (at !== north) columns[at].role = 'index'
  if (north === undefined) drop(({ word }) => word === 'e' || word === 'u')
  if (!has('i', 'q')) drop(({ word }) => word === 'i' || word === 'q')
  for (const [words, role] of [
    [['a', 'w'], 'amplitude'],
    [['angle', 'phi'], 'phase'],
  ] as const) {
    const vague = ({ word, family }: ColumnName): boolean => family === '' && words.some((other) => other === word)
    const named = columns.some((column) => column.role === role && !vague(column))
    const isWeight = role === 'amplitude' && has('w') && !header.some((name) => /^[uvhl]\b/i.test(name))
    if (named || !(isWeight || hasRole(role === 'phase' ? 'amplitude' : 'phase'))) drop(vague)
  }
  if (header.some((name) => /^theta|^θ/i.test(name))) drop(({ word }) => word === 'phi')
  const isBare = ({ word }: ColumnName): boolean => /^pos(itions?)?$/.test(word)
  if (columns.some((column) => isAxis(column.role) && !isBare(column))) drop(isBare)
  choosePositions(sheet, guess)
  if (hasRole('re') && hasRole('im')) drop(({ role }) => role === 'amplitude' || role === 'phase')

  for (const role of Object.keys(ROLES) as Role[]) {
    const rivals = columns.filter((column) => column.role === role)
    if (role === 'none' || rivals.length < 2) continue
    const rank = ({ family, word }: ColumnName): number =>
      (family ? 2 : 0) + (/^(gain|power|level|current|voltage|delay)/.test(word) ? 1 : 0)
    const [best, second] = rivals.sort((a, b) => rank(a) - rank(b))
    if (role !== 'index' && rank(best) === rank(second) && best.unit === second.unit) {
      const [one, other] = [best, second].map((column) => sheet.title(columns.indexOf(column)))
      guess.doubts.push(
        `Both ${one} and ${other} could be the ${ROLES[role].label.toLowerCase()}.\nRename one of them.`,
      )
    }
    drop((column) => column.role === role && column !== best)
  }
  const axes = [...columns.keys()].filter((at) => isAxis(columns[at].role))
  const next = axes[0] + 1
  if (axes.length === 1 && next < header.length && readName(header[next]).role === 'none' && sheet.isNumeric(next)) {
    guess.doubts.push(
      `${sheet.title(axes[0])} is the only position, but ${sheet.title(next)} beside it could be one too.\nName it y, or remove it.`,
    )
  }
  if (columns.every(({ role }) => ['none', 'index', 'type'].includes(role))) {
    guess.doubts.push(
      `No column is named as a position (x, y, z) or a weight (amplitude, phase) in ${quoted(header.join(', '))}.`,
    )
  }
  return guess
}

function withoutHeader(sheet: Sheet): Guess {
  const columns = Array.from({ length: sheet.layout.width }, () => ({ ...UNUSED }))
  const guess: Guess = { columns, assumptions: [], doubts: [] }
  const numeric = [...columns.keys()].filter((at) => sheet.isNumeric(at) || sheet.hasFigures(at))
  const leading = firstCells(sheet, numeric[0] ?? 0)
  const ascending =
    leading.length > 1 && leading.every((cell, row) => /^\d+$/.test(cell) && (row === 0 || +cell > +leading[row - 1]))
  const counts = ascending && +leading[0] <= 1 && +leading[leading.length - 1] - +leading[0] === leading.length - 1
  // Along a line, x alone tells the rows apart. An index is never needed for that.
  const others = numeric.slice(1, 4).map((at) => firstCells(sheet, at))
  const apart = (count: number): boolean =>
    new Set(
      leading.map((_, row) =>
        others
          .slice(0, count)
          .map((cells) => cells[row])
          .join(' '),
      ),
    ).size === leading.length
  if (ascending && numeric.length > 1 && apart(counts ? 3 : 2) && (counts || numeric.length > 3)) {
    if (counts && numeric.length > 3 && numeric.length !== 5 && numeric.length !== 8)
      guess.assumptions.push(`Column ${numeric[0] + 1} was taken as the element's number.`)
    else
      guess.doubts.push(
        `Column ${numeric[0] + 1} could be the element's number or its x.\nAdd a header such as x_m,y_m,z_m.`,
      )
    columns[numeric[0]].role = 'index'
    numeric.shift()
  }
  numeric.slice(0, OUR_ORDER.length).forEach((at, place) => (columns[at].role = OUR_ORDER[place]))
  const type = columns.findIndex((_, at) => !sheet.isNumeric(at) && firstCells(sheet, at).every(elementTypeOf))
  if (type >= 0) columns[type].role = 'type'
  const order = OUR_ORDER.slice(0, numeric.length).join(', ')
  if (PLAIN_WIDTHS.includes(numeric.length))
    guess.assumptions.push(`There is no header, so the numbers were taken as ${order}.`)
  else
    guess.doubts.push(
      `There is no header to say what the ${numeric.length} columns of numbers are.\nAdd one such as x_m,y_m,z_m,amplitude_db,phase_deg.`,
    )
  return guess
}

/** What each column is, from its name or else its place. */
export const guessRoles = (sheet: Sheet): Guess =>
  sheet.layout.header.length > 0 ? fromHeader(sheet) : withoutHeader(sheet)
