import { useMemo, type ReactElement } from 'react'
import { lineChart, METHOD, planeChart, profileColumns, type ChartLook } from '../../design/nearField/charts'
import type { Profile } from '../../design/nearField/sampling'
import type { Layout } from '../../design/results'
import { significant } from '../../design/wording'
import { vectorAt } from '../../engine/vector'
import { columnsToCsv } from '../../formats/figure/csv'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { ChartView } from '../charts/ChartView'
import { Button } from '../kit/Button'
import { download, fileName } from '../kit/download'
import { Note, Placeholder } from '../kit/Feedback'
import { useLengthUnits } from '../kit/NumberField'
import { Popover } from '../kit/Popover'
import { useJob } from '../kit/useJob'
import { ViewFrame } from '../kit/ViewFrame'
import { LineFields, MorePlaneFields, PlaneFields } from './fields'
import { componentOf, nearFieldLine, nearFieldPlane } from './places'
import { usePlaneField, useSteady } from './usePlaneField'
import './nearField.css'

function Charts({ layout }: { layout: Layout }): ReactElement {
  const design = useDesign((whole) => whole)
  const { settings } = design
  const { quantity, rangeDb } = design.views.nearField
  const { unit, factor } = useLengthUnits()
  const [plane, line] = [nearFieldPlane(design, layout), nearFieldLine(design, layout)]
  const planeJob = usePlaneField(layout)
  const lineJob = useJob('nearFieldLine', useSteady({ line, component: componentOf(design) }))
  const [onPlane, onLine] = [planeJob.result, lineJob.result]

  const look = useMemo((): ChartLook => ({ settings, unit, factor, rangeDb }), [settings, unit, factor, rangeDb])
  const map = useMemo(() => onPlane && planeChart(onPlane, quantity, look), [onPlane, quantity, look])
  const trace = useMemo(() => onLine && lineChart(onLine, quantity, look), [onLine, quantity, look])
  const save = (part: string, profile: Profile): void =>
    download(fileName(part, 'csv'), columnsToCsv(profileColumns(profile, settings)))
  const peakOf = ({ points, peakIndex }: Profile): string =>
    `${vectorAt(points, peakIndex)
      .map((length) => significant(Math.round((1e4 * length) / factor) / 1e4, 4))
      .join(', ')} ${unit}`

  const controls = (
    <>
      <PlaneFields plane={plane} layout="stacked" />
      <Popover trigger={<Button>Plane…</Button>} label="Plane">
        <MorePlaneFields plane={plane} />
      </Popover>
      <Popover trigger={<Button>Line…</Button>} label="Line">
        <LineFields line={line} />
      </Popover>
    </>
  )
  // Each chart shows its own problem, so that the other stays in sight.
  const job = { ...(planeJob.state === 'final' ? lineJob : planeJob), problem: null }
  return (
    <ViewFrame controls={controls} job={job}>
      <div className="near-field">
        {map && onPlane ? (
          <ChartView chart={map} onCsv={() => save('near field plane', onPlane)} />
        ) : (
          <Placeholder>{planeJob.problem}</Placeholder>
        )}
        {trace && onLine ? (
          <ChartView chart={trace} legend={false} onCsv={() => save('near field line', onLine)} />
        ) : (
          <Placeholder>{lineJob.problem}</Placeholder>
        )}
        <Note>
          The near field is the {METHOD}, at its own distance and angle; it is rough within a wavelength or so of an
          element.
          {onPlane && ` The plane's 0 dB is at ${peakOf(onPlane)}.`}
          {onLine && ` The line's 0 dB is at ${peakOf(onLine)}.`}
          {onPlane?.coarse &&
            ' Samples on the plane are over λ/2 apart, so fine detail and phase are aliased: use a smaller plane or more samples.'}
        </Note>
      </div>
    </ViewFrame>
  )
}

export default function NearFieldView(): ReactElement {
  const layout = useResults((results) => results.layout)
  const problem = useResults((results) => results.problem)
  return layout ? <Charts layout={layout} /> : <Placeholder>{problem ?? 'Computing…'}</Placeholder>
}
