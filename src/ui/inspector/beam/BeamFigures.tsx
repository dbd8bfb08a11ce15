import type { ReactNode } from 'react'
import { beamFigures } from '../../../design/beam/figures'
import { useResults } from '../../../store/results'
import { Readout } from '../../kit/Feedback'

export function BeamFigures(): ReactNode {
  const design = useResults((results) => results.design)
  const beam = useResults((results) => results.pattern?.beam)
  const rows = design && beam ? beamFigures(design, beam) : []
  return rows.length > 0 && <Readout rows={rows} />
}
