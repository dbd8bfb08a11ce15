import { expect, test } from 'vitest'
import { createArray } from '../../engine/array'
import { sizedDesign } from '../../engine/elements/design'
import { figureContent } from './figureContent'
import { contentMarks, keyMarks, viewportFor } from './marks/contentMarks'
import { VIEWS } from './stage/navigation'
import { cameraAt, projectionOf } from './stage/projection'

const EMPTY = {
  kind: 'space',
  title: '',
  axisLabels: ['x', 'y', 'z'],
  globalAxes: true,
  surfaces: [],
  lines: [],
  texts: [],
}
const line = (...points) => ({ ...EMPTY, lines: [{ points: Float32Array.from(points) }] })
const DIPOLE = sizedDesign('dipole', { frequencyHz: 1, velocity: 1 })
const geometry = (count, amplitude = 1) => ({
  ...EMPTY,
  geometry: {
    array: { ...createArray(count, [DIPOLE]), amplitude: new Float64Array(count).fill(amplitude) },
    wavelength: 1,
    labels: true,
    phaseSense: 'lag',
  },
})

function marksOf(figure, angles = VIEWS.oblique.angles) {
  const content = figureContent(figure)
  const viewport = viewportFor(content, 600, 500, 30)
  const { under, over } = contentMarks(content, projectionOf(cameraAt(angles), content.hull, viewport))
  return [...under, ...over, ...keyMarks(content, viewport, 'light')]
}
const textsOf = (figure) => marksOf(figure).flatMap((mark) => mark.text ?? [])

test.each([
  ['nothing', EMPTY],
  ['one point', line(1, 2, 3)],
  ['NaN and infinite points', line(NaN, 0, 0, Infinity, 1, 1)],
  ['limits the wrong way round', { ...line(0, 0, 0, 1, 1, 1), limits: [1, 0, 0, 0, -Infinity, Infinity] }],
  ['no elements', geometry(0)],
  ['an element of no weight', geometry(1, 0)],
])('a figure of %s is drawn with no NaN', (_, figure) => {
  for (const { angles } of Object.values(VIEWS))
    expect(JSON.stringify(marksOf(figure, angles))).not.toMatch(/NaN|null|Infinity/)
})

test('unlike axes are stretched to a box, and keep their own numbers', () => {
  const figure = line(0, 0, 0, 1, 50, 4000)
  expect([...figureContent(figure).lines[0].line.points]).toEqual([0, 0, 0, 1, 1, 0.75])
  expect(textsOf(figure)).toEqual(expect.arrayContaining(['1', '40', '4000']))
})

test("an element's label has its number, level and phase in the figure's sense", () => {
  const figure = geometry(1, 0.5)
  figure.geometry.array.phase[0] = Math.PI / 2
  expect(textsOf(figure)).toEqual(expect.arrayContaining(['1', '−6.0 dB', '−90°']))
})
