import { lazy, type ReactNode } from 'react'
import { useDesign, useDesignStore } from '../../store/design'
import { useResults } from '../../store/results'
import { Guard } from '../kit/Guard'
import { Section } from '../kit/Section'
import { useImports } from './viewOptions'

const CouplingInputs = lazy(() => import('./CouplingInputs'))

const SUMMARIES = { off: 'off', wires: 'solved for wires', imported: 'imported' }

/** It unfolds by itself when a design with coupling is opened, and after an import. */
export function CouplingSection(): ReactNode {
  const method = useDesign((design) => design.coupling.method)
  const opening = useDesignStore((state) => state.opening)
  const imports = useImports((state) => state.count)
  const failed = useResults((results) => results.layout?.coupling.problem !== undefined)
  return (
    <Section
      key={`${opening} ${imports}`}
      title="Coupling"
      defaultOpen={method !== 'off'}
      summary={failed ? 'not applied' : SUMMARIES[method]}
    >
      <Guard name="The coupling inputs">
        <CouplingInputs />
      </Guard>
    </Section>
  )
}
