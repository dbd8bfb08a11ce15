import { lazy, memo, type ReactNode, Suspense } from 'react'
import type { Chart, LineChart } from '../../../design/charts'
import type { Look } from '../../../formats/figure/drawing/shapes'
import type { Box } from '../../../formats/figure/frames'
import { CartesianPlot } from './CartesianPlot'
import { PolarPlot } from './PolarPlot'

const DrawnPlot = lazy(() => import('./DrawnPlot'))

export interface PlotProps {
  chart: Chart
  area: Box
  look: Look
}

export interface LinePlotProps extends PlotProps {
  chart: LineChart
}

/** The picture alone. It is costly to draw, so the cursor and the handles live on layers above it. */
export const Plot = memo(function Plot({ chart, area, look }: PlotProps): ReactNode {
  if (chart.kind === 'cartesian') return <CartesianPlot chart={chart} area={area} look={look} />
  if (chart.kind === 'polar') return <PolarPlot chart={chart} area={area} look={look} />
  return (
    <Suspense>
      <DrawnPlot chart={chart} area={area} look={look} />
    </Suspense>
  )
})
