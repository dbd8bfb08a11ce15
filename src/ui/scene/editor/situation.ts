import type { Design } from '../../../design/document'
import { indicesOfIds } from '../../../design/geometry/ids'
import { designWavelength } from '../../../design/settings'
import { fixed } from '../../../design/wording'
import type { ElementArray } from '../../../engine/array'
import { toDegrees, toRadians } from '../../../engine/units'
import { directionOf, unitVector, type Vec3 } from '../../../engine/vector'
import { currentDesign, edit, type Recipe } from '../../../store/design'
import { useResults } from '../../../store/results'
import { useSelection } from '../../../store/selection'
import { lengthUnits } from '../../kit/quantity'
import { madeByHand, useEditor, withPoses } from './state'

/** The elements as they are drawn at this moment, and which of them are selected. */
export interface Situation {
  array: ElementArray
  ids: Float64Array
  selected: Uint32Array
}

export function situation(): Situation | undefined {
  const { layout } = useResults.getState()
  if (!layout) return undefined
  const { ids } = layout
  return {
    array: withPoses(layout, useEditor.getState().poses),
    ids,
    selected: indicesOfIds(ids, useSelection.getState().ids),
  }
}

/** Applies an edit from the view, alone or through a gesture's `update`. */
export function editByHand(recipe: Recipe, apply: (recipe: Recipe) => void = edit): void {
  apply(recipe)
  madeByHand.add(currentDesign())
}

/** In metres, or zero while snapping is off. */
export function snapStep(): number {
  const { snapDivisions } = useEditor.getState()
  return snapDivisions && designWavelength(currentDesign().settings) / snapDivisions
}

export interface Bearing {
  thetaDeg: number
  phiDeg: number
}

export const vectorOf = ({ thetaDeg, phiDeg }: Bearing): Vec3 =>
  unitVector({ theta: toRadians(thetaDeg), phi: toRadians(phiDeg) })

/** Rounded to 1/`perDegree` of a degree, with φ from 0 to 360. */
export function bearingOf(vector: Vec3, perDegree = 10): Bearing {
  const { theta, phi } = directionOf(vector)
  const rounded = (degrees: number): number => Math.round(degrees * perDegree) / perDegree
  return { thetaDeg: rounded(toDegrees(theta)), phiDeg: rounded(toDegrees(phi) + 360 * Number(phi < 0)) % 360 }
}

/** Where the beam is steered or, if it is not, where it points. */
export function beamBearing({ beam }: Design): Bearing | undefined {
  if (beam.steering.enabled) return beam.steering
  const figures = useResults.getState().pattern?.analysis.figures
  return figures && { thetaDeg: figures.peakThetaDeg, phiDeg: figures.peakPhiDeg }
}

export const bearingText = ({ thetaDeg, phiDeg }: Bearing): string => `θ ${fixed(thetaDeg, 1)}°, φ ${fixed(phiDeg, 1)}°`

/** In the design's unit, to about a thousandth of a wavelength. */
export function lengthsText(metres: number[]): string {
  const { settings } = currentDesign()
  const wavelength = designWavelength(settings)
  const { unit, factor } = lengthUnits(settings.lengthUnit, wavelength)
  const decimals = Math.min(12, Math.max(0, 3 - Math.round(Math.log10(wavelength / factor))))
  return `${metres.map((length) => fixed(length / factor, decimals)).join(', ')} ${unit}`
}
