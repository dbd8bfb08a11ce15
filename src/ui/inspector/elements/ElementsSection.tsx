import { Plus, Trash2 } from 'lucide-react'
import { lazy, useState, type ReactNode } from 'react'
import { copyOfDesign, newDesign, retyped } from '../../../design/elements/edits'
import type { NamedElementDesign } from '../../../design/elements/schema'
import { designConditions } from '../../../design/settings'
import type { Wave } from '../../../engine/conditions'
import { ELEMENT_TYPE_NAMES, ELEMENT_TYPES } from '../../../engine/elements/registry'
import type { ElementTypeName } from '../../../engine/elements/types'
import { currentDesign, edit, useDesign } from '../../../store/design'
import { Button, IconButton } from '../../kit/Button'
import { SelectField } from '../../kit/Field'
import { Guard } from '../../kit/Guard'
import { Menu, type MenuItem } from '../../kit/Menu'
import { Disclosure, Section } from '../../kit/Section'
import { DesignUse } from './DesignUse'
import { FormulaField } from './FormulaField'
import { importPattern } from './importPattern'
import { storeDesign } from './storeDesign'
import './elements.css'

const DesignDetails = lazy(() => import('./DesignDetails'))

const TYPE_OPTIONS = ELEMENT_TYPE_NAMES.map((value) => ({ value, label: ELEMENT_TYPES[value].label }))

const wave = (): Wave => designConditions(currentDesign().settings)

function retype(design: NamedElementDesign, type: ElementTypeName): void {
  if (type === 'interp') void importPattern(design.id)
  else storeDesign(retyped(design, type, wave(), currentDesign().elements))
}

function additions(shown: NamedElementDesign): MenuItem[] {
  const { elements } = currentDesign()
  return [
    { label: `A copy of ${shown.name}`, run: () => storeDesign(copyOfDesign(shown, elements)) },
    ...TYPE_OPTIONS.map(({ value, label }) => ({
      group: 'A new design',
      label,
      run: () => (value === 'interp' ? void importPattern() : storeDesign(newDesign(value, wave(), elements))),
    })),
  ]
}

/** The design that the form shows: the one picked, or one that has just been added to the list. */
function useShownDesign(designs: NamedElementDesign[]): [NamedElementDesign, (id: string) => void] {
  const [{ id, known }, setPicked] = useState({ id: designs[0].id, known: designs })
  const pick = (next: string): void => setPicked({ id: next, known: designs })
  if (known !== designs) pick(designs.find((design) => !known.some((old) => old.id === design.id))?.id ?? id)
  return [designs.find((design) => design.id === id) ?? designs[0], pick]
}

export function ElementsSection(): ReactNode {
  const designs = useDesign(({ elements }) => elements)
  const [design, show] = useShownDesign(designs)
  const addMenu = (
    <Menu
      side="right"
      items={() => additions(design)}
      trigger={
        <Button look="quiet" icon={Plus} title="Mix another kind of element into the array">
          Add design
        </Button>
      }
    />
  )
  return (
    <Section title="Elements" summary={designs.map(({ name }) => name).join(', ')} actions={addMenu}>
      {designs.length > 1 && (
        <div className="field-with-button">
          <SelectField
            label="Design"
            value={design.id}
            options={designs.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={show}
          />
          <IconButton
            icon={Trash2}
            label="Remove this design"
            onClick={() => edit(({ elements }) => elements.splice(designs.indexOf(design), 1))}
          />
        </div>
      )}
      <SelectField label="Type" value={design.type} options={TYPE_OPTIONS} onChange={(type) => retype(design, type)} />
      {design.type === 'user1' && <FormulaField key={design.id} design={design} />}
      {designs.length > 1 && <DesignUse design={design} />}
      <Disclosure title="Dimensions and pattern">
        <Guard name="The element's dimensions">
          <DesignDetails key={design.id + design.type} design={design} />
        </Guard>
      </Disclosure>
    </Section>
  )
}
