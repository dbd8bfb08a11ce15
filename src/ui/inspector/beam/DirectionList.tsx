import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Design } from '../../../design/document'
import { edit, useDesign } from '../../../store/design'
import { IconButton } from '../../kit/Button'
import { AngleField, NumberField } from '../../kit/NumberField'
import './beam.css'

export interface Column<Key> {
  key: Key
  heading: string
  unit: '°' | 'dB'
  min: number
  max: number
  hint?: string
}

interface DirectionListProps<Key extends string> {
  /** What one row is, such as "Null". */
  noun: string
  /** The number of the first row. */
  first?: number
  select(design: Design): Record<Key, number>[]
  columns: Column<Key>[]
  /** What came of a row, to show under it. */
  outcome(index: number): ReactNode
}

/** A small table of nulls or beams. */
export function DirectionList<Key extends string>(props: DirectionListProps<Key>): ReactNode {
  const { noun, first = 1, select, columns, outcome } = props
  const rows = useDesign(select)
  if (rows.length === 0) return null
  return (
    <div className="direction-list">
      <div className="direction-row soft" aria-hidden>
        {columns.map(({ key, heading, hint }) => (
          <span key={key} title={hint}>
            {heading}
          </span>
        ))}
        <span />
      </div>
      {rows.map((row, index) => (
        <div key={index} role="group" aria-label={`${noun} ${first + index}`}>
          <div className="direction-row">
            {columns.map(({ key, heading, unit, min, max }) => {
              const field = {
                label: heading,
                layout: 'bare' as const,
                value: row[key],
                onChange: (value: number) => edit((draft) => (select(draft)[index][key] = value)),
                min,
                max,
              }
              return unit === '°' ? (
                <AngleField key={key} {...field} />
              ) : (
                <NumberField key={key} unit={unit} step={1} {...field} />
              )
            })}
            <IconButton
              icon={X}
              label={`Remove ${noun.toLowerCase()} ${first + index}`}
              onClick={() => edit((draft) => select(draft).splice(index, 1))}
            />
          </div>
          {outcome(index)}
        </div>
      ))}
    </div>
  )
}
