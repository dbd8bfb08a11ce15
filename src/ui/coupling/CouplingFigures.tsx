import type { ReactNode } from 'react'
import type { PortReport } from '../../design/coupling/report'
import type { CouplingResults } from '../../design/coupling/results'
import { fixed } from '../../design/wording'
import { WORST_VSWR } from '../../engine/coupling/limits'
import { useResults } from '../../store/results'
import { useSelection } from '../../store/selection'
import { Note, Readout } from '../kit/Feedback'

type Row = Parameters<typeof Readout>[0]['rows'][number]

function portRows({ elements, ohms, vswr, worst, referenceOhms }: PortReport, shown: number): Row[] {
  const [resistance, reactance] = [ohms[2 * shown], ohms[2 * shown + 1]]
  const ratio = vswr[worst] >= WORST_VSWR ? `over ${WORST_VSWR}` : fixed(vswr[worst], 2)
  const several = elements.length > 1
  return [
    {
      label: several ? 'Worst VSWR' : 'VSWR',
      value: several ? `${ratio} (no. ${elements[worst] + 1})` : ratio,
      hint: `Active VSWR against ${referenceOhms} Ω, under the present weights`,
    },
    {
      label: several ? `Impedance (no. ${elements[shown] + 1})` : 'Impedance',
      value: `${fixed(resistance, 1)} ${reactance < 0 ? '−' : '+'} j${fixed(Math.abs(reactance), 1)} Ω`,
      hint: 'Active impedance of the selected element, or else of the central one',
    },
  ]
}

function gainRows({ realisedGainDbi, report }: CouplingResults): Row[] {
  if (realisedGainDbi === undefined) return []
  const estimate = report.gainFactor === undefined
  return [
    {
      label: 'Realised gain',
      value: `${estimate ? 'about ' : ''}${fixed(realisedGainDbi, 2)} dBi`,
      hint: estimate ? 'The directivity, less the mismatch' : 'At the peak, over the power sent to the ports',
    },
  ]
}

export function CouplingFigures(): ReactNode {
  const results = useResults(({ pattern }) => pattern?.coupling)
  const ids = useResults(({ layout }) => layout?.ids)
  const selection = useSelection((state) => state.ids)
  if (!results || results.report.pattern === 'ideal') return null
  const { pattern, problem, ports } = results.report
  const selected = ports?.elements.findIndex((index) => ids && selection.has(ids[index])) ?? -1
  const rows = [...gainRows(results), ...(ports ? portRows(ports, selected < 0 ? ports.central : selected) : [])]
  return (
    <>
      <Readout
        rows={[{ label: 'Pattern', value: pattern, hint: 'Whether these figures and plots include coupling' }, ...rows]}
      />
      {problem && <Note level="warning">{problem}</Note>}
    </>
  )
}
