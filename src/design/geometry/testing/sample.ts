import { vectorAt, type Vec3 } from '../../../engine/vector'
import type { NamedElementDesign } from '../../elements/schema'
import { resolveGeometry, type ResolvedGeometry } from '../resolve'
import { geometrySchema, type Geometry } from '../schema'

export const DESIGNS: NamedElementDesign[] = [
  { id: 'a', name: 'A', type: 'iso', parameters: {} },
  { id: 'b', name: 'B', type: 'dipole', parameters: { length: 0.5 } },
]

/** The steps get the ids s0, s1 and so on. */
export const geometryOf = (...steps: object[]): Geometry =>
  geometrySchema.parse({ steps: steps.map((step, n) => ({ id: `s${n}`, ...step })) })

export const resolved = (geometry: Geometry): ResolvedGeometry => resolveGeometry(geometry, DESIGNS)

/** Rounded to a nanometre. */
export function positions(geometry: Geometry): Vec3[] {
  const { count, position } = resolved(geometry).array
  const rounded = position.map((value) => 0 + Math.round(value * 1e9) / 1e9)
  return Array.from({ length: count }, (_, n) => vectorAt(rounded, n))
}
