import type { ReactNode } from 'react'
import { directionAt } from '../../../design/cuts/planes'
import { useDesignStore } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Placeholder } from '../../kit/Feedback'
import { ChartView } from '../ChartView'
import { useNullPlacing } from './placeNull'

const FIELD_EXPORT = [
  { label: 'CSV of the complex field', run: () => void import('./exports').then(({ saveCuts }) => saveCuts()) },
]

interface CutChartsProps {
  kinds: ('polar' | 'cartesian')[]
  compact?: boolean
}

export function CutCharts({ kinds, compact }: CutChartsProps): ReactNode {
  const results = useResults(({ pattern }) => pattern?.cuts)
  const problem = useResults((state) => state.problem)
  // Another design starts without the last one's zoom.
  const opening = useDesignStore((state) => state.opening)
  const placing = useNullPlacing(({ x, nearest }) => {
    const cut = results?.cuts[nearest?.trace ?? 0] ?? results?.cuts[0]
    return cut ? directionAt(cut.plane, x) : null
  })
  if (!results) return <Placeholder>{problem ?? 'Computing…'}</Placeholder>
  if (results.cartesian.traces.length === 0)
    return <Placeholder>There are no cuts. Add one in the Cuts view.</Placeholder>
  return (
    <div key={opening} className="cut-charts" data-half={results.polar.upperHalf || undefined}>
      {kinds.map((kind) => (
        <ChartView
          key={kind}
          chart={results[kind]}
          compact={compact}
          legend={kind === kinds.at(-1)}
          moreExports={FIELD_EXPORT}
          {...placing}
        />
      ))}
    </div>
  )
}
