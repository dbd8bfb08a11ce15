import { lazy, memo, type ReactNode, Suspense, useEffect, useState } from 'react'
import type { Chart, LineChart } from '../../../design/charts'
import { drawCartesian } from '../../../formats/figure/drawing/cartesian'
import { drawPolar } from '../../../formats/figure/drawing/polar'
import type { Look } from '../../../formats/figure/drawing/shapes'
import type { Box } from '../../../formats/figure/frames'
import { useGesture } from '../../../store/design'
import { CartesianPlot } from './CartesianPlot'
import { PolarPlot } from './PolarPlot'
import { Shapes } from './Shapes'

const DrawnPlot = lazy(() => import('./DrawnPlot'))

const PAUSE_MS = 200

export interface PlotProps {
  chart: Chart
  area: Box
  look: Look
}

export interface LinePlotProps extends PlotProps {
  chart: LineChart
}

const RechartsPlot = memo(function RechartsPlot(props: LinePlotProps): ReactNode {
  return props.chart.kind === 'polar' ? <PolarPlot {...props} /> : <CartesianPlot {...props} />
})

/**
 * Recharts takes tens of milliseconds to redraw, which would hold up the figures and the 3D view. So new data is drawn
 * at once as plain shapes, and Recharts takes the same picture over when the edits pause.
 */
function LinePlot({ chart, area, look }: LinePlotProps): ReactNode {
  const { dragging } = useGesture()
  const [atRest, setAtRest] = useState(chart)
  useEffect(() => {
    if (dragging) return
    const timer = setTimeout(() => setAtRest(chart), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [chart, dragging])
  const moving = atRest !== chart
  return (
    <>
      <div data-stale={moving || undefined} style={moving ? { visibility: 'hidden' } : undefined}>
        <RechartsPlot chart={atRest} area={area} look={look} />
      </div>
      {moving && (
        <svg className="chart-layer">
          <Shapes shapes={(chart.kind === 'polar' ? drawPolar : drawCartesian)(chart, area, look)} />
        </svg>
      )}
    </>
  )
}

/** The picture alone. It is costly to draw, so the cursor and the handles live on layers above it. */
export const Plot = memo(function Plot({ chart, area, look }: PlotProps): ReactNode {
  if (chart.kind === 'cartesian' || chart.kind === 'polar') return <LinePlot chart={chart} area={area} look={look} />
  return (
    <Suspense>
      <DrawnPlot chart={chart} area={area} look={look} />
    </Suspense>
  )
})
