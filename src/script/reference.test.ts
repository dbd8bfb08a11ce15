// The reference cases, written out as scripts in dialect 2.5.
import { describe, expect, test } from 'vitest'
import sizing from '../engine/elements/fixtures/sizing.json'
import classic from '../engine/fixtures/classic.json'
import physical from '../engine/fixtures/physical.json'
import { toRadians, wrapPhase } from '../engine/units'
import synthesis from '../engine/weights/fixtures/synthesis.json'
import { run } from './testing/run'
import { rowOf } from './values'

function literal(value) {
  if (typeof value === 'string') return `'${value}'`
  if (!Array.isArray(value)) return String(value)
  return `[${value.map(literal).join(Array.isArray(value[0]) ? ';' : ',')}]`
}

const call = (name, args) => `${name}(${args.map(literal).join()});`

function scriptOf({ config, steps }, samples, start = '') {
  return `init; ${start}
    ${Object.entries(config)
      .map(([name, value]) => `${name}=${literal(value)};`)
      .join('\n')}
    ${steps.map(([name, ...args]) => call(name, args)).join('\n')}
    calc_directivity(10,10);
    angles=${literal(samples.map((sample) => sample.slice(0, 2)))}*pi/180;
    for n=1:size(angles,1), E(n,:)=fieldsum(range_config,angles(n,1),angles(n,2)); end`
}

const phaseError = (aDeg, bDeg) => Math.abs(wrapPhase(toRadians(aDeg - bDeg)))

describe('ArrayCalc’s own results', () => {
  test.each(classic)('$name', (reference) => {
    const ran = run(scriptOf(reference, reference.fieldsum), { dialect: '2.5' })
    const config = ran.numbers('array_config')
    expect(config).toHaveLength(15 * reference.arrayConfig.length)
    const errors = reference.arrayConfig
      .flat()
      .map((value, at) => Math.abs(at % 15 === 13 ? wrapPhase(config[at] - value) : config[at] - value))
    expect(Math.max(...errors)).toBeLessThan(1e-6)
    expect(Math.abs(ran.number('direct_config') - reference.directivityDbi)).toBeLessThan(0.02)

    const peak = Math.max(...reference.fieldsum.map((sample) => sample[2]))
    reference.fieldsum.forEach(([, , ...expected], n) => {
      const found = rowOf(ran.matrix('E'), n)
      for (let at = 0; at < 5; at++) expect(Math.abs(found[at] - expected[at])).toBeLessThan(1e-3 * peak)
      // An error in the ratio or in a phase counts by the size of its field.
      expect(Math.abs(found[5] - expected[5]) * expected[0]).toBeLessThan(2e-3 * peak)
      expect(phaseError(found[8], expected[6]) * expected[1]).toBeLessThan(1e-3 * peak)
      expect(phaseError(found[9], expected[7]) * expected[2]).toBeLessThan(1e-3 * peak)
    })
  })
})

describe('the physical model', () => {
  test.each(physical)('$name', (reference) => {
    const ran = run(scriptOf(reference, reference.field, 'range_config=Inf;'), { dialect: '2.5', model: 'physical' })
    expect(Math.abs(ran.number('direct_config') - reference.directivityDbi)).toBeLessThan(0.02)
    const toDirectivity = 10 ** ((ran.number('direct_config') - ran.number('normd_config')) / 20)
    const range = ran.number('range_config')
    const path =
      range === Infinity ? 0 : (2 * Math.PI * ran.number('freq_config') * range) / ran.number('velocity_config')
    const peak = Math.max(...reference.field.map(([, , ...parts]) => Math.hypot(...parts)))
    reference.field.forEach(([, , ...parts], n) => {
      const found = rowOf(ran.matrix('E'), n)
      for (const at of [0, 1]) {
        const [size, phase] = [found[1 + at] * toDirectivity, toRadians(found[8 + at]) + path]
        const error = Math.hypot(size * Math.cos(phase) - parts[2 * at], size * Math.sin(phase) - parts[2 * at + 1])
        expect(error).toBeLessThan(2e-3 * peak)
      }
    })
  })
})

test.each([...synthesis.cases, ...sizing.cases])('$command $args', ({ command, args, ...results }) => {
  const expected = Object.values(results)
  const ran = run(`[${expected.map((_, at) => `r${at}`)}]=${call(command, args)}`, { dialect: '2.5' })
  expected.forEach((values, at) => {
    expect(ran.matrix(`r${at}`).size).toEqual(results.config ? [1, values.length] : [values.length, 1])
    const errors = ran
      .numbers(`r${at}`)
      .map((value, n) => Math.abs(at === 1 ? wrapPhase(value - values[n]) : value - values[n]))
    expect(Math.max(...errors)).toBeLessThan(1e-6)
  })
})
