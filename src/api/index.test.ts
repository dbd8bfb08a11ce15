import { expect, test } from 'vitest'
import { createArray, grid, InputError, openArray } from './index'

const WAVE = { frequencyHz: 3e8, velocity: 3e8 }
const line = createArray({ ...WAVE, elements: grid({ columns: 16, spacingX: 0.5 }) })

test('sixteen isotropic elements at λ/2 have the textbook figures and pattern', () => {
  const figures = line.analyse()
  expect(figures.directivityDbi).toBeCloseTo(10 * Math.log10(16), 2)
  expect(figures.sidelobeDb).toBeCloseTo(-13.15, 1)
  const psi = Math.PI * Math.sin((20 * Math.PI) / 180)
  const [{ levelDbi, fTheta, fPhi }] = line.pattern([{ thetaDeg: 20, phiDeg: 0 }])
  expect(levelDbi).toBeCloseTo(10 * Math.log10((Math.sin(8 * psi) / Math.sin(psi / 2)) ** 2 / 16), 2)
  expect(20 * Math.log10(Math.hypot(fTheta.re, fTheta.im, fPhi.re, fPhi.im))).toBeCloseTo(levelDbi, 9)
})

test('steering and tapering give another array, and leave the first alone', () => {
  const shaped = line.taper({ type: 'chebyshev', sidelobeDb: 30 }).steer({ thetaDeg: 30, phiDeg: 0 })
  expect(shaped.analyse().sidelobeDb).toBeCloseTo(-30, 2)
  expect(shaped.analyse().peakThetaDeg).toBeCloseTo(30, 2)
  const [first, second] = shaped.elements()
  expect((second.phaseDeg - first.phaseDeg + 360) % 360).toBeCloseTo(270, 6)
  expect(line.analyse().taperEfficiency).toBe(1)
  expect(openArray(shaped.save()).elements()).toEqual(shaped.elements())
})

test('elements are sized for the frequency, and can be turned, mixed and switched off', () => {
  const upright = { ryDeg: 90, element: 'dipole' }
  const elements = [
    { y: -0.25, ...upright },
    { y: 0.25, ...upright },
    { z: 1, amplitudeDb: -Infinity },
  ]
  expect(createArray({ ...WAVE, element: 'helix', elements }).analyse().directivityDbi).toBeCloseTo(5.98, 1)
  const short = createArray({ ...WAVE, element: { type: 'dipole', parameters: { length: 0.001 } }, elements: [{}] })
  expect(short.analyse().directivityDbi).toBeCloseTo(10 * Math.log10(1.5), 2)
})

test('a table opens with what was assumed', () => {
  const pair = openArray('x\n0\n0.5\n', { frequencyHz: 299_792_458 })
  expect(pair.analyse().directivityDbi).toBeCloseTo(3.01, 2)
  expect(pair.notes().join()).toMatch(/metres/)
})

test.each([
  [() => createArray({ elements: [] }), 'createArray: frequencyHz'],
  [() => createArray({ ...WAVE, elements: [{}, { x: NaN }] }), 'elements.1.x'],
  [() => createArray({ ...WAVE, elements: [{ phase: 3 }] }), '"phase"'],
  [() => createArray({ ...WAVE, elements: [], element: 'horn' }), 'patchr'],
  [() => createArray({ ...WAVE, elements: [], element: { type: 'dipole', parameters: { L: 1 } } }), 'It has length'],
  [() => createArray({ ...WAVE, elements: [] }).analyse(), 'no elements'],
  [() => grid({ columns: 1e5, rows: 1e5, spacingX: 1 }), 'the limit is'],
  [() => line.steer({ theta: 30 }), '"theta"'],
  [() => line.taper({ type: 'chebyshev', sidelobeDb: -30 }), 'taper: sidelobeDb'],
  [() => openArray(7), 'bytes or text'],
])('bad input is refused with its place: %#', (call, message) => {
  expect(call).toThrow(InputError)
  expect(call).toThrow(message)
})
