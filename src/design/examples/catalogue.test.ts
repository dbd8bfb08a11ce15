import { expect, test } from 'vitest'
import { magnitudeAt } from '../../engine/field/polarisation'
import { directionsOf } from '../../engine/field/directions'
import { toRadians } from '../../engine/units'
import { readDesign, writeDesign } from '../../formats/design/file'
import { createDesign } from '../document'
import { retune } from '../retune'
import { solve } from '../solve'
import { EXAMPLES } from './catalogue'

const DESIGNS = Object.fromEntries(
  Object.values(EXAMPLES)
    .flat()
    .map(({ design }) => [design.name, design]),
)
const solved = (name) => solve(createDesign(DESIGNS[name]))

test.each(Object.keys(DESIGNS))('%s saves whole, and keeps its pattern when the frequency changes', (name) => {
  const design = createDesign(DESIGNS[name])
  expect(readDesign(writeDesign(design))).toEqual(design)
  const before = solve(design).analysis.figures.directivityDbi
  const retuned = structuredClone(design)
  retune(retuned, { designFrequencyHz: 4 * design.settings.designFrequencyHz })
  expect(Math.abs(solve(retuned).analysis.figures.directivityDbi - before)).toBeLessThan(0.02)
})

test('the examples are what their summaries say', () => {
  expect(solved('One dipole').analysis.figures.directivityDbi).toBeCloseTo(2.15, 2)
  expect(solved('Chebyshev line').analysis.figures.sidelobeDb).toBeCloseTo(-30, 2)
  expect(solved('Dish interferometer').resolved.array.count).toBe(7)
  expect(solved('Dish interferometer').analysis.figures).toMatchObject({ peakThetaDeg: 0, axialRatioDb: null })
  expect(solved('Sector beam').analysis.figures.sidelobeDb).toBeLessThan(-10)
  expect(solved('Radar face').resolved.array.count / 4000).toBeCloseTo(1, 1)
  const beam = solved('Satellite terminal').field.at(directionsOf([{ theta: toRadians(20), phi: 0 }]))
  expect(magnitudeAt(beam, 0, 'rhcp', 0)).toBeGreaterThan(10 * magnitudeAt(beam, 0, 'lhcp', 0))
})
