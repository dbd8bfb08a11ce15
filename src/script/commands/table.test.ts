import { describe, expect, test } from 'vitest'
import { figureToCsv } from '../../formats/figure/csv'
import { chartToSvg } from '../../formats/figure/svg'
import drawing from '../fixtures/drawing.m?raw'
import toolbox from '../fixtures/toolbox.m?raw'
import { LIBRARY } from '../library/library'
import { codeOf } from '../source'
import { necReport } from '../testing/necReport'
import { attempt, run } from '../testing/run'
import { describe as shown } from '../values'
import { VARIABLES } from '../variables'
import { COMMANDS, GROUPS } from './table'

const listed = ({ commands }) => commands.filter(({ unlisted }) => !unlisted)
const figureOf = (ran, id) => ran.figures.find((figure) => figure.id === id).figure
const near = (values) => values.map((value) => expect.closeTo(value, 9))

function expectExportable({ figures }) {
  for (const { figure } of figures) {
    expect(figureToCsv(figure)).not.toMatch(/NaN|undefined/)
    if (figure.kind !== 'space') expect(chartToSvg(figure)).not.toMatch(/NaN|undefined|Infinity/)
  }
}

test('no two commands share a name', () => {
  expect(
    GROUPS.flatMap(({ commands }) => commands.flatMap(({ name, aliases = [] }) => [name, ...aliases])),
  ).toHaveLength(COMMANDS.size)
})

test('the two scripts below call every command that does not just refuse', () => {
  const words = new Set(codeOf(`${toolbox}\n${drawing}`).toLowerCase().match(/\w+/g))
  const unused = GROUPS.flatMap(listed).filter(({ name }) => !words.has(name))
  expect(unused).toHaveLength(11)
  for (const { name } of unused) expect(attempt(`x=${name}(1);`).error.message).toMatch(`test.m, line 1: ${name}: `)
})

describe.each(['2.4', '2.5'])('the toolbox in dialect %s', (dialect) => {
  const ran = run(toolbox, { dialect, files: { 'wire.out': necReport([0, 90, 180, 270]) } })

  test('returns values in the shapes that scripts expect', () => {
    const columns = dialect === '2.4' ? 7 : 10
    const sizes = {
      E: [1, columns],
      thetaColumn: [19, 1],
      thetaE: [19, columns],
      phiColumn: [37, 1],
      phiE: [37, columns],
      theta: [1, 19],
      thetadB: [1, 19],
      phi: [1, 37],
      phidB: [1, 37],
      lastTheta: [1, 19],
      lastdB: [1, 19],
      statTheta: [1, 19],
      low: [1, 19],
      high: [1, 19],
      taylor: [8, 1],
      taylordB: [8, 1],
      cheb: [8, 1],
      binom: [8, 1],
      volts: [8, 1],
      phases: [8, 1],
      profileTheta: [1, 181],
      profiledB: [1, 181],
      pattern_config: [148, 3],
    }
    expect(Object.fromEntries(Object.keys(sizes).map((name) => [name, ran.matrix(name).size]))).toEqual(sizes)
    expect(ran.numbers('necSize')).toEqual([148, 11])
    // The second ring holds round(6 + 2π) elements.
    expect(ran.numbers('counts')).toEqual([18, 10, 24])
    expect(ran.numbers('lastdB')).toEqual(near(ran.numbers('thetadB')))
  })

  test('draws in the toolbox’s figures', () => {
    const idsOf = (kind) => ran.figures.filter(({ figure }) => figure.kind === kind).map(({ id }) => Number(id))
    expect(idsOf('cartesian')).toEqual([2, 4, 6, 8, 12, 13])
    expect(idsOf('polar')).toEqual([3, 5, 7, 9, 23])
    expect(idsOf('space')).toEqual([1, 10, 11, 14, 15, 16, 21, 22])
    expect(figureOf(ran, '1').lines).toHaveLength(7)
    expect(figureOf(ran, '3').marks).toEqual([{ y: -3, label: '−3 dB' }])
    expect(figureOf(ran, '23')).toMatchObject({
      title: 'By hand',
      traces: [{ label: 'Steered', width: 2 }, { unlisted: true }],
    })
    expect(figureOf(ran, '23').traces[1].y[0]).toBeCloseTo(-3, 9)
    expectExportable(ran)
  })

  test('converts coordinates both ways', () => {
    expect(['r', 'th', 'ph'].map(ran.number)).toEqual(near([2, 0.5, 1]))
    expect(ran.number('z')).toBeCloseTo(2 * Math.cos(0.5), 12)
    expect(ran.numbers('back')).toEqual(near(ran.numbers('corners')))
    expect(ran.numbers('pose')).toEqual(near([...ran.numbers('T'), 1, 2, 3]))
    expect([ran.number('code'), ran.number('CPflag'), ran.session.machine.variable('name')]).toEqual([3, 1, 'dipole'])
  })
})

