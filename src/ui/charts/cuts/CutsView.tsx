import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { addCut } from '../../../design/cuts/edits'
import { edit } from '../../../store/design'
import { Button } from '../../kit/Button'
import { ViewFrame } from '../../kit/ViewFrame'
import { CutCharts } from './CutCharts'
import { CutList } from './CutList'
import './cuts.css'
import { NullToggle, PinButton } from './CutTools'
import { type ChartKind, ChartKindField, OrthogonalField, ScaleFields } from './ScaleFields'
import { SphereExport } from './SphereExport'

export default function CutsView(): ReactNode {
  const [kind, setKind] = useState<ChartKind>('cartesian')
  const controls = (
    <>
      <ChartKindField value={kind} onChange={setKind} />
      <ScaleFields />
    </>
  )
  return (
    <ViewFrame controls={controls}>
      <div className="cuts-view">
        <CutCharts kinds={[kind]} />
        <CutList />
        <div className="button-row">
          <Button icon={Plus} aria-label="Add θ cut" onClick={() => edit((draft) => addCut(draft, 'theta'))}>
            θ cut
          </Button>
          <Button icon={Plus} aria-label="Add φ cut" onClick={() => edit((draft) => addCut(draft, 'phi'))}>
            φ cut
          </Button>
          <PinButton />
          <NullToggle />
          <OrthogonalField />
          <SphereExport />
        </div>
      </div>
    </ViewFrame>
  )
}
