import { useState, type ReactNode } from 'react'
import { counted, formatLength, significant } from '../../design/wording'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../../engine/elements/registry'
import type { ElementTypeName } from '../../engine/elements/types'
import type { RowFilter, TablePreview } from '../../formats/preview/table'
import { currentDesign, useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { ChartView } from '../charts/ChartView'
import { Readout } from '../kit/Feedback'
import { CheckField, Segmented, SelectField } from '../kit/Field'
import { FrequencyField } from '../kit/NumberField'
import { applyWeights, openTable } from './apply'
import { ColumnTable } from './ColumnTable'
import { ImportFrame, type Importing } from './ImportFrame'

/** In wavelengths. */
const WIDEST_LIKELY_SPACING = 10
const ALL_ROWS = 'all'
const PRESENT = 'present'
const DECIMAL_MARKS = [
  { value: ',', label: 'Decimal mark' },
  { value: '.', label: 'Thousands' },
] as const
const TYPE_OPTIONS = ELEMENT_TYPE_NAMES.filter((type) => type !== 'interp').map((value) => ({
  value,
  label: ELEMENT_TYPES[value].label,
}))

function FilterField({ filter, choices: { keep = [] }, choose }: Importing & { filter: RowFilter }): ReactNode {
  const { column, name, values } = filter
  const chosen = keep.find((entry) => entry.column === column)
  const options = values.map(({ value, rows }) => ({
    value: `=${value}`,
    label: `${value || '(empty)'} (${counted(rows, 'row')})`,
  }))
  const others = keep.filter((entry) => entry !== chosen)
  return (
    <SelectField
      label={`Keep ${name}`}
      value={chosen ? `=${chosen.value}` : ALL_ROWS}
      options={[{ value: ALL_ROWS, label: 'All' }, ...options]}
      onChange={(value) =>
        choose({ keep: value === ALL_ROWS ? others : [...others, { column, value: value.slice(1) }] })
      }
    />
  )
}

export function TableImport({ table, ...importing }: Importing & { table: TablePreview }): ReactNode {
  const { choices, choose, reader, fileName } = importing
  // Choosing one column does not settle the file's other doubts, so they stay in sight.
  const [{ doubts, markInDoubt }] = useState(table)
  const [frequencyHz, setFrequencyHz] = useState(currentDesign().settings.designFrequencyHz)
  const [type, setType] = useState<ElementTypeName | typeof PRESENT>(PRESENT)
  const presentName = useDesign((design) => design.elements[0].name)
  const presentCount = useResults((results) => results.layout?.array.count ?? 0)
  const { keptCount, rowCount, holds } = table
  const wavelength = useDesign((design) => design.settings.velocity) / frequencyHz
  const spanM = (table.span?.length ?? 0) * (table.span?.inWavelengths ? wavelength : 1)
  const span = `${formatLength(spanM)}, ${Number(significant(spanM / wavelength, 3)).toLocaleString('en')} λ`
  const sparse =
    spanM / wavelength > WIDEST_LIKELY_SPACING * Math.max(1, keptCount - 1) ** (table.span?.isLine ? 1 : 0.5)
  const misfit = holds === 'weights' && keptCount !== presentCount
  const warnings = [
    ...(table.fault ? [table.fault] : []),
    ...(misfit
      ? [`The table has ${counted(keptCount, 'weight')}, but the array has ${counted(presentCount, 'element')}.`]
      : []),
    ...new Set([...doubts, ...table.doubts].map((doubt) => `${doubt.split('\n')[0]} Check the choice below.`)),
    ...table.warnings,
    ...(sparse && table.warnings.length === 0
      ? ['The elements are many wavelengths apart. Check the frequency and the positions’ unit.']
      : []),
  ]
  const action =
    holds === 'weights'
      ? { label: 'Apply the weights', disabled: misfit, run: () => applyWeights(reader, choices, fileName) }
      : {
          label: 'Open as a new array',
          disabled: holds === 'nothing',
          run: () => openTable(reader, choices, frequencyHz, type === PRESENT ? undefined : type),
        }
  const other = table.couldBePattern ? { label: 'Read as a pattern', change: { as: 'pattern' as const } } : undefined
  const rows =
    keptCount === rowCount
      ? rowCount.toLocaleString('en')
      : `${keptCount.toLocaleString('en')} of ${rowCount.toLocaleString('en')}`
  return (
    <ImportFrame
      importing={importing}
      action={action}
      other={other}
      warnings={warnings}
      assumptions={table.assumptions}
    >
      <ColumnTable
        table={table}
        columns={choices.columns ?? table.columns}
        onChange={(columns) => choose({ columns })}
      />
      <div className="import-panes">
        {table.plan && <ChartView chart={table.plan} height={220} compact legend={false} />}
        <div className="stack">
          <Readout
            rows={[
              { label: holds === 'weights' ? 'Weights' : 'Elements', value: rows },
              ...(table.span ? [{ label: 'Span', value: span }] : []),
            ]}
          />
          {table.filters.map((filter) => (
            <FilterField key={filter.column} filter={filter} {...importing} />
          ))}
          {markInDoubt && (
            <Segmented
              label="A comma is"
              value={choices.decimalMark ?? ','}
              options={DECIMAL_MARKS}
              onChange={(decimalMark) => choose({ decimalMark })}
            />
          )}
          {holds === 'elements' && <FrequencyField label="Frequency" value={frequencyHz} onChange={setFrequencyHz} />}
          {holds === 'elements' && !table.hasTypes && (
            <SelectField
              label="Element"
              value={type}
              options={[{ value: PRESENT, label: `As now: ${presentName}` }, ...TYPE_OPTIONS]}
              onChange={(value) => setType(value)}
            />
          )}
          {table.geocentric && (
            <CheckField
              label="Turn to east, north and up"
              checked={choices.level ?? false}
              onChange={(level) => choose({ level })}
            />
          )}
        </div>
      </div>
    </ImportFrame>
  )
}
