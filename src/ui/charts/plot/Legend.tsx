import { groups } from 'd3-array'
import type { ReactNode } from 'react'
import type { Chart } from '../../../design/charts'
import { drawSwatch, legendEntries, type Swatch, SWATCH_EMS } from '../../../formats/figure/drawing/legend'
import { useTheme } from '../../../store/theme'
import { Shapes } from './Shapes'

const EM = 11

/** A sample of a trace's line. */
export function Sample(swatch: Swatch): ReactNode {
  const { theme } = useTheme()
  return (
    <svg className="chart-sample" width={SWATCH_EMS * EM} height={EM} aria-hidden>
      <Shapes shapes={[drawSwatch(swatch, [0, EM / 2], { theme, em: EM })]} />
    </svg>
  )
}

const MOST_ENTRIES = 24
const MOST_SAMPLES = 4

export function Legend({ chart, compact }: { chart: Chart; compact?: boolean }): ReactNode {
  const entries = groups(legendEntries(chart), ({ group }, index) => (compact && group) || index)
  if (entries.length === 0) return null
  return (
    <ul className="chart-legend" aria-label="Legend">
      {entries.slice(0, MOST_ENTRIES).map(([key, members]) => (
        <li key={key} title={members.map(({ label }) => label).join('\n')}>
          {members.slice(0, MOST_SAMPLES).map((swatch) => (
            <Sample key={swatch.place} {...swatch} />
          ))}
          <span>{typeof key === 'string' ? key : members[0].label}</span>
        </li>
      ))}
      {entries.length > MOST_ENTRIES && <li>and {entries.length - MOST_ENTRIES} more</li>}
    </ul>
  )
}
