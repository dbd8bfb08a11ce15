import { useMemo, useState, type ReactNode } from 'react'
import type { LineChart } from '../../design/charts'
import { analysisConditions } from '../../design/settings'
import { fixed, formatFrequency } from '../../design/wording'
import { standInFrequency } from '../../engine/elements/table/frequency'
import type { MeasuredCut } from '../../formats/patterns/cuts'
import type { Boresight, PatternPreview } from '../../formats/preview/pattern'
import { useDesign } from '../../store/design'
import { ChartView } from '../charts/ChartView'
import { Readout } from '../kit/Feedback'
import { CheckField, Segmented, SelectField } from '../kit/Field'
import { applyPattern, layOverPlots, type PatternTarget } from './apply'
import { ImportFrame, type Importing } from './ImportFrame'

const USES = [
  { value: 'element', label: 'Element' },
  { value: 'trace', label: 'Measured trace' },
] as const
const BORESIGHTS: { value: Boresight; label: string }[] = [
  { value: '+z', label: '+z: not turned' },
  ...(['+x', '+y', '−x', '−y', '−z'] as const).map((value) => ({ value, label: `${value}: turn it to +z` })),
  { value: 'peak', label: 'The peak: turn it to +z' },
]
const CHART_HEIGHT = 340
const TRACE_RANGE_DB = 60
/** A beam further than this from +z, with this much less behind it, was probably modelled facing another way. */
const ASKEW = { thetaDeg: 60, frontToBackDb: 6 }

function traceChart({ plane, anglesDeg, levelsDb, absolute, label }: MeasuredCut & { label: string }): LineChart {
  const floor = levelsDb.reduce((most, level) => Math.max(most, level)) - TRACE_RANGE_DB
  return {
    kind: 'cartesian',
    title: 'The cut',
    x: { label: plane === 'theta' ? 'θ' : 'φ', unit: '°', min: anglesDeg[0], max: anglesDeg.at(-1) },
    y: absolute ? { label: 'Gain', unit: 'dBi' } : { label: 'Level', unit: 'dB' },
    traces: [
      { label, x: Float64Array.from(anglesDeg), y: Float64Array.from(levelsDb, (level) => Math.max(level, floor)) },
    ],
  }
}

function frequenciesText(frequenciesHz: number[]): string {
  if (frequenciesHz.length < 3) return frequenciesHz.map(formatFrequency).join(' and ') || 'None named'
  return `${frequenciesHz.length}, from ${formatFrequency(frequenciesHz[0])} to ${formatFrequency(frequenciesHz[frequenciesHz.length - 1])}`
}

function facts(
  { format, frequenciesHz, coverage, gain, element }: PatternPreview,
  frequencyHz?: number,
): { label: string; value: string }[] {
  const rows = [
    { label: 'Format', value: format },
    { label: 'Frequencies', value: frequenciesText(frequenciesHz) },
    { label: 'Coverage', value: coverage },
  ]
  if (element) {
    const { directivityDbi, peakThetaDeg, peakPhiDeg } = element.figures
    rows.push(
      { label: 'Holds', value: element.hasPhase ? 'Phase and polarisation' : 'Levels only' },
      { label: 'Peak', value: `θ ${fixed(peakThetaDeg, 1)}°, φ ${fixed(peakPhiDeg, 1)}°` },
      { label: 'Directivity, computed', value: `${fixed(directivityDbi, 2)} dBi` },
    )
  }
  const peakDbi = gain?.peaksDbi[Math.max(0, frequenciesHz.indexOf(frequencyHz ?? NaN))]
  return gain && peakDbi !== undefined
    ? [...rows, { label: `${gain.name}, in the file`, value: `${fixed(peakDbi, 2)} dBi` }]
    : rows
}

type PatternImportProps = Importing & { pattern: PatternPreview; target?: PatternTarget }

