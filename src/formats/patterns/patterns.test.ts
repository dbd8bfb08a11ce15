import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { solve } from '../../design/solve'
import { readFile, readPattern } from '../read'
import {
  antenna,
  bytesOf,
  COMPLEX_FORMATS,
  fieldOf,
  largestError,
  levelDb,
  msiFile,
  plainTable,
  range,
  sphere,
} from '../testing/antenna'
import { designFromFile } from '../toDesign'
import { readNecTables } from './nec'

// No name gives the format away.
const read = (text) => readPattern('pattern.txt', bytesOf(text))
const figuresOf = (text) => solve(designFromFile('pattern.txt', bytesOf(text)).design).analysis.figures
const size = (field) => (theta, phi) => [Math.hypot(...field(theta, phi))]

const GRIDS = {
  'a repeated seam': sphere(10),
  'no seam': { theta: range(0, 180, 10), phi: range(-180, 170, 10) },
  'negative θ': { theta: range(-180, 180, 10), phi: range(0, 170, 10) },
  'θ to 360°': { theta: range(0, 350, 10), phi: range(0, 180, 10) },
  'the sphere twice': { theta: range(-180, 180, 10), phi: range(-180, 180, 10) },
}

describe.each(Object.entries(COMPLEX_FORMATS))('%s', (_, write) => {
  it.each(Object.entries(GRIDS))('gives back an off-axis elliptical field with %s', (_name, angles) => {
    const { table, assumptions } = read(write(angles))
    expect(largestError(fieldOf(table))).toBeLessThan(1e-3)
    expect(assumptions.join()).not.toMatch(/twice|zero/)
  })

  it('refuses a file that is cut short, with a line', () => {
    const lines = write(sphere(10)).split('\n')
    expect(() => read(lines.slice(0, -30).join('\n'))).toThrow(/^Line \d+: .*cut short/)
  })

  it('names the line of a bad row', () => {
    const lines = write(sphere(10)).split('\n')
    lines[99] = lines[99].replace(/\d\.\d+e/, 'x')
    expect(() => read(lines.join('\n'))).toThrow(/^Line 100: /)
  })
})

describe('tables of levels', () => {
  const amplitude = (f) => Math.hypot(...f)
  const radians = (degrees) => (degrees * Math.PI) / 180
  it.each([
    ['no header', '', (f, t, p) => [t, p, levelDb(f)], ' '],
    ['HFSS in dB', 'Phi[deg],Theta[deg],dB(GainTotal)\n', (f, t, p) => [p, t, levelDb(f)]],
    ['HFSS as a power', 'Phi [deg],Theta [deg],GainTotal []\n', (f, t, p) => [p, t, amplitude(f) ** 2]],
    ['HFSS as a field', 'Phi [deg],Theta [deg],mag(rETotal) [mV]\n', (f, t, p) => [p, t, 1000 * amplitude(f)]],
    [
      'two gains',
      'θ;φ;dB(GainTheta);dB(GainPhi)\n',
      (f, t, p) => [t, p, levelDb(f.slice(0, 2)), levelDb(f.slice(2))],
      ';',
    ],
    ['radians', 'theta (rad),phi (rad),level (dB)\n', (f, t, p) => [radians(t), radians(p), levelDb(f)]],
    ['radians unsaid', 'theta,phi,dB\n', (f, t, p) => [radians(t), radians(p), levelDb(f)]],
    ['elevation', 'Azimuth,Elevation,Gain (dBi)\n', (f, t, p) => [p, 90 - t, levelDb(f)]],
  ])('reads %s', (_, header, row, part) => {
    const { table } = read(plainTable(header, sphere(5), row, part))
    expect(largestError(size(fieldOf(table)), size(antenna))).toBeLessThan(5e-3)
  })

  it('reads a wide table with φ and the frequency in its names', () => {
    const { theta, phi } = sphere(10)
    const names = [2, 4].flatMap((ghz) => phi.map((p) => `"dB(GainTotal) [] - Freq='${ghz}GHz' Phi='${p}deg'"`))
    const rows = theta.map((t) =>
      [t, ...[0, 6].flatMap((gain) => phi.map((p) => gain + levelDb(antenna(t, p))))].join(),
    )
    const { table, gain } = read([`"Theta [deg]",${names}`, ...rows].join('\n'))
    expect(table.frequenciesHz).toEqual([2e9, 4e9])
    expect(gain.peaksDbi[1] - gain.peaksDbi[0]).toBeCloseTo(6, 6)
    expect(largestError(size(fieldOf(table, 2e9)), size(antenna))).toBeLessThan(0.02)
  })

  it('says so when a sweep gives each direction twice', () => {
    const run = (length) => plainTable('', sphere(30), (f, t, p) => [length, p, t, levelDb(f) + length / 100])
    expect(read(`L [mm],Phi [deg],Theta [deg],dB(GainTotal)\n${run(10)}${run(11)}`).assumptions.join()).toMatch(
      /given 2 times/,
    )
  })

  it('does not guess whether levels above zero are in dB', () => {
    const text = plainTable('theta,phi,gain\n', sphere(10), (f, t, p) => [t, p, amplitude(f)])
    expect(() => read(text)).toThrow(/could be dB or linear/)
    const { pattern } = readFile('p.csv', bytesOf(text), { levelScale: 'field' })
    expect(largestError(size(fieldOf(pattern.table)), size(antenna))).toBeLessThan(0.02)
  })

  it('keeps the edge sharp where a monopole meets its ground', () => {
    // A short monopole has D = 3, which is 4.771 dBi.
    const level = (t) => (t > 90 || t === 0 ? -999.99 : 20 * Math.log10(Math.sin(radians(t))))
    for (const stop of [90, 180]) {
      const text = plainTable('theta,phi,dB\n', { theta: range(0, stop, 10), phi: range(0, 330, 30) }, (_, t, p) => [
        t,
        p,
        level(t),
      ])
      expect(figuresOf(text).directivityDbi).toBeCloseTo(4.771, 2)
    }
  })
})

