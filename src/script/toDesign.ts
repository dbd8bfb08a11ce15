import { couplingSchema, MAX_OHMS, type Coupling } from '../design/coupling/schema'
import { createDesign, MAX_NAME_LENGTH, type Design } from '../design/document'
import { resolveGeometry } from '../design/geometry/resolve'
import { tableStepFrom } from '../design/geometry/table'
import type { ElementArray } from '../engine/array'
import { ELEMENT_TYPES } from '../engine/elements/registry'
import type { PatternFunction, PatternTable } from '../engine/elements/types'
import { evenAngles } from '../engine/field/directions'
import { clamp, toRadians, wrapPhase } from '../engine/units'
import type { Wires } from './fields'
import type { Session } from './session'

/** No medium carries sound faster than this, in m/s. */
const FASTEST_SOUND = 2e4
const [THETA_STEPS, PHI_STEPS] = [360, 120]

/** A design cannot hold the user's code, so it gets the field that the code gives: A·(cos φ, −sin φ), or A·e^{∓jφ}(1, ∓j)/√2. */
function sampled(pattern: PatternFunction): PatternTable {
  const thetaDeg = evenAngles(0, 180, THETA_STEPS)
  const phiDeg = evenAngles(0, 360, PHI_STEPS).slice(0, -1)
  const { hand } = pattern(0, 0)
  const rows = Array.from(thetaDeg, (theta) =>
    Array.from(phiDeg, toRadians).flatMap((phi) => {
      const { amplitude } = pattern(toRadians(theta || 1e-6), wrapPhase(phi))
      const [cos, sin] = [Math.cos(phi), Math.sin(phi)]
      const parts =
        hand === 0 ? [cos, 0, -sin, 0] : [cos, -hand * sin, -sin, -hand * cos].map((part) => part * Math.SQRT1_2)
      return parts.map((part) => (Number.isFinite(amplitude) ? amplitude * part : 0))
    }),
  )
  const horizon = THETA_STEPS / 2 + 1
  const kept = rows.slice(horizon).some((row) => row.some(Boolean)) ? rows.length : horizon
  return {
    thetaDeg: thetaDeg.slice(0, kept),
    phiDeg,
    frequenciesHz: [],
    content: 'field',
    blocks: [Float32Array.from(rows.slice(0, kept).flat())],
  }
}

/** An element with no volts becomes a parasite, loaded by its source's impedance. */
function couplingOf(
  { radius, sourceOhms }: Wires,
  { amplitude }: ElementArray,
  design: Design,
  notes: string[],
): Coupling {
  const { ids } = resolveGeometry(design.geometry, design.elements)
  const wires = Array.from(ids, (id, n) => {
    const at = sourceOhms.length > 2 ? 2 * n : 0
    const [resistanceOhms, reactanceOhms] = [at, at + 1].map((part) => clamp(sourceOhms[part], -MAX_OHMS, MAX_OHMS))
    return { id, resistanceOhms, reactanceOhms, isFed: amplitude[n] > 0 }
  })
  const [source = wires[0], ...otherSources] = wires.filter(({ isFed }) => isFed)
  if (
    otherSources.some(
      (other) => other.resistanceOhms !== source.resistanceOhms || other.reactanceOhms !== source.reactanceOhms,
    )
  ) {
    notes.push('A design has one source impedance, so every fed wire has that of the first.')
  }
  return couplingSchema.parse({
    method: 'wires',
    radiusM: radius,
    sourceOhms: source.resistanceOhms,
    sourceReactanceOhms: source.reactanceOhms,
    parasites: wires
      .filter(({ isFed }) => !isFed)
      .map((wire) => ({ ...wire, termination: wire.resistanceOhms || wire.reactanceOhms ? 'loaded' : 'shorted' })),
  })
}

/** The array that a script leaves, as a design with the same pattern, and what had to change on the way. */
export function toDesign(session: Session): { design: Design; notes: string[] } {
  const array = session.radiators.snapshot()
  const { frequencyHz, velocity, range, model } = session.conditions()
  const elements = array.designs.map(({ custom, ...design }, at) => ({
    id: `element${at + 1}`,
    name: session.array.definedName(array.designs[at]) ?? (custom ? 'user1' : ELEMENT_TYPES[design.type].label),
    ...(custom ? { type: 'interp' as const, table: sampled(custom) } : design),
  }))
  const ids = elements.map(({ id }) => id)
  const geometry = { steps: [tableStepFrom(array, ids, session.main.name)] }
  const uncoupled = createDesign({
    name: session.main.name.replace(/\.m$/i, '').slice(0, MAX_NAME_LENGTH),
    settings: {
      designFrequencyHz: frequencyHz,
      velocity,
      sound: velocity < FASTEST_SOUND,
      rangeM: range === Infinity ? null : range,
      fieldModel: model,
      phaseSense: session.sign > 0 ? 'lead' : 'lag',
    },
    elements,
    geometry,
  })
  const notes: string[] = []
  const wires = session.fields.coupling
  const design = wires ? { ...uncoupled, coupling: couplingOf(wires, array, uncoupled, notes) } : uncoupled
  if (array.designs.some(({ custom }) => custom))
    notes.push('user1 became a table of its pattern, as a design cannot hold code.')
  if (session.dialect === '2.5' && session.setting('arrayeff_config') !== 100) {
    notes.push('The editor shows directivity, without the loss in arrayeff_config.')
  }
  return { design, notes }
}
