// Designs to scripts, and scripts to designs.
import { expect, test } from 'vitest'
import { createDesign } from '../design/document'
import { EXAMPLES } from '../design/examples/catalogue'
import { resolveGeometry } from '../design/geometry/resolve'
import { resolve } from '../design/resolve'
import { sizedDesign } from '../engine/elements/design'
import { ELEMENT_TYPE_NAMES } from '../engine/elements/registry'
import { tableFromLevels } from '../engine/elements/table/fold'
import { gridDirections } from '../engine/field/directions'
import { plainSum } from '../engine/field/plainSum'
import { fieldTable } from './elementDesigns'
import { fromDesign } from './fromDesign'
import { run } from './testing/run'
import { toDesign } from './toDesign'
import { fromRows } from './values'

const DIRECTIONS = gridDirections([0.02, 0.35, 0.9, 1.5, 2.4], [0, 1.1, 4])
const fieldOf = ({ radiators, conditions }) => plainSum(radiators, conditions, DIRECTIONS)
const magnitudes = (field) => DIRECTIONS.phi.map((_, n) => Math.hypot(...field.subarray(4 * n, 4 * n + 4)))

function expectAlike(found, expected, tolerance = 1e-6) {
  const worst = Math.max(...found.map((value, at) => Math.abs(value - expected[at])))
  expect(worst).toBeLessThan(tolerance * Math.max(...expected.map(Math.abs)))
}

/** The closing plots are tested elsewhere, and take most of the time. */
function expectRoundTrip(design) {
  const { session, told } = run(fromDesign(design).source.split('calc_directivity')[0])
  const expected = fieldOf(resolve(design))
  expectAlike(fieldOf(session.fields.current()), expected)
  expectAlike(fieldOf(resolve(toDesign(session).design)), expected)
  expect(told.filter((message) => !message.includes('dialect 2.4'))).toEqual([])
}

const examples = Object.values(EXAMPLES)
  .flat()
  .map(({ design }) => createDesign(design))

test.each(examples.filter(({ geometry, elements }) => resolveGeometry(geometry, elements).array.count <= 64))(
  'the example “$name” keeps its field',
  expectRoundTrip,
)

const angles = [0, 30, 60, 90, 120, 150, 180].flatMap((theta) => [0, 90, 180, 270].map((phi) => [theta, phi]))
const sized = (type) => sizedDesign(type, { frequencyHz: 2.45e9, velocity: 3e8 })
const designs = [
  ...ELEMENT_TYPE_NAMES.filter((type) => type !== 'interp').map(sized),
  { type: 'dipole', parameters: { length: 0.09 } },
  { type: 'helix', parameters: { ...sized('helix').parameters, hand: -1 } },
  { type: 'user1', parameters: { hand: 0, behind: 1 }, formula: 'theta < 1 ? cos(theta)^2\n : 0.1' },
  { type: 'interp', table: tableFromLevels(angles.map(([theta, phi]) => [theta, phi, (-theta * (400 + phi)) / 4000])) },
  {
    type: 'interp',
    table: fieldTable(
      fromRows(
        angles.map(([theta, phi]) => [theta, phi, Math.sin(theta / 57.3), 0, 0, (Math.sin(theta / 57.3) * phi) / 300]),
      ),
    ),
  },
]

test.each(['physical', 'classic'])(
  'every element type, turned, at a range and off its design frequency, in the %s model',
  (fieldModel) => {
    const column = (width, value) => Float64Array.from({ length: width * designs.length }, (_, at) => value(at))
    const ids = designs.map((_, at) => `e${at}`)
    expectRoundTrip(
      createDesign({
        settings: { fieldModel, rangeM: 3, analysisFrequencyHz: 2.6e9, phaseSense: 'lag' },
        elements: designs.map((design, at) => ({ id: ids[at], ...design })),
        geometry: {
          steps: [
            {
              kind: 'table',
              id: 't',
              designIds: ids,
              designIndex: Uint32Array.from(ids.keys()),
              positionM: column(3, (at) => 0.2 * Math.sin(at * at)),
              rotationDeg: column(3, (at) => (at === 4 ? 90 : 50 * Math.cos(7 * at))),
              amplitude: column(1, (at) => (at === 3 ? 0 : 1 + at / 9)),
              phaseDeg: column(1, (at) => 77 * at),
            },
          ],
        },
      }),
    )
  },
)

test('thousands of elements, one of them off', () => {
  const length = 2050
  const positionM = Float64Array.from({ length: 3 * length }, (_, at) => (at % 7 ? Math.sin(at) : 1e-8))
  const amplitude = Float64Array.from({ length }, (_, n) => n)
  expectRoundTrip(
    createDesign({
      elements: [{ id: 'e', type: 'iso' }],
      geometry: { steps: [{ kind: 'table', id: 't', designIds: ['e'], positionM, amplitude }] },
    }),
  )
})

test('a design’s name stays a comment', () => {
  const name = "{\nerror('one')\rerror('two')\u2028error('three')\u001a"
  const { source } = fromDesign({ ...examples[0], name })
  expect(run(source.split('calc_directivity')[0]).session.array.count).toBeGreaterThan(0)
})

test.each([
  ['classic', 1],
  ['physical', 0],
])('the user’s own element opens as a table with the same pattern (%s, CPflag %d)', (model, flag) => {
  const files = { 'user1.m': `function [E,flag]=user1(t,p)\nE=(t<pi/2)*cos(t)^2*(2+sin(t)*cos(p)); flag=${flag};` }
  const { session } = run("rect_array(2,2,0.6,0.6,'user1',20); squint_array(15,0,1);", { files, model })
  const { design, notes } = toDesign(session)
  expectAlike(magnitudes(fieldOf(resolve(design))), magnitudes(fieldOf(session.fields.current())), 2e-3)
  expect(notes).toEqual([expect.stringContaining('user1 became a table')])
})
