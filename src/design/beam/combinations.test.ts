import fc from 'fast-check'
import { expect, it } from 'vitest'
import { sizedDesign } from '../../engine/elements/design'
import { createDesign } from '../document'
import { resolve } from '../resolve'
import { solve } from '../solve'
import { attempt } from './attempt'
import { boundsFrom, FLAT_TOP, profileFrom } from './presets'
import { beamResults } from './results'

const one = fc.constantFrom
const room = { lobeDeg: 20, reachDeg: 90 }
const direction = { thetaDeg: one(0, 30, -55, 90, 160), phiDeg: one(0, 45, 90) }
const level = one('element', 'subarray', 'both')

const designs = fc.record({
  settings: fc.record({ designFrequencyHz: one(3e8), analysisFrequencyHz: one(null, 3.2e8), rangeM: one(null, 40) }),
  elements: one('iso', 'patchr', 'dipole').map((type) => [
    { id: 'e', name: type, ...sizedDesign(type, { frequencyHz: 3e8, velocity: 3e8 }) },
  ]),
  geometry: one(
    [],
    [{ kind: 'single' }],
    [{ kind: 'single' }, { kind: 'circularPairs' }],
    [{ kind: 'line', count: 5, spacingM: 0.5, axis: 'z' }],
    [{ kind: 'grid', columns: 3, rows: 2, spacingXM: 0.5, spacingYM: 0.5 }],
    [{ kind: 'cylinder', perRing: 6, rings: 1, spacingM: 0.5 }],
  ).map((steps) => ({ steps: steps.map((step, at) => ({ id: `s${at}`, ...step })) })),
  beam: fc.record({
    steering: fc.record({ enabled: fc.boolean(), ...direction, focusM: one(null, 3), sectorDeg: one(null, 60) }),
    taper: fc.record({ type: one('uniform', 'chebyshev', 'taylor', 'hann'), along: one('xy', 'radius', 'z') }),
    shape: one('pencil', 'several', 'monopulse', 'profile', 'mask', 'ceiling', 'directivity'),
    otherBeams: fc.array(fc.record(direction), { maxLength: 2 }),
    monopulse: fc.record({ axis: one('x', 'z'), channel: one('sum', 'difference') }),
    profile: one({ points: profileFrom(FLAT_TOP, room) }, { points: [] }),
    mask: one(boundsFrom(FLAT_TOP, room), { varies: 'phi', fixedDeg: 90, ...boundsFrom(FLAT_TOP, room) }, {}),
    solveFor: one('weights', 'phases', 'nothing'),
    nulls: fc.array(fc.record({ ...direction, widthDeg: one(0, 10) }), { maxLength: 2 }),
    nullMethod: one('leastChange', 'mvdr'),
  }),
  hardware: fc.record({
    phaseBits: one(null, 3),
    attenuatorBits: one(null, 4),
    shifter: one('phase', 'delay'),
    subarrays: fc.record({ grouping: one('none', 'tiles', 'selection'), weightAt: level, steerAt: level }),
    failures: fc.record({ randomPercent: one(0, 0, 30, 100), known: fc.boolean() }),
  }),
})

function expectFinite(value, path) {
  if (typeof value === 'number') expect(Number.isFinite(value), path).toBe(true)
  else if (ArrayBuffer.isView(value)) expect(value.every(Number.isFinite), path).toBe(true)
  else if (typeof value === 'string') expect(value).not.toMatch(/NaN|Infinity|undefined/)
  else if (value) for (const [key, part] of Object.entries(value)) expectFinite(part, `${path}.${key}`)
}

it('gives finite weights and figures, or a plain message, for any mixture of settings', () => {
  const property = fc.property(designs, (input) => {
    const design = createDesign(input)
    const { array, beam, notices } = resolve(design)
    expectFinite({ amplitude: array.amplitude, phase: array.phase, beam, notices }, 'resolved')
    const solved = attempt(
      () => solve(design),
      () => null,
    ).value
    if (solved) expectFinite(beamResults(solved), 'results')
  })
  fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true })
})
