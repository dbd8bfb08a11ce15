import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { resolve } from '../../design/resolve'
import { createArray } from '../../engine/array'
import { sizedDesign } from '../../engine/elements/design'
import { fromEuler } from '../../engine/geometry/rotation'
import { plainNumber } from '../numbers'
import { writeElementTable } from '../out/elementTable'
import { readFile } from '../read'
import { bytesOf } from '../testing/antenna'
import { designFromFile } from '../toDesign'
import { toLocalHorizon } from './place'
import { certainRows } from './read'

const tableOf = (text, choices) => readFile('array.csv', typeof text === 'string' ? bytesOf(text) : text, choices).table
const rowsOf = (text, choices) => certainRows(tableOf(text, choices))
const close = (values) => values.map((value) => expect.closeTo(value, 9))

const CLEAN = 'x_m,y_m,z_m,amplitude_db,phase_deg\n-0.5,0.25,0,0,90\n0.125,0,-1.5,-20,-45.5\n1,2,3,-Inf,0\n'
const withHeader = (header) => CLEAN.replace(/.*/, header)
const continental = CLEAN.replaceAll(',', ';').replaceAll('.', ',')
const eachRow = (change) => CLEAN.trim().split('\n').map(change).join('\n')

describe('a table as people save it', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      semicolons: CLEAN.replaceAll(',', ';'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'aligned tabs': eachRow((row, n) => row.replaceAll(',', n % 2 ? '\t\t' : '\t')),
      spaces: CLEAN.replaceAll(',', '   '),
      'commas and spaces': CLEAN.replaceAll(',', ', '),
      'decimal commas': continental,
      'decimal commas and tabs': continental.replaceAll(';', '\t'),
      'decimal commas and spaces': continental.replaceAll(';', ' '),
      'quoted decimal commas': continental.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
      'a Unicode minus': CLEAN.replaceAll('-', '−'),
      quotes: CLEAN.replace(/[^,\n]+/g, '"$&"'),
      'UTF-16': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'Windows-1252': Buffer.from(withHeader('X (m),Y (m),Z (m),Amp (dB),Phase (°)'), 'latin1'),
      'a title': `Array 3 of 4, x band\nFrequency,2.4e9\n\n${CLEAN}`,
      'Excel’s separator line': `sep=;\n${continental}`,
      comments: `# made by a script\n% for x, y\n${CLEAN}// the end\n`,
      'empty rows': CLEAN.replaceAll('\n', '\n\n,,,,\n'),
      'a row of totals': eachRow((row, n) => `${n ? 'Ant' : 'Name'},${row}`) + '\nTotal,0.625,2.25,1.5,-20,44.5',
      'a column that kept its points': continental.replace('-45,5', '-45.5'),
      'negatives in brackets': CLEAN.replace(/-([\d.]+)/g, '($1)'),
      'trailing commas': CLEAN.replaceAll('\n', ',,\n'),
      'a header in a comment': `# ${CLEAN.replaceAll(',', ' ')}`,
      'spaces in the names': withHeader('X (m),Y (m),Z (m),Mag [dB],Phase (deg)').replaceAll(',', ' '),
      'a wrapped header': withHeader('"X\n(m)","Y\n(m)","Z\n(m)","Mag\n(dB)","Phase\n(deg)"'),
      'a row of units': withHeader('x,y,z,amplitude,phase\nm,m,m,dB,deg'),
      'east, north, up': withHeader('E,N,U,MAG,PHASE'),
      'a prefix': withHeader('ETRS-X,ETRS-Y,ETRS-Z,weight_db,weight_phase'),
      'names and numbers in front': eachRow((row, n) => (n ? `"Ant, ${n}",${n},${row}` : `Name,N,${row}`)),
      'an index from pandas': eachRow((row, n) => (n ? `${n - 1},${row}` : `,${row}`)),
      'row names from R': eachRow((row, n) => (n ? `"${n}" ${row}` : row).replaceAll(',', ' ')),
      'another order': eachRow((row) => row.split(',').reverse().join()),
      'no header': withHeader(''),
      'a title and no header': withHeader('X band array of three'),
      'no header, and names and numbers': withHeader('')
        .trim()
        .split('\n')
        .map((row, n) => `A${n},${n + 1},${row}`)
        .join('\n'),
      'a repeated header': CLEAN.replace('\n1,', '\nx_m,y_m,z_m,amplitude_db,phase_deg\n1,'),
      'other units': `X (mm),Y [cm],z_um,Mag,phase [rad]\n-500,25,0,1,${Math.PI / 2}\n125,0,-1.5e6,0.1,${(-45.5 * Math.PI) / 180}\n1000,200,3D6,0,0`,
      'units in the cells':
        'x,y,z,amp,phase\n-500mm,250 mm,0mm,0dB,90°\n125mm,0 mm,-1500mm,-20dB,-45.5°\n1000mm,2000 mm,3000mm,-Inf,0°',
      'a unit in the title':
        'Positions in mm\nx;y;z;attenuation;delay (deg)\n-500;250;0;0;-90\n125;0;-1 500;20;45,5\n1.000,0;2000;3000;Inf;0',
      'a switch': 'x,y,z,power (W),phase,enabled\n-0.5,0.25,0,1,90,yes\n0.125,0,-1.5,0.01,-45.5,TRUE\n1,2,3,1,0,0',
    }),
  )('reads with %s', (_, text) => {
    const { position, amplitude, phase } = rowsOf(text)
    expect([...position]).toEqual([-0.5, 0.25, 0, 0.125, 0, -1.5, 1, 2, 3])
    expect([...amplitude]).toEqual(close([1, 0.1, 0]))
    expect([...phase]).toEqual(close([Math.PI / 2, (-45.5 * Math.PI) / 180, 0]))
  })

  it('needs only x, and says that it took metres', () => {
    for (const text of [
      'x\n0\n0.5\n1.25\n',
      '0\n0.5\n1.25',
      '0,00\n0,50\n1,25',
      'Position\n0\n.5\n1.25',
      'x\n0\n0,5\n1,25\n',
    ]) {
      expect([...rowsOf(text).position]).toEqual([0, 0, 0, 0.5, 0, 0, 1.25, 0, 0])
      expect(tableOf(text).assumptions.join()).toMatch(/taken as metres/)
    }
  })

  it('reads real and imaginary parts, and weights alone in the order of their numbers', () => {
    const { position, amplitude, phase } = rowsOf('element,re,im\n2,0,-2\n1,3,4\n')
    expect([position, [...amplitude], phase[1]]).toEqual([undefined, [5, 2], -Math.PI / 2])
    expect(() => rowsOf('element,re,im\n1,0,1\n3,1,0\n')).toThrow(/from 1 to 3/)
  })

  it('scales wavelengths by the frequency', () => {
    const { design } = designFromFile('a.csv', bytesOf('x (λ)\n0\n0.5\n'), { frequencyHz: 299_792_458 / 4 })
    expect(resolve(design).array.position[3]).toBe(2)
  })
})

