// One antenna with a closed form, and each format written as its solver writes it, for the readers' tests.
import { tableField } from '../../engine/elements/table/radiation'
import type { PatternTable } from '../../engine/elements/types'
import { writeAxes } from '../../engine/field/directions'
import { seededRandom } from '../../engine/random'
import { toDegrees, toRadians } from '../../engine/units'
import { dot, vectorAt, type Vec3 } from '../../engine/vector'

const FREQUENCY_HZ = 3e9
export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text)

function axesAt(thetaDeg: number, phiDeg: number): Vec3[] {
  const axes = new Float64Array(9)
  writeAxes(toRadians(thetaDeg), toRadians(phiDeg), axes)
  return [0, 1, 2].map((axis) => vectorAt(axes, axis))
}

/** Re Fθ, Im Fθ, Re Fφ, Im Fφ of an elliptical source off the origin, leaning off the axis. It has no symmetry. */
export function antenna(thetaDeg: number, phiDeg: number): number[] {
  const [radial, ...across] = axesAt(thetaDeg, phiDeg)
  const [size, turn] = [1 + 0.8 * dot(radial, [0.5, 0.3, 0.8]), dot(radial, [1, -0.6, 0.4])]
  return across.flatMap((axis) => {
    const [re, im] = [dot(axis, [1, 0.2, 0.3]), dot(axis, [0, -0.5, 0.1])]
    return [size * (re * Math.cos(turn) - im * Math.sin(turn)), size * (re * Math.sin(turn) + im * Math.cos(turn))]
  })
}

/** A table's field on θ̂ and φ̂. */
export function fieldOf(table: PatternTable, frequencyHz = FREQUENCY_HZ): typeof antenna {
  const [field, out] = [tableField(table, frequencyHz), new Float64Array(6)]
  return (thetaDeg, phiDeg) => {
    const [radial, ...across] = axesAt(thetaDeg, phiDeg)
    field(...radial, out)
    return across.flatMap((axis) => [dot(axis, [out[0], out[2], out[4]]), dot(axis, [out[1], out[3], out[5]])])
  }
}

/** The largest difference between two fields, at random directions and beside the seam and the poles. */
export function largestError(one: (theta: number, phi: number) => number[], other: typeof one = antenna): number {
  const random = seededRandom(3)
  const directions = Array.from({ length: 200 }, () => [180 * random.uniform(), 360 * random.uniform()])
  directions.push([0, 0], [0.7, 200], [179.4, 77], [180, 0], [50, 359.5], [50, 0.5])
  return Math.max(
    ...directions.flatMap(([theta, phi]) => one(theta, phi).map((part, at) => Math.abs(part - other(theta, phi)[at]))),
  )
}

export const range = (start: number, stop: number, step: number): number[] =>
  Array.from({ length: Math.round((stop - start) / step) + 1 }, (_, at) => start + at * step)

export interface Angles {
  theta: number[]
  phi: number[]
}

export const sphere = (step: number): Angles => ({ theta: range(0, 180, step), phi: range(0, 360, step) })

type Row = (f: number[], theta: number, phi: number) => (string | number)[]

const thetaFastest = ({ theta, phi }: Angles, row: Row, part = ' '): string =>
  phi.flatMap((p) => theta.map((t) => `${row(antenna(t, p), t, p).join(part)}\n`)).join('')
const exponents = (values: number[]): string[] => values.map((value) => value.toExponential(6))
const polar = ([re, im]: number[]): number[] => [Math.hypot(re, im), toDegrees(Math.atan2(im, re))]
export const levelDb = (f: number[]): number => 20 * Math.log10(Math.hypot(...f))

function ludwig([a, b, c, d]: number[], phiDeg: number): number[] {
  const [cos, sin] = [Math.cos(toRadians(phiDeg)), Math.sin(toRadians(phiDeg))]
  return [a * cos - c * sin, b * cos - d * sin, a * sin + c * cos, b * sin + d * cos]
}

/** Left = (F₁ − jF₂)/√2, then right = (F₁ + jF₂)/√2. */
const circular = ([a, b, c, d]: number[]): number[] => [a + d, b - c, a - d, b + c].map((part) => part * Math.SQRT1_2)

function cst(names: string[], basis: (f: number[], phi: number) => number[], quantity = 'V', unit = 'V') {
  const shown = (size: number): number => (unit === 'V' ? size : unit === '' ? size ** 2 : 20 * Math.log10(size))
  const columns = names.map((name) => `Abs(${name.padEnd(5)})[${unit.padEnd(6)}]  Phase(${name.padEnd(5)})[deg.]`)
  return (angles: Angles): string =>
    `Theta [deg.]  Phi   [deg.]  Abs(${quantity.padEnd(4)})[${unit.padEnd(6)}]   ${columns.join('  ')}  Ax.Ratio[      ]\n${'-'.repeat(90)}\n` +
    thetaFastest(angles, (f, theta, phi) => {
      const components = [0, 2]
        .map((at) => polar(basis(f, phi).slice(at)))
        .flatMap(([size, phase]) => [shown(size), phase])
      return [theta, phi, ...exponents([shown(Math.hypot(...f)), ...components, 40])]
    })
}

