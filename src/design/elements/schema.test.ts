import { produce } from 'immer'
import { expect, test } from 'vitest'
import { sizedDesign } from '../../engine/elements/design'
import { elementDesignsSchema, scaleElementDesigns } from './schema'

const fault = (...designs) => elementDesignsSchema.safeParse(designs).error?.issues[0].message

test('a design that the engine would refuse is refused with its reason', () => {
  const dipole = { id: 'a', type: 'dipole' }
  expect(fault(dipole)).toBeUndefined()
  expect(fault()).toMatch('at least one')
  expect(fault(dipole, dipole)).toMatch('same id')
  expect(fault({ ...dipole, parameters: { length: -1 } })).toMatch('length must be more than 0')
  expect(fault({ id: 'a', type: 'user1', formula: 'cos(' })).toBeDefined()
})

test('a pattern table must be whole', () => {
  const [thetaDeg, phiDeg] = [Float64Array.of(0, 90), Float64Array.of(0, 180)]
  const table = { thetaDeg, phiDeg, frequenciesHz: [], content: 'magnitude', blocks: [Float32Array.of(1, 1, 0, 0)] }
  const faultWith = (change) => fault({ id: 'a', type: 'interp', table: { ...table, ...change } })
  expect(faultWith({})).toBeUndefined()
  expect(faultWith({ content: 'field' })).toMatch('do not match')
  expect(faultWith({ thetaDeg: Float64Array.of(90, 0) })).toMatch('must rise')
  expect(faultWith({ phiDeg: null })).toMatch('column of angles')
})

test('scaling a patch gives the patch sized for the new frequency', () => {
  const patchAt = (frequencyHz) => ({ id: 'a', name: 'A', ...sizedDesign('patchr', { frequencyHz, velocity: 3e8 }) })
  const [scaled] = produce([patchAt(2e9)], (draft) => scaleElementDesigns(draft, 0.1))
  for (const [name, value] of Object.entries(patchAt(2e10).parameters)) {
    expect(scaled.parameters[name] / value).toBeCloseTo(1, 9)
  }
})
