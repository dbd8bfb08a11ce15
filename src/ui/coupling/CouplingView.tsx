import { Download } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import type { Chart } from '../../design/charts'
import type { Sweep } from '../../design/coupling/sweeps'
import { ANGLE_RANGE_DEG } from '../../design/cuts/schema'
import { COUPLING_BAND_PERCENT, COUPLING_SCAN_DEG } from '../../design/studies/schema'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { select, useSelection } from '../../store/selection'
import { ChartView } from '../charts/ChartView'
import type { Pick } from '../charts/plot/Cursor'
import { Button } from '../kit/Button'
import { Segmented, SelectField } from '../kit/Field'
import { AngleField, NumberField } from '../kit/NumberField'
import { useJob, type Job } from '../kit/useJob'
import { ViewFrame } from '../kit/ViewFrame'
import { useStudy } from '../studies/settings'
import { exportTouchstone } from './exportPorts'
import { useViewOptions, type ViewOptions } from './viewOptions'
import './coupling.css'

const set = useViewOptions.setState

const PLOTS = [
  { value: 'smith', label: 'Smith chart' },
  { value: 'matrix', label: 'S-matrix' },
  { value: 'scan', label: 'Scan' },
  { value: 'frequency', label: 'Frequency' },
  { value: 'pattern', label: 'Ideal and coupled' },
] as const

interface PlotProps {
  job: Job<unknown>
  charts: (Chart | null | undefined)[]
  controls?: ReactNode
  onPick?(pick: Pick): void
}

function Plot({ job, charts, controls, onPick }: PlotProps): ReactNode {
  return (
    <ViewFrame job={job} controls={controls}>
      <div className="coupling-charts">
        {charts.map((chart, place) => chart && <ChartView key={place} chart={chart} onPick={onPick} />)}
      </div>
    </ViewFrame>
  )
}

function SweepPlot({ job, children }: { job: Job<Sweep>; children: ReactNode }): ReactNode {
  const match = useViewOptions((options) => options.match)
  const controls = (
    <>
      <SelectField
        label="Upper chart"
        layout="stacked"
        value={match}
        options={[
          { value: 'vswr', label: 'VSWR' },
          { value: 'impedance', label: 'Impedance' },
        ]}
        onChange={(value) => set({ match: value })}
      />
      {children}
    </>
  )
  return <Plot job={job} charts={[job.result?.[match], job.result?.gain]} controls={controls} />
}

function PlaneField(): ReactNode {
  const [{ phiDeg }, change] = useStudy('coupling')
  return (
    <AngleField
      label="Plane φ"
      layout="stacked"
      placeholder="beam’s"
      {...ANGLE_RANGE_DEG}
      value={phiDeg}
      onChange={(value) => change({ phiDeg: value })}
      onClear={() => change({ phiDeg: null })}
    />
  )
}

/** Selects the element whose point was clicked. */
function selectAt({ x, y, nearest }: Pick): void {
  const { layout } = useResults.getState()
  const ports = layout?.coupling.ports
  if (!layout || !ports || !nearest) return select([])
  const distances = ports.elements.map((_, port) =>
    Math.hypot(ports.reflection[2 * port] - x, ports.reflection[2 * port + 1] - y),
  )
  select([layout.ids[ports.elements[distances.indexOf(Math.min(...distances))]]])
}

function SmithPlot(): ReactNode {
  const selection = useSelection((state) => state.ids)
  const job = useJob(
    'couplingSmith',
    useMemo(() => [...selection], [selection]),
  )
  return <Plot job={job} charts={[job.result]} onPick={selectAt} />
}

function MatrixPlot(): ReactNode {
  const job = useJob('couplingMatrix', null)
  return <Plot job={job} charts={[job.result]} />
}

function ScanPlot(): ReactNode {
  const steeredDeg = useDesign((design) => design.beam.steering.phiDeg)
  const [{ phiDeg: chosenDeg, limitDeg }, change] = useStudy('coupling')
  const phiDeg = chosenDeg ?? steeredDeg
  const job = useJob(
    'couplingScan',
    useMemo(() => ({ phiDeg, limitDeg }), [phiDeg, limitDeg]),
  )
  return (
    <SweepPlot job={job}>
      <PlaneField />
      <AngleField
        label="Scan to ±"
        layout="stacked"
        {...COUPLING_SCAN_DEG}
        value={limitDeg}
        onChange={(value) => change({ limitDeg: value })}
      />
    </SweepPlot>
  )
}

function FrequencyPlot(): ReactNode {
  const [{ spanPercent }, change] = useStudy('coupling')
  const job = useJob(
    'couplingBand',
    useMemo(() => ({ spanPercent }), [spanPercent]),
  )
  return (
    <SweepPlot job={job}>
      <NumberField
        label="Band ±"
        layout="stacked"
        unit="%"
        step={1}
        {...COUPLING_BAND_PERCENT}
        value={spanPercent}
        onChange={(value) => change({ spanPercent: value })}
      />
      <Button icon={Download} title="Saves the S-matrix over this band" onClick={() => exportTouchstone(spanPercent)}>
        Touchstone
      </Button>
    </SweepPlot>
  )
}

function PatternPlot(): ReactNode {
  const [{ phiDeg }] = useStudy('coupling')
  const job = useJob('couplingComparison', phiDeg)
  return <Plot job={job} charts={[job.result]} controls={<PlaneField />} />
}

const COMPONENTS: Record<ViewOptions['plot'], () => ReactNode> = {
  smith: SmithPlot,
  matrix: MatrixPlot,
  scan: ScanPlot,
  frequency: FrequencyPlot,
  pattern: PatternPlot,
}

export default function CouplingView(): ReactNode {
  const plot = useViewOptions((options) => options.plot)
  const Shown = COMPONENTS[plot]
  return (
    <div className="coupling-view">
      <Segmented
        label="Coupling plot"
        layout="bare"
        value={plot}
        options={PLOTS}
        onChange={(value) => set({ plot: value })}
      />
      <Shown />
    </div>
  )
}
