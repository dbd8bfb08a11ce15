import { lazy, type ReactNode } from 'react'
import { figureRows } from '../../design/figureRows'
import { fixed } from '../../design/wording'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { CouplingFigures } from '../coupling/CouplingFigures'
import { BeamFigures } from '../inspector/beam/BeamFigures'
import { Note, Readout } from '../kit/Feedback'
import { Guard } from '../kit/Guard'

const CutsPanel = lazy(() => import('../charts/CutsPanel'))

const STATE_MARKS = { computing: 'updating', draft: 'not final', cancelled: 'out of date', final: null }

function FiguresCard(): ReactNode {
  const figures = useResults((results) => results.pattern?.analysis.figures)
  const problem = useResults((results) => results.problem)
  const state = useResults((results) => results.state)
  const sound = useDesign((design) => design.settings.sound)
  return (
    <section className="figures" aria-label="Figures" data-state={state}>
      {problem && (
        <div role="alert">
          <Note level="warning">{problem}</Note>
        </div>
      )}
      {figures && (
        <>
          <div className="headline">
            <h2>Directivity</h2>
            {STATE_MARKS[state] && <span className="state-mark">{STATE_MARKS[state]}</span>}
            <p data-testid="directivity">
              {fixed(figures.directivityDbi, 2)} <small>dBi</small>
            </p>
          </div>
          <Readout rows={figureRows(figures, sound)} />
          <BeamFigures />
          <CouplingFigures />
        </>
      )}
    </section>
  )
}

export function ResultsPanel(): ReactNode {
  return (
    <aside className="side-panel results" aria-label="Results">
      <Guard name="The figures">
        <FiguresCard />
      </Guard>
      <Guard name="The cuts">
        <CutsPanel />
      </Guard>
    </aside>
  )
}
