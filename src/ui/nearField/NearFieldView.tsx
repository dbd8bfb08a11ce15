import { useMemo, useState, type ReactElement } from 'react'
import { lineChart, METHOD, planeChart, profileColumns } from '../../design/nearField/charts'
import type { LineField, PlaneField } from '../../design/nearField/sampling'
import type { Layout } from '../../design/results'
import { vectorAt } from '../../engine/vector'
import { columnsToCsv } from '../../formats/figure/csv'
import { useDesign, useGesture } from '../../store/design'
import { useResults } from '../../store/results'
import { ChartView } from '../charts/ChartView'
import { Button } from '../kit/Button'
import { download, fileName } from '../kit/download'
import { Note, Placeholder } from '../kit/Feedback'
import { Segmented } from '../kit/Field'
import { useLengthUnits } from '../kit/NumberField'
import { Popover } from '../kit/Popover'
import { useJob } from '../kit/useJob'
import { ViewFrame } from '../kit/ViewFrame'
import { lengthsText } from '../scene/editor/readouts'
import { LevelFields, LineFields, MorePlaneFields, PlaneFields, QuantityField } from './fields'
import { nearFieldLine, planeRequest } from './places'
import { useSteady } from './useSteady'
import './nearField.css'

const PLACES = [
  { value: 'plane', label: 'Plane' },
  { value: 'line', label: 'Line' },
] as const

const COARSE = 'Samples are over λ/2 apart, so fine detail and phase are aliased: use a smaller plane or more samples.'

function Result({ field }: { field: PlaneField | LineField }): ReactElement {
  const name = useDesign((design) => design.name)
  const settings = useDesign((design) => design.settings)
  const { quantity, rangeDb } = useDesign((design) => design.views.nearField)
  const { unit, factor } = useLengthUnits()
  const chart = useMemo(() => {
    const look = { name, settings, unit, factor, rangeDb }
    return 'plane' in field ? planeChart(field, quantity, look) : lineChart(field, quantity, look)
  }, [field, quantity, name, settings, unit, factor, rangeDb])
  const saveAs = `near field ${'plane' in field ? 'plane' : 'line'}`
  const coarse = 'plane' in field && field.coarse
  return (
    <div className="near-field">
      <ChartView
        chart={chart}
        legend={false}
        onCsv={() => download(fileName(saveAs, 'csv'), columnsToCsv(profileColumns(field, settings)))}
      />
      <Note level={coarse ? 'warning' : 'info'}>
        The peak, 0 dB, is at {lengthsText(vectorAt(field.points, field.peakIndex))}.{' '}
        {coarse ? COARSE : `The field is the ${METHOD}, so it is rough within a wavelength or so of an element.`}
      </Note>
    </div>
  )
}

function Page({ layout }: { layout: Layout }): ReactElement {
  const [place, setPlace] = useState<(typeof PLACES)[number]['value']>('plane')
  const design = useDesign((whole) => whole)
  const dragging = useGesture((gesture) => gesture.dragging)
  const onPlane = planeRequest(design, layout, dragging)
  const onLine = { line: nearFieldLine(design, layout), component: onPlane.component }
  const job = useJob(
    place === 'plane' ? 'nearFieldPlane' : 'nearFieldLine',
    useSteady(place === 'plane' ? onPlane : onLine),
  )
  const controls = (
    <>
      <Segmented
        label="Sampled on"
        layout="stacked"
        value={place}
        options={PLACES}
        onChange={(value) => setPlace(value)}
      />
      <QuantityField layout="stacked" />
      {place === 'plane' && <PlaneFields plane={onPlane.plane} layout="stacked" />}
      <Popover
        trigger={<Button>{place === 'plane' ? 'More…' : 'Ends of the line…'}</Button>}
        label="Near-field settings"
      >
        {place === 'plane' ? <MorePlaneFields plane={onPlane.plane} /> : <LineFields line={onLine.line} />}
        <LevelFields />
      </Popover>
    </>
  )
  return (
    <ViewFrame controls={controls} job={job}>
      {job.result && <Result field={job.result} />}
    </ViewFrame>
  )
}

export default function NearFieldView(): ReactElement {
  const layout = useResults((results) => results.layout)
  const problem = useResults((results) => results.problem)
  return layout ? <Page layout={layout} /> : <Placeholder>{problem ?? 'Computing…'}</Placeholder>
}
