import { lazy, memo, type ReactNode, Suspense, useState } from 'react'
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

/** Recharts takes tens of milliseconds to redraw. It sits a drag out, and the same picture is drawn as plain shapes. */
function LinePlot({ chart, area, look }: LinePlotProps): ReactNode {
  const { dragging } = useGesture()
  const [atRest, setAtRest] = useState(chart)
  if (!dragging && atRest !== chart) setAtRest(chart)
  const moving = atRest !== chart
  return (
    <>
      <div style={moving ? { visibility: 'hidden' } : undefined}>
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
