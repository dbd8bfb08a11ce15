import { expect, test } from 'vitest'
import { sizedDesign } from '../../engine/elements/design'
import { scale, subtract, unitVector, vectorAt, norm } from '../../engine/vector'
import { createDesign } from '../document'
import { resolve } from '../resolve'
import { boxAround } from '../scene/box'
import { lineChart, planeChart } from './charts'
import { gridDesign, steered } from '../cuts/testing/designs'
import { lineOf, orientationOf, planeOf } from './placement'
import { lineField, planeField } from './sampling'
import { scaleNearField } from './schema'

const WAVE = { frequencyHz: 1e3, velocity: 1e3 }

function panel(type, side, steering = {}, settings = {}) {
  const design = createDesign({
    settings: { designFrequencyHz: WAVE.frequencyHz, velocity: WAVE.velocity, ...settings },
    elements: [{ id: 'e', name: 'E', ...sizedDesign(type, WAVE) }],
    geometry: { steps: [{ id: 'g', kind: 'grid', columns: side, rows: side, spacingXM: 0.5, spacingYM: 0.5 }] },
    beam: { steering },
  })
  const source = resolve(design)
  const focus = steering.focusM && scale(unitVector(source.towards), steering.focusM)
  const path = { box: boxAround(source.array.position), wavelength: 1, towards: source.towards, focus }
  const look = { name: 'Panel', settings: design.settings, unit: 'm', factor: 1, rangeDb: 30 }
  return { source, path, look }
}
const request = (plane, component = 'total') => ({ plane, component, samples: 61, draft: false })

test.each(['xz', 'yz', 'xy'])(
  'the automatic %s plane passes through the focus, and the field peaks there',
  (orientation) => {
    const { source, path } = panel('piston', 24, { enabled: true, thetaDeg: 20, phiDeg: 40, focusM: 7 })
    const field = planeField(source, request(planeOf({ orientation, rectangle: null }, path)))
    expect(norm(subtract(vectorAt(field.points, field.peakIndex), path.focus))).toBeLessThan(0.6)
  },
)

test("a map's cells are where its axes say", () => {
  const { source, look } = panel('iso', 1)
  const plane = { orientation: 'yz', centreM: [3, 1, 4], widthM: 2, heightM: 6 }
  const chart = planeChart(planeField(source, request(plane)), 'amplitude', look)
  expect([chart.title, chart.x, chart.y]).toMatchObject([
    expect.stringContaining('x = 3 m'),
    { label: 'y', min: 0, max: 2 },
    { label: 'z', min: 1, max: 7 },
  ])
  expect(chart.subtitle).toBe("Panel · 1 kHz · sum of each element's far-field pattern")
  const distance = (column, row) => Math.hypot(3, (2 * (column + 0.5)) / 61, 1 + (6 * (row + 0.5)) / 61)
  expect(chart.values[50 * 61 + 10]).toBeCloseTo(20 * Math.log10(distance(0, 0) / distance(10, 50)), 4)
})

test.each([
  ['lead', -90],
  ['lag', 90],
])('a quarter wave on, the phase as a %s is %d°', (phaseSense, expected) => {
  const { source, look } = panel('iso', 1, {}, { phaseSense })
  const field = lineField(source, { fromM: [0, 0, 1.25], toM: [0, 0, 5] }, 'total')
  expect(lineChart(field, 'phase', look).traces[0].y[0]).toBeCloseTo(expected, 3)
})

test('the total field takes its phase from the strongest component, and a missing one is explained', () => {
  const { source, path } = panel('patchr', 2)
  const line = lineOf({ line: null }, path)
  expect(lineField(source, line, 'total').phaseOf).toBe('x')
  expect(() => lineField(source, line, 'y')).toThrow('no y component')
  expect(() => lineField(source, { fromM: [0, 0, -1], toM: [0, 0, -2] }, 'total')).toThrow('no field here')
  expect(() => lineField(source, { fromM: [0, 0, 1], toM: [0, 0, 1] }, 'total')).toThrow('same point')
})

test('the plane and the line are rescaled with the hardware', () => {
  const places = {
    rectangle: { centreM: [1, 2, 3], widthM: 4, heightM: 5 },
    line: { fromM: [0, 0, 1], toM: [0, 1, 0] },
  }
  scaleNearField(places, 2)
  expect(places).toEqual({
    rectangle: { centreM: [2, 4, 6], widthM: 8, heightM: 10 },
    line: { fromM: [0, 0, 2], toM: [0, 2, 0] },
  })
})

test.each([
  [0, 90, 'xz'],
  [30, 180, 'xz'],
  [30, 45, 'xz'],
  [30, -90, 'yz'],
  [90, 120, 'xy'],
])('left to itself, the plane holds a beam at θ = %d°, φ = %d°', (thetaDeg, phiDeg, orientation) => {
  expect(orientationOf(gridDesign(2, 2, steered(thetaDeg, phiDeg)))).toBe(orientation)
})
