import { produce } from 'immer'
import { expect, test } from 'vitest'
import { ELEMENT_TYPE_NAMES } from '../../engine/elements/registry'
import { createDesign } from '../document'
import { setElementDesigns } from '../geometry/edits'
import { geometryOf, resolved } from '../geometry/testing/sample'
import { copyOfDesign, giveDesignToAll, newDesign, resizedParameters, retyped } from './edits'
import { elementJobs } from './jobs'

const wave = { frequencyHz: 1e10, velocity: 3e8 }

test('a patch is sized on its own board', () => {
  const patch = { type: 'patchr', parameters: { permittivity: 2.2, height: 0.001588, width: 1, length: 1 } }
  const { width, length, height } = resizedParameters(patch, wave)
  expect(width).toBeCloseTo(0.01186, 5)
  expect(length).toBeCloseTo(0.00906, 4)
  expect(height).toBe(0.001588)
  expect(resizedParameters(patch, { ...wave, frequencyHz: 1e12 }).length).toBeGreaterThan(0)
})

test('sizing changes lengths alone', () => {
  const helix = { type: 'helix', parameters: { turns: 11, hand: -1 } }
  expect(resizedParameters(helix, wave)).toMatchObject({ turns: 11, hand: -1 })
  expect(resizedParameters({ type: 'dipole', parameters: {} }, wave)).toEqual({ length: 0.015 })
})

test("a name follows the type unless it is the user's own, and is never repeated", () => {
  const dipole = newDesign('dipole', wave, [])
  const patch = { ...newDesign('patchr', wave, []), name: 'Patch' }
  expect(retyped(patch, 'dipole', wave, [dipole, patch])).toMatchObject({ id: patch.id, name: 'Dipole 2' })
  expect(retyped({ ...patch, name: 'Feed' }, 'dipole', wave, []).name).toBe('Feed')
  expect(copyOfDesign(dipole, [dipole]).name).toBe('Dipole 2')
})

test('a design given to all reaches layouts, tables and elements set by hand', () => {
  const table = {
    kind: 'table',
    positionM: new Float64Array(6),
    designIndex: Uint32Array.of(0, 1),
    designIds: ['a', 'b'],
  }
  const geometry = geometryOf({ kind: 'grid' }, table)
  const mixed = produce(geometry, (draft) => setElementDesigns(draft, [resolved(geometry).ids[0]], () => 'a'))
  const uniform = produce(mixed, (draft) => giveDesignToAll(draft, 'b'))
  expect(resolved(uniform).designIds).toEqual(['b'])
  expect(uniform.steps).toHaveLength(2)
})

function previewOf(type) {
  const design = newDesign(type, wave, [])
  const settings = { designFrequencyHz: wave.frequencyHz, velocity: wave.velocity, rangeM: 0.001 }
  return elementJobs.elementPreview(createDesign({ settings, elements: [design], geometry: {} }), design.id)
}

test("a half-wave dipole's preview is 2.15 dBi all round its H-plane, with nulls along its wire", () => {
  const [ePlane, hPlane] = previewOf('dipole').chart.traces
  for (const level of hPlane.y) expect(level).toBeCloseTo(2.15, 2)
  expect(ePlane.y[ePlane.x.findIndex((angle) => Math.abs(angle - 90) < 1e-9)]).toBeLessThan(-100)
})

test.each(ELEMENT_TYPE_NAMES.filter((type) => type !== 'interp'))(
  'the preview of %s peaks at its directivity',
  (type) => {
    const { chart, figures } = previewOf(type)
    const peak = Math.max(...chart.traces.flatMap(({ y }) => [...y]))
    expect(peak).toBeCloseTo(figures.directivityDbi, 1)
    expect(peak).toBeLessThanOrEqual(chart.y.max)
  },
)
