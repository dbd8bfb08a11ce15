import type { Figures } from '../engine/metrics/types'
import { fixed } from './wording'

/** Narrow beams need more decimals to say anything. */
const angle = (degrees: number | null): string =>
  degrees === null ? 'none' : `${fixed(degrees, degrees < 1 ? 3 : 2)}°`
const level = (db: number | null, otherwise: string): string => (db === null ? otherwise : `${fixed(db, 2)} dB`)

export interface FigureRow {
  label: string
  value: string
  hint: string
}

/** The figures other than the directivity, as the page and the command line word them. */
export function figureRows(figures: Figures, sound: boolean): FigureRow[] {
  const { sidelobeThetaDeg, sidelobePhiDeg } = figures
  const sidelobeAt =
    sidelobeThetaDeg === null ? '' : `, at θ ${fixed(sidelobeThetaDeg, 1)}°, φ ${fixed(sidelobePhiDeg ?? 0, 1)}°`
  const rows = [
    {
      label: 'Beam direction',
      value: `θ ${fixed(figures.peakThetaDeg, 1)}°, φ ${fixed(figures.peakPhiDeg, 1).replace('360.0', '0.0')}°`,
      hint: 'Where the total field peaks',
    },
    {
      label: 'Beamwidths',
      value: `${angle(figures.beamwidthThetaDeg)} × ${angle(figures.beamwidthPhiDeg)}`,
      hint: 'At half power, on the great circles through the peak: along θ, then across it',
    },
    {
      label: 'Sidelobe level',
      value: level(figures.sidelobeDb, 'none'),
      hint: `The highest lobe outside the main one, over the whole sphere${sidelobeAt}`,
    },
    {
      label: 'Front to back',
      value: level(figures.frontToBackDb, 'nothing behind'),
      hint: 'The peak over the field in the opposite direction',
    },
    { label: 'Axial ratio', value: level(figures.axialRatioDb, 'linear'), hint: 'Major over minor axis, at the peak' },
    { label: 'Taper efficiency', value: `${fixed(100 * figures.taperEfficiency, 1)} %`, hint: '(Σ|w|)² / (N Σ|w|²)' },
  ]
  return rows.filter(({ label }) => !sound || label !== 'Axial ratio')
}
