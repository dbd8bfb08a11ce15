// Changes to a draft of the design.
import { createArray } from '../../engine/array'
import { covers } from '../../engine/coupling/network'
import { sizedDesign } from '../../engine/elements/design'
import type { Design } from '../document'
import { setElementDesigns } from '../geometry/edits'
import { newStepId } from '../geometry/ids'
import { tableStepFrom } from '../geometry/table'
import type { Layout } from '../results'
import { analysisConditions, designConditions } from '../settings'
import { inOrderOf, mappedElements, portPositions } from './portMap'
import { portCount, USUAL_OHMS, type Coupling, type Parasite, type StoredNetwork } from './schema'

/** Makes these elements parasites, or driven again if `change` is null. */
export function setParasites(coupling: Coupling, ids: number[], change: Partial<Parasite> | null): void {
  const byId = new Map(coupling.parasites.map((parasite) => [parasite.id, parasite]))
  for (const id of ids) {
    const before = byId.get(id) ?? { id, termination: 'shorted', resistanceOhms: USUAL_OHMS, reactanceOhms: 0 }
    if (change) byId.set(id, { ...before, ...change })
    else byId.delete(id)
  }
  coupling.parasites = [...byId.values()]
}

/** Gives these wires a length. A design that other elements share is copied first, so that they keep theirs. */
export function setWireLengths(
  draft: Design,
  { array, ids, designIds }: Pick<Layout, 'array' | 'ids' | 'designIds'>,
  indices: number[],
  length: number,
): void {
  const chosen = new Set(indices)
  for (const slot of new Set(indices.map((index) => array.designIndex[index]))) {
    const design = draft.elements.find(({ id }) => id === designIds[slot])
    if (!design) continue
    const users = [...ids.keys()].filter((index) => array.designIndex[index] === slot)
    const own = users.filter((index) => chosen.has(index))
    if (own.length === users.length) {
      design.parameters.length = length
      continue
    }
    const id = newStepId()
    draft.elements.push({ ...design, id, name: `Wire ${own[0] + 1}`, parameters: { ...design.parameters, length } })
    setElementDesigns(
      draft.geometry,
      own.map((index) => ids[index]),
      () => id,
    )
  }
}

export interface PortImport {
  network?: StoredNetwork
  embedded?: Pick<Coupling, 'patterns' | 'phaseReference' | 'incidentWatts'>
}

/** Turns imported coupling on. The patterns take the network's order if both name the same ports. */
export function addImport(coupling: Coupling, { network, embedded }: PortImport): void {
  const portsBefore = portCount(coupling)
  Object.assign(coupling, { method: 'imported' }, network && { network }, embedded)
  coupling.patterns = inOrderOf(coupling.network?.portNames, coupling.patterns) ?? coupling.patterns
  if (portCount(coupling) !== portsBefore) coupling.portElements = []
}

/** Connects a port to an element. The port that had that element takes this one's old element in exchange. */
export function connectPort(coupling: Coupling, ids: Float64Array, port: number, element: number): void {
  const elements = mappedElements(coupling, ids)
  const other = elements.indexOf(element)
  if (other >= 0) elements[other] = elements[port]
  elements[port] = element
  coupling.portElements = elements.map((index) => ids[index] ?? -1)
}

/** A frequency that the imported files hold, if the design is not at one already. */
export function importedFrequency({ coupling: { network, patterns }, settings }: Design): number | undefined {
  const lists = [...patterns.map(({ table }) => table), ...(network ? [network] : [])].map((data) => data.frequenciesHz)
  const { frequencyHz } = analysisConditions(settings)
  if (lists.every((list) => covers(list, frequencyHz))) return undefined
  const shared = lists[0].filter((listed) => listed >= 1 && lists.every((list) => covers(list, listed)))
  return shared[Math.floor(shared.length / 2)]
}

/** Replaces the geometry by one element at each embedded pattern's port. */
export function buildFromPorts(draft: Design): void {
  const positions = portPositions(draft.coupling.patterns)
  const id = newStepId()
  const element = sizedDesign('iso', designConditions(draft.settings))
  const array = createArray(positions.length, [element])
  array.position.set(positions.flat())
  draft.elements = [{ id, name: 'Port', ...element }]
  draft.geometry.steps = [tableStepFrom(array, [id], 'the imported ports')]
  draft.coupling.portElements = []
}
