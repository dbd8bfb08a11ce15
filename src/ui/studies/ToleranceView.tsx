import { SlidersHorizontal } from 'lucide-react'
import { type ReactNode, useMemo } from 'react'
import { MAX_PHASE_ERROR_DEG, MAX_SEED, SIDELOBE_LIMIT_DB } from '../../design/studies/schema'
import { fixed } from '../../design/wording'
import { MAX_AMPLITUDE_ERROR_DB, MAX_RUNS } from '../../engine/studies/limits'
import { useResults } from '../../store/results'
import { ChartView } from '../charts/ChartView'
import { ScaleFields } from '../charts/cuts/ScaleFields'
import { useCuts } from '../charts/cuts/settings'
import { Button } from '../kit/Button'
import { Readout } from '../kit/Feedback'
import { SelectField } from '../kit/Field'
import { AngleField, NumberField } from '../kit/NumberField'
import { Popover } from '../kit/Popover'
import { ViewFrame } from '../kit/ViewFrame'
import { useStudy, useStudyJob } from './settings'
import { SpreadTable } from './SpreadTable'
import './studies.css'

const ERROR = {
  layout: 'stacked',
  min: 0,
  hint: 'Three standard deviations of a Gaussian error on each element',
} as const
const RUNS = { layout: 'stacked', integer: true, min: 1, max: MAX_RUNS } as const

function ToleranceFields(): ReactNode {
  const [study, change] = useStudy('tolerance')
  const cuts = useResults(({ pattern }) => pattern?.cuts.cuts)
  const options = (cuts ?? []).map(({ label }, place) => ({ value: String(place), label }))
  return (
    <>
      <AngleField
        label="Phase error ±"
        {...ERROR}
        max={MAX_PHASE_ERROR_DEG}
        value={study.phaseDeg}
        onChange={(phaseDeg) => change({ phaseDeg })}
      />
      <NumberField
        label="Level error ±"
        {...ERROR}
        unit="dB"
        max={MAX_AMPLITUDE_ERROR_DB}
        value={study.amplitudeDb}
        onChange={(amplitudeDb) => change({ amplitudeDb })}
      />
      <NumberField label="Runs" {...RUNS} value={study.runs} onChange={(runs) => change({ runs })} />
      <NumberField
        label="Seed"
        layout="stacked"
        integer
        min={0}
        max={MAX_SEED}
        value={study.seed}
        onChange={(seed) => change({ seed })}
      />
      <Popover label="More tolerance settings" trigger={<Button icon={SlidersHorizontal}>More</Button>}>
        <SelectField
          label="Cut"
          layout="stacked"
          value={String(study.cut)}
          options={options}
          onChange={(cut) => change({ cut: Number(cut) })}
        />
        <ScaleFields levelsOnly />
        <NumberField
          label="Sidelobe limit"
          hint="Counts the runs whose sidelobes all stay under this level"
          layout="stacked"
          unit="dB"
          placeholder="none"
          {...SIDELOBE_LIMIT_DB}
          value={study.sidelobeLimitDb}
          onChange={(sidelobeLimitDb) => change({ sidelobeLimitDb })}
          onClear={() => change({ sidelobeLimitDb: null })}
        />
        <NumberField
          label="Most runs to analyse for the figures"
          hint="Each takes as long as the design’s own figures"
          {...RUNS}
          value={study.analysedRuns}
          onChange={(analysedRuns) => change({ analysedRuns })}
        />
      </Popover>
    </>
  )
}

/** The envelope is quick and the figures are slow, so each has a job of its own. */
export default function ToleranceView(): ReactNode {
  const [study] = useStudy('tolerance')
  const envelope = useStudyJob('toleranceEnvelope', study, useCuts())
  const { phaseDeg, amplitudeDb, seed } = study
  const runs = Math.min(study.runs, study.analysedRuns)
  const errors = useMemo(() => ({ phaseDeg, amplitudeDb, seed, runs }), [phaseDeg, amplitudeDb, seed, runs])
  const spread = useStudyJob('toleranceSpread', errors)
  const jobs = [envelope, spread]
  const both = {
    ...(envelope.state === 'final' ? spread : envelope),
    problem: envelope.problem ?? spread.problem,
    cancel: () => jobs.forEach((job) => job.state === 'computing' && job.cancel()),
    resume: () => jobs.forEach((job) => job.state === 'cancelled' && job.resume()),
  }
  const drawn = envelope.result?.drawn
  return (
    <ViewFrame controls={<ToleranceFields />} job={both}>
      <div className="study">
        {envelope.result && <ChartView chart={envelope.result.chart} />}
        <div className="stack" data-stale={spread.state !== 'final' || undefined}>
          {spread.result && <SpreadTable spread={spread.result} limitDb={study.sidelobeLimitDb} />}
          {drawn && (
            <Readout
              rows={[
                {
                  label: 'Errors as drawn (3σ)',
                  value: `±${fixed(drawn.phaseDeg, 2)}°, ±${fixed(drawn.amplitudeDb, 2)} dB`,
                },
              ]}
            />
          )}
        </div>
      </div>
      <div className="chart-grid study-below" data-stale={spread.state !== 'final' || undefined}>
        {spread.result?.charts.map((chart) => (
          <ChartView key={chart.title} chart={chart} legend={false} />
        ))}
      </div>
    </ViewFrame>
  )
}
