import { describe, expect, it } from 'vitest'
import { amplitudeToDb, dbToAmplitude, toDegrees, toRadians } from '../units'
import { quantiseAmplitudes, quantisePhases } from './quantisation'
import { extraPaths, focusPhases } from './steering'

const rounded = (values) => Array.from(values, (value: number) => Number(value.toFixed(6)) + 0)

describe('steering', () => {
  const line = Float64Array.of(0, 0, 0, 0.5, 0, 0, 1, 0, 0)

  it('delays each half-wave step by 90° for a beam at 30°', () => {
    const phases = focusPhases(line, 2 * Math.PI, { theta: toRadians(30), phi: 0, range: Infinity }, 0)
    expect(rounded(phases.map(toDegrees))).toEqual([0, 270, 180])
  })

  it('measures the path to a focus', () => {
    expect(extraPaths(Float64Array.of(3, 0, 0), { theta: 0, phi: 0, range: 4 })[0]).toBeCloseTo(1, 12)
  })

  it('tends to the far field at a very long range', () => {
    expect(extraPaths(line, { theta: 1, phi: 0, range: 1e15 })[2]).toBeCloseTo(-Math.sin(1), 12)
  })
})

describe('quantisation', () => {
  it('rounds phases to the nearest state', () => {
    const phases = quantisePhases(Float64Array.of(20, 25, -100).map(toRadians), 3)
    expect(rounded(phases.map(toDegrees))).toEqual([0, 45, -90])
  })

  it('steps amplitudes down from the largest, as far as the attenuator reaches', () => {
    const amplitudes = Float64Array.of(6, 5.2, 3.4, -40, -Infinity).map(dbToAmplitude)
    const stepped = quantiseAmplitudes(amplitudes, { bits: 3, stepDb: 1 })
    expect(rounded(stepped.map(amplitudeToDb))).toEqual([6, 5, 3, -1, -300])
  })
})
