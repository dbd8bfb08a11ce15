import { describe, expect, it } from 'vitest'
import { steps } from '../../engine/weights/testing/arrays'
import { moveElements } from '../geometry/edits'
import { resolve } from '../resolve'
import { steeredTo } from './edits'
import { clearOverrides, isOverridden, overrideAmplitudes, overridePhases } from './overrides'
import { belowFirst, cutDb, designOf, edited, layout, steer } from './testing/designs'

describe('taper, steering and weights set by hand', () => {
  it('keep a steered Chebyshev line at −30.00 dB', () => {
    const design = designOf(16, { ...steer(25), taper: { type: 'chebyshev', sidelobeDb: 30 } })
    expect(Math.max(...belowFirst(cutDb(design, [25, ...steps(-90, 12, 0.1)])))).toBeCloseTo(-30, 2)
  })

  it('bring every element into phase at a focus', () => {
    const design = designOf(8, { steering: { enabled: true, thetaDeg: 0, focusM: 2 } })
    const { position, phase } = resolve(design).array
    const arrivals = phase.map((advance, n) => Math.cos(advance - 2 * Math.PI * Math.hypot(position[3 * n], 2)))
    for (const arrival of arrivals) expect(arrival).toBeCloseTo(1, 9)
  })

  it('switch off the elements of a cylinder that face away', () => {
    const cylinder = layout({ kind: 'cylinder', perRing: 12, rings: 1, spacingM: 0.5 })
    const design = designOf(0, { steering: { enabled: true, thetaDeg: 90, sectorDeg: 60 } }, {}, cylinder)
    expect([...resolve(design).array.amplitude]).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1])
    expect(resolve(steeredTo(design, 0, 0)).notices[0].text).toMatch(/No element faces within 60°/)
  })

  it('let a hand-set weight follow its element, and give it back', () => {
    const plain = designOf(4, steer(30))
    const { ids } = resolve(plain)
    const set = edited(plain, ({ beam }) => {
      overrideAmplitudes(beam, [ids[1], ids[2]], [0.5, NaN])
      overridePhases(beam, [ids[0], ids[2]], 1)
      overridePhases(beam, [ids[2]], () => Math.PI / 2)
    })
    const longer = resolve(edited(set, ({ geometry }) => (geometry.steps[0].count = 5))).array
    expect([...longer.amplitude]).toEqual([1, 0.5, 1, 1, 1])
    expect([longer.phase[0], longer.phase[2]]).toEqual([1, Math.PI / 2])
    expect([1, 2].map((n) => isOverridden(set.beam, 'amplitude', ids[n]))).toEqual([true, false])
    expect(resolve(edited(set, ({ beam }) => clearOverrides(beam, [ids[0]]))).beam.overridden).toBe(2)
    expect(resolve(edited(set, ({ beam }) => clearOverrides(beam))).array).toEqual(resolve(plain).array)
  })

  it('keep the very same weights while an element of an unsteered array is dragged', () => {
    const design = designOf(8, { taper: { type: 'hann' } })
    const first = edited(design, ({ geometry }) => moveElements(geometry, [resolve(design).ids[0]], [0.1, 0, 0]))
    const before = resolve(first)
    const after = resolve(edited(first, ({ geometry }) => moveElements(geometry, [before.ids[0]], [-3, 1, 0])))
    expect(after.array.amplitude).toBe(before.array.amplitude)
    expect(after.array.phase).toBe(before.array.phase)
  })
})
