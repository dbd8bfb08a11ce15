import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '../engine/errors'
import { readFile } from './read'
import { bytesOf, COMPLEX_FORMATS, levelDb, msiFile, plainTable, sphere } from './testing/antenna'

const VALID = {
  ...Object.fromEntries(Object.entries(COMPLEX_FORMATS).map(([name, write]) => [name, write(sphere(45))])),
  'a.msi': msiFile()
    .replace(/^\d*[1-9] .*\n/gm, '')
    .replaceAll('360', '36'),
  'levels.csv': plainTable('theta,phi,gain_db\n', sphere(45), (f, theta, phi) => [theta, phi, levelDb(f)]),
  'array.csv':
    'Name;X (mm);Y (mm);Mag (dB);Phase (deg);type\nA;1,5;2;-3;45;dipole\nB;3,5;2;-Inf;90;iso\n"C";5,5;2;0;135;iso\n',
  'bare.txt': '0.5 0 0\n1.5 0 1\n2.5 1 0\n',
  'a.s2p': '# GHz Z MA R 50\n1 .1 0 2 90 .3 180 .4 -90\n2 .1 0 2 90 .3 180 .4 -90\n',
  'a.ts':
    '[Version] 2.0\n# Hz S DB\n[Number of Ports] 2\n[Reference] 50\n60\n[Matrix Format] Lower\n[Network Data]\n5 -3 0\n-9 0 -3 0\n[End]\n',
  'index.txt': 'Theta-Phi\nSource Name File Name X Y Z\np:1 f_0 0 0.1 0\n',
}

const INSERTS = [
  '',
  '\n',
  ' ',
  ',',
  ';',
  '"',
  '-',
  '#',
  '0',
  '9999999999',
  'e308',
  'e-400',
  'NaN',
  'Inf',
  '-Inf',
  '\0',
  'é',
  '[',
  '(',
]

/** Cuts the file short, or puts something in place of a stretch, or repeats a stretch. */
const damage = fc.record({
  place: fc.nat(9999).map((at) => (at / 10_000) ** 2),
  length: fc.constantFrom(0, 1, 1, 3, 20, 200, Infinity),
  insert: fc.option(fc.constantFrom(...INSERTS), { freq: 8 }),
})

function damaged(text, { place, length, insert }) {
  const at = Math.floor(place * text.length)
  const stretch = text.slice(at, at + length)
  return text.slice(0, at) + (insert ?? stretch + stretch) + text.slice(at + length)
}

function isSound(value) {
  if (typeof value === 'number') return Number.isFinite(value)
  if (ArrayBuffer.isView(value)) return value.every(Number.isFinite)
  return typeof value !== 'object' || value === null || Object.values(value).every(isSound)
}

describe('a damaged file', () => {
  it.each(Object.entries(VALID))('gives a sound result or a clean error: %s', (name, text) => {
    expect(isSound(readFile(name, bytesOf(text)))).toBe(true)
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const broken = damages.reduce(damaged, text)
      try {
        return isSound(readFile(name, bytesOf(broken)))
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        return !/undefined|\[object/.test(error.message) && (broken.includes('NaN') || !error.message.includes('NaN'))
      }
    })
    fc.assert(property, { seed: 8, numRuns: Number(process.env.DAMAGE_RUNS ?? (name === 'a.msi' ? 25 : 150)) })
  })
})

describe('a wrong file', () => {
  it.each([
    ['a.csv', '', /empty/],
    ['a.csv', ' \n\n', /empty/],
    ['a.csv', 'x,y,z\n', /no rows/],
    ['a.txt', 'Dear colleague,\nplease find the array attached.\n', /no rows of numbers/],
    ['a.ffd', '<!DOCTYPE html><html>', /HTML/],
    ['a.ffd', '0 180 3\n', /not HFSS far-field data/],
    ['a.nec', 'CE\nGW 1 5 0 0 0 1 0 0 .001\nGE 0\nEN\n', /NEC input deck/],
    ['a.out', 'NUMERICAL ELECTROMAGNETICS CODE\n', /no radiation pattern/],
    ['a.efe', '##File Type: Electric near field\n', /not a far field/],
    ['a.ffd', '0 180 99999999\n0 360 99999999\n1 0 0 0\n', /cut short/],
  ])('is refused with its cause: %s %j', (name, text, cause) =>
    expect(() => readFile(name, bytesOf(text))).toThrow(cause),
  )
})
