import type { ReactNode } from 'react'
import { setParasites, setWireLengths } from '../../design/coupling/edits'
import type { Parasite } from '../../design/coupling/schema'
import { indicesOfIds } from '../../design/geometry/ids'
import { resolveGeometry } from '../../design/geometry/resolve'
import { counted } from '../../design/wording'
import { MAX_WIRES } from '../../engine/coupling/limits'
import { parameterValues } from '../../engine/elements/design'
import { currentDesign, edit, useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { select, useSelection } from '../../store/selection'
import { SelectField } from '../kit/Field'
import { LengthField } from '../kit/NumberField'
import { ImpedanceFields } from './ImpedanceFields'

const LONGEST_METRES = 1e6

const FEEDS = [
  { value: 'driven', label: 'Driven' },
  { value: 'shorted', label: 'Parasitic, shorted' },
  { value: 'loaded', label: 'Parasitic, loaded' },
  { value: 'open', label: 'Parasitic, open' },
] as const

/** The value that all have, or null. */
const shared = <Value,>(values: Value[]): Value | null =>
  values.every((value) => value === values[0]) ? values[0] : null

function WireFields(): ReactNode {
  const selection = useSelection((state) => state.ids)
  const parasites = useDesign((design) => design.coupling.parasites)
  const geometry = useDesign((design) => design.geometry)
  const elements = useDesign((design) => design.elements)
  // Worked out here, not read from the results, which lag: a second step of a slider must see the first one's copy.
  const { array, ids } = resolveGeometry(geometry, elements)
  const indices = [...indicesOfIds(ids, selection)]
  const chosen = indices.map((index) => ids[index])
  const designs = indices.map((index) => array.designs[array.designIndex[index]])
  const byId = new Map(parasites.map((parasite) => [parasite.id, parasite]))
  const own = chosen.map((id) => byId.get(id))
  const feed = shared(own.map((parasite) => parasite?.termination ?? 'driven'))
  const change = (to: Partial<Parasite> | null): void => edit((draft) => setParasites(draft.coupling, chosen, to))
  const names = [...ids].map((id, index) => ({
    value: String(index),
    label: `${index + 1} · ${byId.get(id)?.termination ?? 'driven'}`,
  }))
  const several = {
    value: '',
    label: indices.length > 1 ? counted(indices.length, 'wire') : 'None selected',
  }

  function setLength(metres: number): void {
    const { geometry: steps, elements: kinds } = currentDesign()
    edit((draft) => setWireLengths(draft, resolveGeometry(steps, kinds), indices, metres))
  }

  return (
    <>
      <SelectField
        label="Wire"
        hint="Select wires here, in the 3D view or in the table, to set their length or make them parasitic"
        value={indices.length === 1 ? String(indices[0]) : ''}
        options={[several, ...names]}
        onChange={(index) => select(index === '' ? [] : [ids[Number(index)]])}
      />
      {indices.length > 0 && designs.every(({ type }) => type === 'dipole' || type === 'dipoleg') && (
        <>
          <LengthField
            label="Wire length"
            positive
            max={LONGEST_METRES}
            placeholder="mixed"
            slider={{ min: 0.3, max: 0.7, step: 0.002 }}
            value={shared(designs.map((design) => parameterValues(design).length))}
            onChange={setLength}
          />
          <SelectField
            label="Feed"
            value={feed ?? 'mixed'}
            options={[...(feed ? [] : [{ value: 'mixed', label: 'Mixed', disabled: true } as const]), ...FEEDS]}
            onChange={(value) => value !== 'mixed' && change(value === 'driven' ? null : { termination: value })}
          />
        </>
      )}
      {indices.length > 0 && feed === 'loaded' && (
        <ImpedanceFields
          name="Load"
          hint="In series at the middle of the wire. A negative reactance is a capacitor"
          resistance={shared(own.map((parasite) => parasite?.resistanceOhms ?? null))}
          reactance={shared(own.map((parasite) => parasite?.reactanceOhms ?? null))}
          onResistance={(resistanceOhms) => change({ resistanceOhms })}
          onReactance={(reactanceOhms) => change({ reactanceOhms })}
        />
      )}
    </>
  )
}

/** The length and the feed of the selected wires. */
export function SelectedWires(): ReactNode {
  const solvable = useResults(({ layout }) => layout !== null && layout.array.count <= MAX_WIRES)
  return solvable && <WireFields />
}
