import type { ReactNode } from 'react'
import { useResults } from '../../../store/results'
import { Placeholder } from '../../kit/Feedback'
import { ChartView } from '../ChartView'

interface CutChartsProps {
  kinds: ('polar' | 'cartesian')[]
  compact?: boolean
}

export function CutCharts({ kinds, compact }: CutChartsProps): ReactNode {
  const results = useResults(({ pattern }) => pattern?.cuts)
  const problem = useResults((state) => state.problem)
  if (!results) return <Placeholder>{problem ?? 'Computing…'}</Placeholder>
  if (results.cartesian.traces.length === 0)
    return <Placeholder>There are no cuts. Add one in the Cuts view.</Placeholder>
  return (
    <div className="cut-charts" data-half={results.polar.upperHalf || undefined}>
      {kinds.map((kind) => (
        <ChartView key={kind} chart={results[kind]} compact={compact} legend={kind === kinds.at(-1)} />
      ))}
    </div>
  )
}
