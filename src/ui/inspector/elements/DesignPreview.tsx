import type { ReactNode } from 'react'
import type { NamedElementDesign } from '../../../design/elements/schema'
import { fixed } from '../../../design/wording'
import { ChartView } from '../../charts/ChartView'
import { Note, Readout } from '../../kit/Feedback'
import { useJob } from '../../kit/useJob'

const CHART_PIXELS = 230

/** The pattern of one element on its own. */
export function DesignPreview({ design }: { design: NamedElementDesign }): ReactNode {
  const { result, problem, state } = useJob('elementPreview', design.id)
  if (problem) return <Note level="warning">{problem}</Note>
  const rows = result ? [{ label: 'Element directivity', value: `${fixed(result.figures.directivityDbi, 2)} dBi` }] : []
  const peakGainDbi = design.source?.peakGainDbi
  const fileGain = peakGainDbi !== undefined && {
    label: 'Peak gain in the file',
    value: `${fixed(peakGainDbi, 2)} dBi`,
    hint: "Gain is below directivity by the element's losses",
  }
  return (
    <div className="stack" aria-busy={state !== 'final'}>
      {(result || fileGain) && <Readout rows={fileGain ? [...rows, fileGain] : rows} />}
      <div style={{ height: CHART_PIXELS }}>{result && <ChartView chart={result.chart} compact />}</div>
    </div>
  )
}
