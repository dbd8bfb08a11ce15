import { lazy, type ReactNode } from 'react'
import { fixed } from '../../design/wording'
import type { Figures } from '../../engine/metrics/types'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { CouplingFigures } from '../coupling/CouplingFigures'
import { BeamFigures } from '../inspector/beam/BeamFigures'
import { Note, Readout } from '../kit/Feedback'
import { Guard } from '../kit/Guard'

const CutsPanel = lazy(() => import('../charts/CutsPanel'))

const STATE_MARKS = { computing: 'updating', draft: 'not final', cancelled: 'out of date', final: null }

/** Narrow beams need more decimals to say anything. */
const angle = (degrees: number | null): string =>
  degrees === null ? 'none' : `${fixed(degrees, degrees < 1 ? 3 : 2)}°`
const level = (db: number | null, otherwise: string): string => (db === null ? otherwise : `${fixed(db, 2)} dB`)

function figureRows(figures: Figures, sound: boolean): { label: string; value: string; hint: string }[] {
  const { sidelobeThetaDeg, sidelobePhiDeg } = figures
  const sidelobeAt =
    sidelobeThetaDeg === null ? '' : `, at θ ${fixed(sidelobeThetaDeg, 1)}°, φ ${fixed(sidelobePhiDeg ?? 0, 1)}°`
  const rows = [
    {
      label: 'Beam direction',
      value: `θ ${fixed(figures.peakThetaDeg, 1)}°, φ ${fixed(figures.peakPhiDeg, 1).replace('360', '0')}°`,
      hint: 'Where the total field peaks',
    },
    {
      label: 'Beamwidths',
      value: `${angle(figures.beamwidthThetaDeg)} × ${angle(figures.beamwidthPhiDeg)}`,
      hint: 'At half power, on the great circles through the peak: along θ, then across it',
    },
    {
      label: 'Sidelobe level',
      value: level(figures.sidelobeDb, 'none'),
      hint: `The highest lobe outside the main one, over the whole sphere${sidelobeAt}`,
    },
    {
      label: 'Front to back',
      value: level(figures.frontToBackDb, 'nothing behind'),
      hint: 'The peak over the field in the opposite direction',
    },
    { label: 'Axial ratio', value: level(figures.axialRatioDb, 'linear'), hint: 'Major over minor axis, at the peak' },
    { label: 'Taper efficiency', value: `${fixed(100 * figures.taperEfficiency, 1)} %`, hint: '(Σ|w|)² / (N Σ|w|²)' },
  ]
  return rows.filter(({ label }) => !sound || label !== 'Axial ratio')
}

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
