import type { ReactNode } from 'react'
import { wireRadius } from '../../design/coupling/schema'
import { edit, useDesign } from '../../store/design'
import { LengthField } from '../kit/NumberField'
import { ImpedanceFields } from './ImpedanceFields'
import { SelectedWires } from './SelectedWires'

export function WireInputs(): ReactNode {
  const coupling = useDesign((design) => design.coupling)
  const radius = useDesign((design) => wireRadius(design.coupling, design.settings))
  return (
    <>
      <LengthField
        label="Wire radius"
        positive
        step={radius / 10}
        value={radius}
        onChange={(metres) => edit((draft) => void (draft.coupling.radiusM = metres))}
      />
      <ImpedanceFields
        name="Source"
        hint="Each weight is a voltage behind this impedance. Reflection is measured against it, or against 50 Ω if it is 0"
        resistance={coupling.sourceOhms}
        reactance={coupling.sourceReactanceOhms}
        onResistance={(ohms) => edit((draft) => void (draft.coupling.sourceOhms = ohms))}
        onReactance={(ohms) => edit((draft) => void (draft.coupling.sourceReactanceOhms = ohms))}
      />
      <SelectedWires />
    </>
  )
}
