// The field itself as CSV, along the cuts or over the sphere. A file of the sphere can be read back as an element.
import { directiveField } from '../../design/cuts/compute'
import { cutResults } from '../../design/cuts/results'
import type { Solved, Report } from '../../design/stages'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { axialRatioDbAt, magnitudeAt, type Polarisation } from '../../engine/field/polarisation'
import type { FieldSamples } from '../../engine/field/types'
import { amplitudeToDb, toRadians } from '../../engine/units'
import { type Cell, significant, toCsv } from '../csv'

const LEVELS: [header: string, Polarisation][] = [
  ['total_dbi', 'total'],
  ['vertical_dbi', 'vp'],
  ['horizontal_dbi', 'hp'],
  ['lhcp_dbi', 'lhcp'],
  ['rhcp_dbi', 'rhcp'],
]
const FIELD_DIGITS = 8
const ANGLE_DECIMALS = 8
const DB_DECIMALS = 4
/** The sphere is summed in this many bands of θ, between which progress is reported. */
const BANDS = 12

const rounded = (value: number, decimals: number): number => Math.round(value * 10 ** decimals) / 10 ** decimals
const levelOf = (field: FieldSamples, i: number, polarisation: Polarisation, phi = 0): number =>
  rounded(amplitudeToDb(magnitudeAt(field, i, polarisation, phi)), DB_DECIMALS)

interface Layout {
  headers: string[]
  cells(field: FieldSamples, index: number, thetaDeg: number, phiDeg: number): Cell[]
}

function layoutOf({ design, resolved }: Solved): Layout {
  const { sound } = design.settings
  const levels = sound ? LEVELS.slice(0, 1) : LEVELS
  const parts = ['re_ftheta', 'im_ftheta', 're_fphi', 'im_fphi']
  return {
    headers: [
      'theta_deg',
      'phi_deg',
      ...levels.map(([header]) => header),
      ...(sound ? [] : ['axial_ratio_db']),
      ...parts,
      'frequency_hz',
    ],
    cells: (field, i, thetaDeg, phiDeg) => [
      rounded(thetaDeg, ANGLE_DECIMALS),
      rounded(phiDeg, ANGLE_DECIMALS),
      ...levels.map(([, polarisation]) => levelOf(field, i, polarisation)),
      ...(sound ? [] : [rounded(axialRatioDbAt(field, i) ?? NaN, DB_DECIMALS)]),
      ...parts.map((_, part) => significant(field[4 * i + part], FIELD_DIGITS)),
      resolved.conditions.frequencyHz,
    ],
  }
}

/** A row for each point of each cut, numbered from 1, with Ludwig's components after the sphere's columns. */
export function cutsToCsv(solved: Solved): string {
  const { headers, cells } = layoutOf(solved)
  const { cuts, coAngleDeg } = cutResults(solved)
  const ludwig = solved.design.settings.sound
    ? []
    : ([
        ['co_dbi', 'x'],
        ['cross_dbi', 'y'],
      ] as const)
  const rows = cuts.flatMap(({ field, anglesDeg, thetaDeg, phiDeg }, place) =>
    Array.from(anglesDeg, (angle, i) => [
      place + 1,
      angle,
      ...cells(field, i, thetaDeg[i], phiDeg[i]),
      ...ludwig.map(([, component]) => levelOf(field, i, component, toRadians(phiDeg[i] - coAngleDeg))),
    ]),
  )
  return toCsv([['cut', 'along_cut_deg', ...headers, ...ludwig.map(([header]) => header)], ...rows])
}

/** θ from 0° to 180° and φ from 0° to 360°, with φ running fastest. */
export function sphereToCsv(solved: Solved, stepDeg: number, report: Report = () => {}): string {
  const { headers, cells } = layoutOf(solved)
  const [thetaDeg, phiDeg] = [180, 360].map((end) => evenAngles(0, end, Math.round(end / stepDeg)))
  const pieces = [toCsv([headers])]
  const height = Math.ceil(thetaDeg.length / BANDS)
  for (let first = 0; first < thetaDeg.length; first += height) {
    report('Summing the sphere', first / thetaDeg.length)
    const band = thetaDeg.subarray(first, first + height)
    const field = directiveField(solved, gridDirections(band.map(toRadians), phiDeg.map(toRadians)), 'exact')
    band.forEach((theta, row) => {
      pieces.push(toCsv(Array.from(phiDeg, (phi, column) => cells(field, row * phiDeg.length + column, theta, phi))))
    })
  }
  return pieces.join('')
}