describe('partial patterns', () => {
  it('says what it takes as zero', () => {
    const half = read(COMPLEX_FORMATS.FEKO({ theta: range(0, 90, 10), phi: range(0, 350, 10) }))
    expect(half.assumptions.join()).toMatch(/zero below the horizon/)
    const sector = read(COMPLEX_FORMATS.FEKO({ theta: range(0, 180, 10), phi: range(0, 90, 10) }))
    expect(sector.assumptions.join()).toMatch(/from φ = 90° to 360°/)
    expect(Math.hypot(...fieldOf(sector.table)(60, 95))).toBe(0)
    expect(fieldOf(sector.table)(63, 85)[0]).toBeCloseTo(antenna(63, 85)[0], 2)
  })

  it('refuses a single cut as an element, but keeps it as a trace', () => {
    const text = COMPLEX_FORMATS.FEKO({ theta: range(0, 180, 10), phi: [30, 210] })
    expect(() => read(text)).toThrow(/single cut \(φ = 30°\)/)
    const [cut] = readFile('cut.ffe', bytesOf(text)).pattern.cuts
    expect(cut).toMatchObject({ plane: 'theta', absolute: true })
    expect(cut.levelsDb[cut.anglesDeg.indexOf(-40)]).toBeCloseTo(levelDb(antenna(40, 210)), 4)
  })

  it('refuses a CST grid that is not θ and φ, by name', () => {
    const text = COMPLEX_FORMATS['CST Ludwig-3'](sphere(30)).replace('Theta [', 'Elev. [').replace('Phi   [', 'Azim. [')
    expect(() => read(text)).toThrow(/Elev.\/Azim./)
  })

  it('makes a whole dipole of the two planes in a nec2c report', () => {
    const report = readFileSync(new URL('./fixtures/dipole.out', import.meta.url), 'utf8')
    expect(readNecTables(report).map(({ rows }) => [rows.length, rows[3].length])).toEqual([
      [13, 11],
      [13, 11],
    ])
    const { gain, assumptions, frequenciesHz } = read(report)
    expect([gain.peaksDbi, frequenciesHz]).toEqual([[2.17], [3e8]])
    expect(assumptions.join()).toMatch(/estimate/)
    // From two planes, D = 2/(1 + ⟨E²⟩), where a half-wave dipole has E = cos(π/2 sin θ)/cos θ.
    const angles = range(0.5, 89.5, 1).map((theta) => (theta * Math.PI) / 180)
    const power = (theta) => (Math.cos((Math.PI / 2) * Math.sin(theta)) / Math.cos(theta)) ** 2
    const mean = angles.reduce((sum, theta) => sum + (power(theta) * Math.sin(theta) * Math.PI) / 180, 0)
    expect(figuresOf(report).directivityDbi).toBeCloseTo(10 * Math.log10(2 / (1 + mean)), 1)
  })
})

describe('MSI', () => {
  it('runs clockwise and downward, and is loss', () => {
    const figures = figuresOf(msiFile())
    expect(Math.abs(figures.peakThetaDeg - 96)).toBeLessThan(0.2)
    expect(Math.abs(figures.peakPhiDeg - 340)).toBeLessThan(1.5)
    // A Gaussian beam has D = 4π·4 ln 2/(π θ₁θ₂).
    expect(Math.abs(figures.directivityDbi - 10 * Math.log10(36407 / (65 * 10)))).toBeLessThan(0.15)
  })

  it('takes the gain as dBd unless it says dBi', () => {
    expect(['15 dBd', '15', '15dBi', '15,0 DBI'].map((gain) => read(msiFile(gain)).gain.peaksDbi[0])).toEqual([
      17.15, 17.15, 15, 15,
    ])
  })
})