export const COMPLEX_FORMATS: Record<string, (angles: Angles) => string> = {
  'NEC-2': (angles) =>
    '  NUMERICAL ELECTROMAGNETICS CODE (NEC-2D)\n\n  FREQUENCY= 3.0000E+03 MHZ\n\n  - - - RADIATION PATTERNS - - -\n\n' +
    '  - - ANGLES - -  - - - E(THETA) - - -\n  THETA PHI VERT.\n DEGREES DEGREES DB\n' +
    thetaFastest(angles, (f, theta, phi) => [
      ...[theta, phi, -3, -3, levelDb(f), 0.5, 10].map((value) => value.toFixed(2).padStart(7)),
      ' LEFT ',
      ...exponents([...polar(f), ...polar(f.slice(2))]),
    ]) +
    '\n\n RUN TIME = 0.1\n',
  'CST source': (angles) =>
    '// CST Farfield Source File\n\n// Version:\n3.0\n\n// Data Type\nFarfield\n\n// #Frequencies\n1\n\n// Position\n0 0 0.02\n\n' +
    '// zAxis\n0 0 1\n\n// xAxis\n1 0 0\n\n// Radiated/Accepted/Stimulated Power , Frequency\n-1\n-1\n-1\n3e9\n\n' +
    `// >> Total #phi samples, total #theta samples\n${angles.phi.length} ${angles.theta.length}\n\n// >> Phi, Theta, Re(E_Theta)\n` +
    thetaFastest(angles, (f, theta, phi) => [phi, theta, ...exponents(f)]),
  'CST θ and φ in dB': cst(['Theta', 'Phi'], (f) => f, 'Dir.', 'dBi'),
  'CST θ and φ as linear gain': cst(['Theta', 'Phi'], (f) => f, 'Gain', ''),
  'CST Ludwig-3': cst(['Horiz', 'Verti'], ludwig),
  'CST circular': cst(['Left', 'Right'], circular),
  'CST circular on Ludwig-3': cst(['Left', 'Right'], (f, phi) => circular(ludwig(f, phi))),
  HFSS: ({ theta, phi }) =>
    [theta, phi].map((values) => `${values[0]} ${values.at(-1)} ${values.length}\n`).join('') +
    'Frequencies 1\nFrequency 3e9\n' +
    theta.flatMap((t) => phi.map((p) => `${exponents(antenna(t, p)).join(' ')}\n`)).join(''),
  'HFSS CSV': (angles) =>
    '"Freq [GHz]","Phi [deg]","Theta [deg]","re(rETheta) [mV]","im(rETheta) [mV]","mag(rEPhi) [V]","ang_deg(rEPhi) [deg]"\n' +
    thetaFastest(
      angles,
      (f, theta, phi) => [3, phi, theta, ...exponents([1000 * f[0], 1000 * f[1], ...polar(f.slice(2))])],
      ',',
    ),
  FEKO: (angles) =>
    '##File Type: Far field\n** A comment\n\n#Frequency: 3.0E+009\n#Coordinate System: Spherical\n' +
    `#No. of Theta Samples: ${angles.theta.length}\n#No. of Phi Samples: ${angles.phi.length}\n` +
    '#  "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "Gain(Theta)""Gain(Phi)""Gain(Total)"\n' +
    thetaFastest(angles, (f, theta, phi) => [theta, phi, ...exponents([...f, 0, 0, levelDb(f)])]),
}

/** A plain table of the antenna's level under this header, with each row made by `row`. */
export const plainTable = (header: string, angles: Angles, row: Row, part = ','): string =>
  header + thetaFastest(angles, row, part)

/** A sector antenna, 65° wide and 10° high, turned 20° clockwise and tilted 6° down. */
export function msiFile(gain = '15 dBd'): string {
  const cut = (centre: number, width: number): string =>
    range(0, 359, 1)
      .map(
        (angle) => `${angle} ${Math.min(40, 12 * ((((angle - centre + 540) % 360) - 180) / width) ** 2).toFixed(2)}\n`,
      )
      .join('')
  return `NAME Sector\nFREQUENCY 900\nGAIN ${gain}\nHORIZONTAL 360\n${cut(20, 65)}VERTICAL 360\n${cut(6, 10)}`
}
