import { ChartScatter } from 'lucide-react'
import type { ReactNode } from 'react'
import { edit, useDesign } from '../../store/design'
import { openView } from '../../store/workspace'
import { Button } from '../kit/Button'
import { Segmented } from '../kit/Field'
import { ImportedInputs } from './ImportedInputs'
import { COUPLING_VIEW, useImports } from './viewOptions'
import { WireInputs } from './WireInputs'
import './coupling.css'

function showImport(inputs: HTMLElement | null): void {
  if (!inputs || !useImports.getState().unseen) return
  useImports.setState({ unseen: false })
  inputs.scrollIntoView({ block: 'nearest' })
}

export default function CouplingInputs(): ReactNode {
  const method = useDesign((design) => design.coupling.method)
  const sound = useDesign((design) => design.settings.sound)
  return (
    <div className="stack" ref={showImport}>
      <Segmented
        label="Coupling method"
        layout="bare"
        value={method}
        options={[
          { value: 'off', label: 'Off' },
          { value: 'wires', label: 'Solve wires', disabled: sound },
          { value: 'imported', label: 'Imported' },
        ]}
        onChange={(value) => edit((draft) => void (draft.coupling.method = value))}
      />
      {method === 'off' && (
        <p className="soft">Solve dipoles as wires, or import S-parameters and embedded patterns for any element.</p>
      )}
      {method === 'wires' && <WireInputs />}
      {method === 'imported' && <ImportedInputs />}
      {method !== 'off' && (
        <Button icon={ChartScatter} onClick={() => openView(COUPLING_VIEW)}>
          Smith chart and sweeps
        </Button>
      )}
    </div>
  )
}
