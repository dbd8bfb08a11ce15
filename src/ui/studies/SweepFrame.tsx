import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Sweep } from '../../design/studies/sweeps'
import { axisTitle } from '../../formats/figure/scales'
import { columnsToCsv } from '../../formats/figure/csv'
import { ChartView } from '../charts/ChartView'
import { Button } from '../kit/Button'
import { download, fileName } from '../kit/download'
import type { Job } from '../kit/useJob'
import { ViewFrame } from '../kit/ViewFrame'

function saveTable(name: string, { charts }: Sweep): void {
  const [
    {
      x,
      traces: [first],
    },
  ] = charts
  const columns = charts.flatMap(({ y, traces }) =>
    traces.map((trace) => ({ header: axisTitle({ label: trace.label, unit: y.unit }), values: trace.y })),
  )
  download(fileName(name, 'csv'), columnsToCsv([{ header: axisTitle(x), values: first.x }, ...columns]))
}

/** The figures against whatever is swept, under the sweep's own fields. */
export function SweepFrame({ name, job, children }: { name: string; job: Job<Sweep>; children: ReactNode }): ReactNode {
  const { result, state } = job
  const controls = (
    <>
      {children}
      <Button
        icon={Download}
        aria-label="Export the whole sweep as CSV"
        disabled={!result || state !== 'final'}
        onClick={() => result && saveTable(name, result)}
      >
        CSV
      </Button>
    </>
  )
  return (
    <ViewFrame controls={controls} job={job}>
      <div className="chart-grid">
        {result?.charts.map((chart) => (
          <ChartView key={chart.title} chart={chart} />
        ))}
      </div>
    </ViewFrame>
  )
}