describe('what a table leaves open', () => {
  it.each([
    ['x,phase\n0,1.5\n1,3.1\n', /degrees or radians/],
    ['x,amplitude\n0,-3\n1,2\n', /dB or linear/],
    ['x,gain\n0,3\n1,6\n', /dB or linear/],
    ['x (furlong)\n0\n1\n', /furlong/],
    ['x\ty\n1,250\t0\n2,500\t0\n', /Line 2: “1,250” could be 1.25 or 1250/],
    ['0.5,0,1,45\n0.7,0,1,90\n', /no header/],
    ['1,0.5,0\n2,0.7,0\n3,0.9,0\n', /number or its x/],
    ['a_x,a_y,b_x,b_y\n0,1,2,3\n', /Either “a_x” or “b_x”/],
    ['X band array\n0.5 0 0\n1.5 0 1\n', /“band” beside it/],
    ['lat,lon\n52.1,6.2\n', /No column is named as a position/],
  ])('is asked, not guessed: %j', (text, doubt) => expect(() => rowsOf(text)).toThrow(doubt))

  it('is settled by the user’s choices', () => {
    const columns = [
      { role: 'x', unit: 'mm' },
      { role: 'phase', unit: 'rad' },
    ]
    const { position, phase } = rowsOf('a\tb\n1,250\t1\n2,500\t2\n', { columns, decimalMark: '.' })
    expect([position[0], phase[1]]).toEqual([1.25, 2])
  })
})

