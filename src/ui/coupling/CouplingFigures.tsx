import type { ReactNode } from 'react'
import { couplingRows } from '../../design/coupling/figureRows'
import { useResults } from '../../store/results'
import { useSelection } from '../../store/selection'
import { Note, Readout } from '../kit/Feedback'

export function CouplingFigures(): ReactNode {
  const results = useResults(({ pattern }) => pattern?.coupling)
  const ids = useResults(({ layout }) => layout?.ids)
  const selection = useSelection((state) => state.ids)
  if (!results || results.report.pattern === 'ideal') return null
  const { pattern, problem, ports } = results.report
  const selected = ports?.elements.findIndex((index) => ids && selection.has(ids[index])) ?? -1
  const rows = couplingRows(results, selected < 0 ? undefined : selected)
  return (
    <>
      <Readout
        rows={[{ label: 'Pattern', value: pattern, hint: 'Whether these figures and plots include coupling' }, ...rows]}
      />
      {problem && <Note level="warning">{problem}</Note>}
    </>
  )
}
