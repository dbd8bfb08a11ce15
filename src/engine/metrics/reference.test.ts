// The reference cases through the engine alone. The toolbox commands are used only to lay the arrays out.
import { describe, expect, test } from 'vitest'
import { run } from '../../script/testing/run'
import { directionsOf } from '../field/directions'
import { createField } from '../field/field'
import { axialRatioAt, magnitudeAt, phaseAt } from '../field/polarisation'
import { degrees, greatestGap } from '../field/testing/arrays'
import classic from '../fixtures/classic.json'
import physical from '../fixtures/physical.json'
import { toRadians, TWO_PI, wrapPhase } from '../units'
import { analyse } from './analyse'

function layOut({ config, steps }, model) {
  const text = (value) => JSON.stringify(value).replaceAll('"', "'")
  const settings = Object.entries(config).map(([name, value]) => `${name}=${text(value)};`)
  const calls = steps.map(([name, ...args]) => `${name}(${args.map(text).join()});`)
  const source = ['init;', model === 'physical' ? 'range_config=Inf;' : '', ...settings, ...calls].join('\n')
  const { session } = run(source, { dialect: '2.5', model })
  return { array: session.radiators.snapshot(), conditions: session.conditions() }
}

const directionsIn = (rows) => directionsOf(rows.map(([thetaDeg, phiDeg]) => degrees(thetaDeg, phiDeg)))

describe('the classic model', () => {
  test.each(classic)('$name', (reference) => {
    const { array, conditions } = layOut(reference, 'classic')
    expect(Math.abs(analyse(array, conditions).figures.directivityDbi - reference.directivityDbi)).toBeLessThan(0.02)

    const field = createField(array, conditions).at(directionsIn(reference.fieldsum))
    const delay = (TWO_PI * conditions.range * conditions.frequencyHz) / conditions.velocity
    const allowed = 1e-3 * Math.max(...reference.fieldsum.map((row) => row[2]))
    for (const [m, [, , total, vp, hp, lhcp, rhcp, ratio, ...phasesDeg]] of reference.fieldsum.entries()) {
      for (const [part, size] of Object.entries({ total, vp, hp, lhcp, rhcp })) {
        expect(Math.abs(magnitudeAt(field, m, part, 0) / (2 * TWO_PI * conditions.range) - size)).toBeLessThan(allowed)
      }
      expect(Math.abs(axialRatioAt(field, m) - ratio) * total).toBeLessThan(allowed)
      for (const [i, [part, size]] of Object.entries({ vp, hp }).entries()) {
        expect(Math.abs(wrapPhase(phaseAt(field, m, part, 0) - delay - toRadians(phasesDeg[i]))) * size).toBeLessThan(
          allowed,
        )
      }
    }
  })
})

describe('the physical model', () => {
  test.each(physical)('$name', (reference) => {
    const { array, conditions } = layOut(reference, 'physical')
    const { figures, meanPower } = analyse(array, conditions)
    expect(Math.abs(figures.directivityDbi - reference.directivityDbi)).toBeLessThan(0.02)

    const field = createField(array, conditions).at(directionsIn(reference.field))
    const expected = Float64Array.from(reference.field.flatMap((row) => row.slice(2)))
    const scaled = field.map((part) => part / Math.sqrt(meanPower))
    expect(greatestGap(scaled, expected)).toBeLessThan(2e-3 * greatestGap(expected))
  })
})