describe('a bad row', () => {
  it.each([
    [CLEAN.replace('0.125', 'abc'), /Line 3: “abc” in “x_m”/],
    [CLEAN.replace('-0.5', '#N/A'), /Line 2: “#N\/A”/],
    [CLEAN.replace('-0.5,0.25,0,0,90', 'a,b,c,d,e'), /Line 2: “a”/],
    [CLEAN.replace('0.25', ''), /Line 2: there is no value for “y_m”/],
    [CLEAN.replace('0.25', 'NaN'), /Line 2/],
    [CLEAN.replace('0.25', '1e999'), /Line 2/],
    [CLEAN.replace('-20', '9999'), /Line 3: .* out of range/],
    [CLEAN.replace('0.125', '0,125'), /Line 3: the row has 6 cells/],
    [CLEAN.slice(0, -8), /Line 4: there is no value/],

    [continental.replace('0,125', '1.125'), /Line 3: “1.125” could be 1.125 or 1125/],
    ['E,N\nabout 1,2\n3?,4\n', /Line 2: “about 1”/],
    ['[0.5, 0, 0]\n[1.5, 0, 0]\n', /Line 1: “\[0.5”/],
    ['x,type\n0,dipole\n1,diploe\n', /Line 3: “diploe” is not an element type/],
    ['0.5,oops,0\n1,2,3\n4,5,6\n7,8,9.5\n', /Line 1: “oops”/],
  ])('stops the import, with its line: %j', (text, message) => expect(() => rowsOf(text)).toThrow(message))

  it('is named even if it is commented out', () => {
    expect(tableOf(CLEAN.replace('0.125', '#0.125')).assumptions).toContain('Line 3 was skipped as commented out.')
  })
})

describe('far from the origin', () => {
  const stations =
    'STATION,ETRS-X,ETRS-Y,ETRS-Z,RCU-X,RCU-Y\nA,3826923.942,460915.117,5064643.229,0,1\nA,3826923.943,460915.117,5064643.229,2,3\nB,4008479.23,-100391.372,4943702.664,0,1\n'

  it('keeps a millimetre, and one station by a column’s value', () => {
    const { position } = rowsOf(stations, { keep: [{ column: 0, value: 'A' }] })
    expect([...position]).toEqual([3826923.942, 460915.117, 5064643.229, 3826923.943, 460915.117, 5064643.229])
    expect(designFromFile('a.csv', bytesOf(stations), { frequencyHz: 6e7 }).assumptions.join()).toMatch(/many stations/)
  })

  it('turns to east, north and up', () => {
    // On the equator at 90° E, east is −x, north is +z and up is +y.
    const { position, longitudeDeg } = toLocalHorizon(Float64Array.of(-1, 6378140, 2, 1, 6378134, -2))
    expect([...position, longitudeDeg]).toEqual(close([1, 2, 3, -1, -2, -3, 90]))
  })
})

it('reads its own table back without loss', () => {
  const real = (size) => fc.double({ min: -size, max: size, noNaN: true })
  const element = fc.tuple(
    fc.tuple(real(1e3), real(1e3), real(1e3)),
    fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 9, noNaN: true })),
    real(3),
    fc.tuple(real(3), fc.oneof(real(3), fc.constant(Math.PI / 2)), real(3)),
    fc.nat(1),
  )
  const designs = ['dipole', 'patchr'].map((type) => sizedDesign(type, { frequencyHz: 1e6, velocity: 299_792_458 }))
  const property = fc.property(fc.array(element, { minLength: 1, maxLength: 6 }), (elements) => {
    const array = createArray(elements.length, designs)
    elements.forEach(([position, amplitude, phase, angles, type], n) => {
      array.position.set(position, 3 * n)
      array.rotation.set(fromEuler(angles), 9 * n)
      ;[array.amplitude[n], array.phase[n], array.designIndex[n]] = [amplitude, phase, type]
    })
    const back = resolve(designFromFile('a.csv', bytesOf(writeElementTable(array)), { frequencyHz: 1e6 }).design).array
    expect([...back.position].map((value) => value + 0)).toEqual([...array.position].map((value) => value + 0))
    for (const column of ['rotation', 'amplitude', 'phase']) {
      expect(Math.max(...back[column].map((value, at) => Math.abs(value - array[column][at])))).toBeLessThan(1e-12)
    }
    expect([...back.designIndex].map((index) => back.designs[index].parameters)).toEqual(
      elements.map((entry) => designs[entry[4]].parameters),
    )
  })
  fc.assert(property, { seed: 6, numRuns: 60 })
})

it('reads numbers exactly as the language does', () => {
  const written = fc
    .tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: 1, max: 20 }))
    .map(([value, digits]) => value.toPrecision(digits))
  const short = fc
    .tuple(fc.integer(), fc.nat(), fc.integer({ min: -30, max: 30 }))
    .map(([a, b, power]) => `${a}.${b}E${power}`)
  fc.assert(
    fc.property(fc.oneof(written, short), (text) => Object.is(plainNumber(text, 0, text.length), Number(text))),
    { seed: 1, numRuns: 3000 },
  )
})
