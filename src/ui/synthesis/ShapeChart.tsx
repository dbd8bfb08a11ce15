import { useMemo, type ReactNode } from 'react'
import { describeCompliance, describeDepth } from '../../design/beam/labels'
import type { Monopulse } from '../../design/beam/monopulse'
import type { LineChart } from '../../design/charts'
import { fixed, significant } from '../../design/wording'
import { useDesign } from '../../store/design'
import { cancelComputing, recompute, useResults } from '../../store/results'
import { ChartView, type ChartViewProps } from '../charts/ChartView'
import { Busy, Note, Placeholder } from '../kit/Feedback'
import './synthesis.css'

function describeMonopulse({ differencePeakDb, nullDb, slopePerDeg }: Monopulse): string {
  const slope = significant(slopePerDeg, 3)
  return `The difference peaks at ${fixed(differencePeakDb, 2)} dB and its null is ${describeDepth(nullDb)}. Δ/Σ grows by ${slope} per degree.`
}

/** How the solve stands, or what came of it. */
function Verdict(): ReactNode {
  const { state, progress, layout, pattern } = useResults()
  const { compliance, monopulse } = pattern?.beam ?? {}
  const problem = layout?.beam.problems[0]
  if (state === 'cancelled') {
    return (
      <Note level="warning">
        Cancelled: this pattern is out of date.{' '}
        <button type="button" className="link" onClick={recompute}>
          Solve again
        </button>
      </Note>
    )
  }
  if (progress) return <Busy {...progress} onCancel={cancelComputing} />
  if (problem) return <Note level="warning">{problem}</Note>
  if (compliance) return <Note level={compliance.met ? 'info' : 'warning'}>{describeCompliance(compliance)}</Note>
  return monopulse && <Note>{describeMonopulse(monopulse)}</Note>
}

interface ShapeChartProps extends Pick<ChartViewProps, 'handles' | 'onPick'> {
  /** Adds what the user is drawing to the pattern's chart. */
  overlay?(chart: LineChart): LineChart
  children?: ReactNode
}

export function ShapeChart({ overlay, children, ...editing }: ShapeChartProps): ReactNode {
  const pattern = useResults((results) => results.pattern?.beam.chart)
  const problem = useResults((results) => results.problem)
  const shape = useDesign((design) => design.beam.shape)
  const chart = useMemo(() => (pattern && overlay ? overlay(pattern) : pattern), [pattern, overlay])
  return (
    <div className="shaping">
      <div className="shaping-chart">
        {chart ? (
          <ChartView chart={chart} {...editing} />
        ) : (
          <Placeholder>{problem ?? 'There is no pattern to show yet.'}</Placeholder>
        )}
      </div>
      {shape !== 'profile' && (
        <div className="shaping-verdict" role="status">
          <Verdict />
        </div>
      )}
      {children}
    </div>
  )
}
