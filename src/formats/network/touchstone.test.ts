import { describe, expect, it } from 'vitest'
import { readFile } from '../read'
import { bytesOf } from '../testing/antenna'
import { writeArrayIndex } from './arrayIndex'
import { writeTouchstone } from './writeTouchstone'

const read = (name, text) => readFile(name, bytesOf(text)).network
const first = (name, text) => [...read(name, text).s[0]].map((value) => Number(value.toFixed(9)) + 0)

describe('Touchstone', () => {
  it('reads a two-port by columns, up to its noise data', () => {
    const text = '! amplifier\n#\n1 .1 0 2 90 .3 180 .4 -90\n2 .1 0 2 90 .3 180 .4 -90 ! last\n1 .7 .6 69 .4\n'
    expect(read('a.s2p', text)).toMatchObject({ frequenciesHz: [1e9, 2e9], referenceOhms: [50, 50] })
    expect(first('a.s2p', text)).toEqual([0.1, 0, -0.3, 0, 0, 2, 0, -0.4])
  })

  it('takes options in any case and order, and finds the ports without an extension', () => {
    const text = '# r 75 db mhz s\n100 0 0 -20 0 -40 0\n 0 90 -20 90 -40 90\n 0 180 -20 180 -40 180\n'
    expect(read('data.txt', text)).toMatchObject({ ports: 3, frequenciesHz: [1e8], referenceOhms: [75, 75, 75] })
    expect(first('data.txt', text).slice(0, 10)).toEqual([1, 0, 0.1, 0, 0.01, 0, 0, 1, 0, 0.1])
  })

  it('reads version 2 with half a matrix and references over two lines', () => {
    const file = (format, data) =>
      `[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Number of Frequencies] 1\n[Reference] 50 ! one\n60 70\n[Matrix Format] ${format}\n[Network Data]\n5 ${data}\n[End]\n`
    const whole = [11, 21, 31, 21, 22, 32, 31, 32, 33].flatMap((value) => [value, 0])
    expect(first('a.ts', file('Lower', '11 0\n21 0 22 0\n31 0 32 0 33 0'))).toEqual(whole)
    expect(first('a.ts', file('Upper', '11 0 21 0 31 0\n22 0 32 0\n33 0'))).toEqual(whole)
    expect(read('a.ts', file('Upper', '1 0 1 0 1 0 1 0 1 0 1 0')).referenceOhms).toEqual([50, 60, 70])
    expect(
      first(
        'a.ts',
        '[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Network Data]\n1 11 0 12 0 21 0 22 0',
      )[2],
    ).toBe(12)
  })

  it('turns Z and Y into S', () => {
    // 50 Ω across a 50 Ω line has S11 = −1/3, and in series with it +1/3. Both pass 2/3.
    const thirds = (values) => values.flatMap((value) => [Number((value / 3).toFixed(9)), 0])
    expect(first('a.s2p', '# Hz Z RI R 50\n1 1 0 1 0 1 0 1 0')).toEqual(thirds([-1, 2, 2, -1]))
    expect(
      first('a.ts', '[Version] 2.0\n# Hz Y RI\n[Number of Ports] 2\n[Network Data]\n1 .02 0 -.02 0 -.02 0 .02 0'),
    ).toEqual(thirds([1, 2, 2, 1]))
    expect(first('a.s1p', '# Hz Z RI\n1 0 1')).toEqual([0, 1])
  })

  it.each([[[50]], [[50, 50]], [[50, 75]], [[50, 50, 50, 50, 50]]])(
    'reads back what it writes for %j',
    (referenceOhms) => {
      const ports = referenceOhms.length
      const s = [1, 2].map((scale) => Float64Array.from({ length: 2 * ports * ports }, (_, at) => (scale * at) / 128))
      const network = {
        ports,
        frequenciesHz: [1.5e9, 2e9],
        referenceOhms,
        s,
        portNames: referenceOhms.map((_, n) => `Port ${n}`),
      }
      expect(read(`a.s${ports}p`, writeTouchstone(network))).toMatchObject(network)
    },
  )

  it.each([
    ['a.s2p', '# GHz S MA\n1 .1 0 .2 0 .2 0 .1 0\n2 .1 0 .2 0\n', /Line 3: .*cut short/],
    ['a.s1p', '# GHz S MA\n1 .1 0 .2 0 .2 0 .1 0\n', /Line 2: .*1 port/],
    ['a.s1p', '# GHz S MA\n1 .1 O\n', /Line 2: “O”/],
    ['a.s1p', '# GHz S MA\n2 .1 0\n1 .1 0\n', /Line 3: the frequencies must rise/],
    ['a.s9999999p', '# GHz S MA\n1 .1 0\n', /cut short/],
  ])('refuses %s with %j', (name, text, message) => expect(() => read(name, text)).toThrow(message))
})

it('reads back the index of an array export', () => {
  const entries = [{ port: 'patch[1,2]:1', file: 'field_0', phaseReference: [0.01, -2e-3, 0] }]
  expect(readFile('index.txt', bytesOf(writeArrayIndex(entries, { thetaCount: 3, phiCount: 5 })))).toEqual({
    kind: 'index',
    entries,
  })
})
