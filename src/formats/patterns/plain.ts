import type { Content } from '../../engine/elements/table/grid'
import { InputError } from '../../engine/errors'
import { amplitudeToDb } from '../../engine/units'
import type { Sheet } from '../sheet/sheet'
import type { Component, Coordinate, LevelScale } from './columns'
import { fromCircular, fromLudwig } from './components'
import { ANGLES } from './plainColumns'
import { PlainReader } from './plainReader'
import { PartBuilder, type RawPattern } from './raw'

/** A table of angles and levels or fields: long, or wide with an angle and the frequency in the columns' names. */
export function readPlainPattern(sheet: Sheet, levelScale?: LevelScale): RawPattern {
  const reader = new PlainReader(sheet, levelScale)
  const { assumptions, columns } = reader
  if (sheet.layout.header.length === 0)
    assumptions.add(
      `There is no header, so the columns were taken as ${columns.length === 2 ? 'an angle' : 'θ, φ'} and a level.`,
    )
  const coordinates = Object.fromEntries(
    [...ANGLES, 'frequency' as const].map((kind) => [kind, reader.coordinate(kind)]),
  )
  const cutAt = columns.findIndex(({ kind }) => kind === 'cut')
  const builders = new Map<string, { builder: PartBuilder; frequencyHz?: number; basis?: Component }>()
  let [content, gainName]: [Content | undefined, string | undefined] = [undefined, undefined]
  for (const group of reader.groups()) {
    const { series, basis, gains, gainName: name } = reader.values(group)
    if (content && content !== (basis ? 'field' : 'magnitude'))
      throw new InputError('Some directions have a phase and some do not.')
    content = basis ? 'field' : 'magnitude'
    gainName ??= name
    const { fixed } = group[0]
    const has = (kind: Coordinate): boolean => coordinates[kind] !== undefined || fixed[kind] !== undefined
    const byElevation = !has('theta') && has('elevation') && (has('azimuth') || has('phi'))
    if (byElevation) assumptions.add('Elevation was taken as up from the xy plane, and azimuth as from +x towards +y.')
    const [thetaKind, phiKind] = [
      (['theta', 'elevation', 'angle'] as const).find(has),
      (['phi', 'azimuth'] as const).find(has),
    ]
    if (!thetaKind || !phiKind)
      assumptions.add(`Only one angle is given, so the other was taken as ${thetaKind ? 'φ = 0°' : 'θ = 90°'}.`)
    const valueOf = (kind: Coordinate | undefined, row: number): number | undefined =>
      kind && (coordinates[kind]?.[row] ?? fixed[kind])
    for (let row = 0; row < sheet.rowCount; row++) {
      const frequencyHz = valueOf('frequency', row)
      const key = `${frequencyHz} ${cutAt < 0 ? '' : sheet.cell(row, cutAt)}`
      const entry = builders.get(key) ?? { builder: new PartBuilder(), frequencyHz, basis }
      if (entry.builder.count === 0) builders.set(key, entry)
      const theta = valueOf(thetaKind, row) ?? 90
      const values = series.map((numbers) => numbers[row])
      entry.builder.add(
        sheet.lines[row],
        byElevation ? 90 - theta : theta,
        valueOf(phiKind, row) ?? 0,
        values,
        gains && amplitudeToDb(gains[row]),
      )
    }
  }
  const parts = [...builders.values()].map(({ builder, frequencyHz, basis }) => {
    const part = builder.part(frequencyHz)
    if (basis === 'x') fromLudwig(part)
    if (basis === 'left') assumptions.add(fromCircular(part))
    return part
  })
  const format = sheet.layout.header.some((name) => /^(db\w*|mag|re)\(|Gain ?Total/i.test(name))
    ? 'HFSS table'
    : 'Pattern table'
  return {
    format,
    content: content ?? 'magnitude',
    parts,
    headless: sheet.layout.header.length === 0,
    gainName: gainName ?? 'Gain',
    assumptions: [...assumptions, ...sheet.omissions()],
  }
}