export function PatternImport({ pattern, target, ...importing }: PatternImportProps): ReactNode {
  const { choices, choose, reader, fileName } = importing
  const { element, cuts, frequenciesHz } = pattern
  const [use, setUse] = useState<'element' | 'trace'>(element ? 'element' : 'trace')
  const [cutAt, setCutAt] = useState(0)
  const [addsCut, setAddsCut] = useState<boolean>()
  const ownCuts = useDesign((design) => design.views.cuts.list)
  const [retunes, setRetunes] = useState(true)
  const designHz = useDesign((design) => analysisConditions(design.settings).frequencyHz)
  const cut = cuts[cutAt]
  const cutChart = useMemo(() => traceChart(cut), [cut])
  const frequencyHz = choices.frequencyHz ?? frequenciesHz.at(0)
  const standIn = standInFrequency(pattern, designHz)
  const other = pattern.headless ? { label: 'Read as positions', change: { as: 'table' as const } } : undefined
  const uses = element && <Segmented label="Use as" value={use} options={USES} onChange={(value) => setUse(value)} />

  if (!element || use === 'trace') {
    const withCut = addsCut ?? !ownCuts.some(({ sweep }) => sweep === cut.plane)
    const action = { label: 'Lay over the plots', run: async () => layOverPlots(cut, fileName, withCut) }
    const options = cuts.map(({ label }, at) => ({ value: String(at), label }))
    return (
      <ImportFrame
        importing={importing}
        action={action}
        other={other}
        warnings={pattern.notAnElement ? [pattern.notAnElement] : []}
        assumptions={element ? [] : pattern.assumptions}
      >
        <div className="import-panes">
          <ChartView chart={cutChart} height={CHART_HEIGHT} compact legend={false} />
          <div className="stack">
            {uses}
            <Readout rows={facts({ ...pattern, element: undefined }, cut.frequencyHz)} />
            {cuts.length > 1 && (
              <SelectField
                label="Cut"
                value={String(cutAt)}
                options={options}
                onChange={(at) => setCutAt(Number(at))}
              />
            )}
            <CheckField label="Add the design’s own cut in this plane" checked={withCut} onChange={setAddsCut} />
          </div>
        </div>
      </ImportFrame>
    )
  }

  const newHz = standIn !== undefined && retunes ? frequencyHz : undefined
  const { peakThetaDeg, frontToBackDb } = element.figures
  const askew = peakThetaDeg > ASKEW.thetaDeg && (frontToBackDb ?? Infinity) > ASKEW.frontToBackDb
  const warnings = askew
    ? [
        `The beam is ${fixed(peakThetaDeg, 0)}° from +z, the way that an element faces. To turn it, choose its boresight.`,
      ]
    : []
  const kept =
    standIn !== undefined && !retunes
      ? [`The file has no pattern at ${formatFrequency(designHz)}, so the one at ${formatFrequency(standIn)} is used.`]
      : []
  const action = {
    label: target ? 'Use this pattern' : 'Use for every element',
    run: () => applyPattern(reader, choices, { target, newHz }),
  }
  return (
    <ImportFrame
      importing={importing}
      action={action}
      other={other}
      warnings={warnings}
      assumptions={[...pattern.assumptions, ...kept]}
    >
      <div className="import-panes">
        <ChartView chart={element.chart} height={CHART_HEIGHT} compact />
        <div className="stack">
          {uses}
          <Readout rows={facts(pattern, frequencyHz)} />
          {frequenciesHz.length > 1 && (
            <SelectField
              label="Show at"
              value={String(frequencyHz)}
              options={frequenciesHz.map((hertz) => ({ value: String(hertz), label: formatFrequency(hertz) }))}
              onChange={(hertz) => choose({ frequencyHz: Number(hertz) })}
            />
          )}
          <SelectField
            label="File’s boresight"
            value={choices.boresight ?? '+z'}
            options={BORESIGHTS}
            onChange={(boresight) => choose({ boresight })}
          />
          {standIn !== undefined && frequencyHz !== undefined && (
            <CheckField
              label={`Change the design frequency to ${formatFrequency(frequencyHz)}`}
              checked={retunes}
              onChange={setRetunes}
            />
          )}
        </div>
      </div>
    </ImportFrame>
  )
}
