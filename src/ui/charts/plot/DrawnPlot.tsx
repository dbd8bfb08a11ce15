import type { ReactNode } from 'react'
import { drawPlot } from '../../../formats/figure/svg'
import type { PlotProps } from './Plot'
import { Shapes } from './Shapes'

/** A map or a Smith chart, which Recharts does not have, drawn just as it is exported. */
export default function DrawnPlot({ chart, area, look }: PlotProps): ReactNode {
  return (
    <svg className="chart-layer">
      <Shapes shapes={drawPlot(chart, area, look)} />
    </svg>
  )
}
