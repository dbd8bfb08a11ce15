import type { ReactNode } from 'react'
import { CouplingSection } from '../coupling/CouplingSection'
import { Guard } from '../kit/Guard'
import { BeamSection } from './beam/BeamSection'
import { HardwareSection } from './beam/HardwareSection'
import { ElementsSection } from './elements/ElementsSection'
import { GeometrySection } from './geometry/GeometrySection'
import { SelectionSection } from './geometry/SelectionSection'
import { SettingsSection } from './SettingsSection'

const SECTIONS = {
  selection: SelectionSection,
  settings: SettingsSection,
  elements: ElementsSection,
  geometry: GeometrySection,
  beam: BeamSection,
  hardware: HardwareSection,
  coupling: CouplingSection,
}

/** The inputs, in the document's order, under those of the selected elements. */
export function Inspector(): ReactNode {
  return (
    <aside className="side-panel inspector" aria-label="Inputs">
      {Object.entries(SECTIONS).map(([name, Inputs]) => (
        <Guard key={name} name={`The ${name} inputs`}>
          <Inputs />
        </Guard>
      ))}
    </aside>
  )
}
