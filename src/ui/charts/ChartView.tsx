import { ZoomOut } from 'lucide-react'
import { type ReactNode, useMemo, useState } from 'react'
import type { Chart } from '../../design/charts'
import { frameOf } from '../../formats/figure/frames'
import { scaleOf, seriesOf } from '../../formats/figure/scales'
import { useTheme } from '../../store/theme'
import { IconButton } from '../kit/Button'
import type { MenuItem } from '../kit/Menu'
import type { ChartFormat } from './chartFiles'
import './charts.css'
import { ExportMenu } from './ExportMenu'
import { Cursor, type Pick } from './plot/Cursor'
import { type Handle, Handles } from './plot/Handles'
import { Legend } from './plot/Legend'
import { Plot } from './plot/Plot'
import { useArea } from './plot/useArea'
import { useThrottled } from './plot/useThrottled'

export interface ChartViewProps {
  chart: Chart
  /** In pixels. Without it, the chart fills its parent. */
  height?: number
  /** For a side panel: no heading in sight, and the buttons over a corner of the plot. */
  compact?: boolean
  /** Leave the legend out where a chart beside this one has the same. */
  legend?: boolean
  handles?: Handle[]
  /** Hears of a click, or of Enter at the keyboard's cursor. */
  onPick?(pick: Pick): void
  /** The same with Alt held. */
  onAltPick?(pick: Pick): void
  /** Takes over the CSV export, where there is more to save than the chart shows. */
  onCsv?(): void | Promise<void>
  /** Further entries for the export menu. */
  moreExports?: MenuItem[]
}

/** Text is a size smaller on a chart narrower than this. */
const NARROW_PIXELS = 460
/** Zooming stops at this share of the whole range. */
const DEEPEST_ZOOM = 1e-6

/** The chart between two values of x, as far as they lie within its range. */
function zoomedTo(chart: Chart, range: [number, number] | null): Chart {
  if (chart.kind !== 'cartesian' || !range) return chart
  const whole = scaleOf(chart.x, seriesOf(chart, 'x'), 10)
  const [min, max] = [Math.max(whole.min, range[0]), Math.min(whole.max, range[1])]
  const share = (max - min) / (whole.max - whole.min)
  if (share < DEEPEST_ZOOM || share >= 1) return chart
  return { ...chart, square: false, x: { ...chart.x, min, max, step: undefined } }
}

/** Any chart, with its cursor, zoom, legend and export menu. Give it the same `chart` object until the data changes. */
export function ChartView(props: ChartViewProps): ReactNode {
  const { height, compact, legend = true, handles, onPick, onAltPick, onCsv, moreExports } = props
  const { theme } = useTheme()
  const [area, areaRef] = useArea()
  const [zoom, setZoom] = useState<[number, number] | null>(null)
  const whole = useThrottled(props.chart)
  const chart = useMemo(() => zoomedTo(whole, zoom), [whole, zoom])
  const em = area && area.width < NARROW_PIXELS ? 10.5 : 12
  const look = useMemo(() => ({ theme, em }), [theme, em])
  const frame = useMemo(() => area && frameOf(chart, area, em), [chart, area, em])

  async function save(format: ChartFormat): Promise<void> {
    if (format === 'csv' && onCsv) return onCsv()
    const { saveChart } = await import('./chartFiles')
    return saveChart(chart, format)
  }

  return (
    <figure
      className="chart"
      aria-label={chart.title}
      data-kind={chart.kind}
      data-compact={compact || undefined}
      style={{ height }}
    >
      <div className="chart-head">
        {!compact && (
          <div className="chart-heading">
            <b title={chart.title}>{chart.title}</b>
            <span title={chart.subtitle}>{chart.subtitle}</span>
          </div>
        )}
        {chart !== whole && <IconButton icon={ZoomOut} label="Reset zoom" onClick={() => setZoom(null)} />}
        <ExportMenu subject={chart.title} formats={['png', 'svg', 'csv']} onSave={save} more={moreExports} />
      </div>
      <div className="chart-area" ref={areaRef} style={{ fontSize: em }}>
        {area && frame && (
          <>
            <div className="chart-layer" aria-hidden>
              <Plot chart={chart} area={area} look={look} />
            </div>
            <Cursor
              {...{ chart, frame, area, theme, onPick, onAltPick }}
              onZoom={chart.kind === 'cartesian' ? setZoom : undefined}
            />
            {handles && <Handles handles={handles} frame={frame} theme={theme} />}
          </>
        )}
      </div>
      {legend && <Legend chart={chart} compact={compact} />}
    </figure>
  )
}