test('MATLAB’s drawing and file functions', () => {
  const ran = run(drawing, { files: { 'Helper.m': 'fromHelper=7;' } })
  expect(ran.figures.map(({ id, figure }) => `${id} ${figure.kind}`)).toEqual([
    '1 cartesian',
    '2a cartesian',
    '2b cartesian',
    '3 cartesian',
    '4 cartesian',
    '5 polar',
    '6 space',
    '7 map',
  ])
  expect(ran.figures[0].name).toBe('Powers')
  expect(figureOf(ran, '1')).toMatchObject({
    title: 'θ²',
    x: { label: 'n', min: 0, max: 8 },
    traces: [
      { label: 'square', dash: 'dashed', marker: true, width: 3 },
      { label: 'once' },
      { label: 'twice', y: Float64Array.of(2, 4, 6, 8, 10) },
    ],
    notes: [{ text: 'here', x: 2, y: 10 }],
  })
  expect([...figureOf(ran, '2a').traces[0].x]).toEqual([1, 2, 3, 4, 5])
  expect(figureOf(ran, '6')).toMatchObject({
    view: { azimuthDeg: 20 },
    surfaces: [{ scale: { min: -2 } }, { style: 'mesh' }],
  })
  expect(figureOf(ran, '7')).toMatchObject({ y: { min: 5, max: 35 }, values: Float32Array.of(1, 2, 3, 4, 5, 6) })
  expect(['limits', 'held', 'isOpen', 'current', 'ydata', 'fromHelper'].map(ran.numbers)).toEqual([
    [0, 8, -1, 30],
    [1],
    [0],
    [1],
    [1, 4, 9, 16, 25],
    [7],
  ])
  expect(['M', 'plain', 'table'].map(ran.numbers)).toEqual([
    [1, 3, 2, 4.5],
    [1, 3, 2, 4.5],
    [3, 4.5],
  ])
  expect([ran.matrix('z').imag[0], ran.session.machine.variable('word')]).toEqual([2, 'text'])
  expect(ran.files.map(({ name }) => name)).toEqual(['kept.mat', 'plain.txt', 'table.csv'])
  expectExportable(ran)
})

test('docs/commands.md is what the table says (`vitest -u` rewrites it)', async () => {
  const cell = (text) => text.replaceAll('|', '\\|')
  const code = (names) => names.map((name) => `\`${name}\``).join(', ')
  const entry = ({ usage, summary, aliases, inputs }) => {
    const details = inputs.map(([name, { about, words, fallback }]) => {
      const choices = words && name !== 'eltype' ? `: ${code(words.map((word) => `'${word}'`))}` : ''
      return `<br>\`${name}\` ${about}${choices}${fallback === undefined ? '' : ' (optional)'}`
    })
    const others = aliases?.length ? ` Also ${code(aliases)}.` : ''
    return `| \`${cell(usage).replaceAll(',', ', ').replace('=', ' = ')}\` | ${cell(summary + others + details.join(''))} |`
  }
  const initially = ({ name, initial }) =>
    name === 'array_config' ? '-ones(3,5,1)' : shown(initial()).replace('an empty matrix', '[]')
  const { words } = COMMANDS.get('eltcode').command.inputs[0][1]
  const page = [
    '# Script commands',
    '',
    'Commands answer to any letter case; variables keep theirs. `help NAME` prints an entry. For running scripts and for the two dialects, see [Scripts](scripts.md).',
    '',
    'This page is written from `src/script/commands/table.ts` by `npx vitest run src/script/commands/table -u`.',
    '',
    '## Variables',
    '',
    '| name | starts as | holds |',
    '| --- | --- | --- |',
    ...VARIABLES.map((variable) => `| \`${variable.name}\` | \`${initially(variable)}\` | ${cell(variable.about)} |`),
    '',
    `An \`eltype\` is one of these, by its code in \`array_config\`: ${words.map((word, at) => `${at} \`'${word}'\``).join(', ')}. Each is also a function, \`[A, CPflag] = patchr(theta, phi)\`, as \`sumcode\` is.`,
    '',
    "A `polarisation` is a level: the total field (`'tot'`), Eθ (`'vp'`), Eφ (`'hp'`) or a circular hand. Where listed, it may be the axial ratio (`'ar'`), the tilt (`'tau'`), or the phase of Eθ + Eφ, Eθ or Eφ (`'phase'`, `'phavp'`, `'phahp'`). Those are not normalised, and on a surface they colour the shape of the total field.",
    ...GROUPS.flatMap((group) => [
      '',
      `## ${group.title}`,
      '',
      '| call | does |',
      '| --- | --- |',
      ...listed(group).map(entry),
    ]),
    '',
    `Besides the interpreter's several hundred functions of MATLAB, there are ${code(LIBRARY.flatMap(({ name }) => (name.includes('_') ? [] : name.slice(0, -2))).sort())}. \`interp2\` is linear, \`importdata\` reads numbers only, \`plotyy\` draws on one scale, and \`lasterr\` knows only what a \`catch\` caught. Off the real and imaginary axes, \`besselj\` and \`besseli\` stop at |z| = 20. Integer types are held as doubles.`,
    '',
  ]
  await expect(page.join('\n')).toMatchFileSnapshot('../../../docs/commands.md')
})
