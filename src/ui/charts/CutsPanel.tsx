import { Maximize2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { useResults } from '../../store/results'
import { openView } from '../../store/workspace'
import { IconButton } from '../kit/Button'
import { CutCharts } from './cuts/CutCharts'
import './cuts/cuts.css'
import { NullToggle, PinButton } from './cuts/CutTools'
import { QuantityField } from './cuts/ScaleFields'

/** The cuts beside the figures, always in sight. */
export default function CutsPanel(): ReactNode {
  const hasPattern = useResults(({ pattern }) => pattern !== null)
  return (
    <section className="cuts-panel" aria-label="Cuts">
      <div className="cuts-panel-head">
        <h2>Cuts</h2>
        <QuantityField layout="bare" />
        <PinButton />
        <NullToggle />
        <IconButton icon={Maximize2} label="Edit the cuts in a large view" onClick={() => openView('cuts')} />
      </div>
      {hasPattern && <CutCharts kinds={['polar', 'cartesian']} compact />}
    </section>
  )
}
