// What is plotted of the field: a polarisation's level, the axial ratio or a phase.
import { axialRatioDbAt, type Component, componentAt, powerAt, tiltAt } from '../../engine/field/polarisation'
import type { FieldSamples } from '../../engine/field/types'
import { directionsOf } from '../../engine/field/directions'
import { powerToDb, toDegrees, toRadians } from '../../engine/units'
import { directionOfDegrees } from '../../engine/vector'
import type { Axis } from '../charts'
import { couplingLabel } from '../coupling/report'
import type { Design } from '../document'
import { phaseSign } from '../settings'
import type { Solved } from '../stages'
import { dotted, formatFrequency, formatLength } from '../wording'
import { aimOf, formatAngle } from './planes'
import type { Cuts, PolarisationChoice, Quantity } from './schema'

export const QUANTITY_LABELS: Record<Quantity, string> = {
  total: 'Total',
  vertical: 'Vertical (θ)',
  horizontal: 'Horizontal (φ)',
  lhcp: 'LHCP',
  rhcp: 'RHCP',
  co: 'Co-polar',
  cross: 'Cross-polar',
  axialRatio: 'Axial ratio',
  phase: 'Phase',
}

export const ORTHOGONAL: Partial<Record<Quantity, PolarisationChoice>> = {
  vertical: 'horizontal',
  horizontal: 'vertical',
  lhcp: 'rhcp',
  rhcp: 'lhcp',
  co: 'cross',
  cross: 'co',
}

/** Ludwig's components about an axis at ξ from x are his x and y with φ measured from that axis. */
export const COMPONENTS: Record<Exclude<PolarisationChoice, 'total'>, Component> = {
  vertical: 'vp',
  horizontal: 'hp',
  lhcp: 'lhcp',
  rhcp: 'rhcp',
  co: 'x',
  cross: 'y',
}

/** The cuts' settings with nothing left to be decided. */
export interface Measure {
  quantity: Quantity
  phaseOf: keyof typeof COMPONENTS
  coAngleDeg: number
  phaseSign: number
}

/** A field scaled so that |F|² is the directivity, with the φ of each of its directions. */
export interface Samples {
  field: FieldSamples
  phiDeg: ArrayLike<number>
}

/** Below this level in dBi the field is rounding noise, which has no phase and no axial ratio. */
export const NOISE_DBI = -110
/** A beam whose axial ratio is under this has no linear polarisation to speak of. */
const CIRCULAR_DB = 3
/** Moves the jump from +180° to −180° a little, since a real pattern's phase would flicker on it. */
const SEAM_DEG = 0.01

export const isLevel = (quantity: Quantity): quantity is PolarisationChoice =>
  quantity !== 'axialRatio' && quantity !== 'phase'

export const quantityOf = ({ settings, views }: Design): Quantity => (settings.sound ? 'total' : views.cuts.quantity)

/** The polarisation for charts that show only levels. */
export function polarisationOf(design: Design): PolarisationChoice {
  const quantity = quantityOf(design)
  return isLevel(quantity) ? quantity : 'total'
}

export function measureOf(solved: Solved): Measure {
  const { design, field } = solved
  const { coAngleDeg, phaseOf } = design.views.cuts
  const { thetaDeg, phiDeg } = aimOf(solved)
  const peak = field.at(directionsOf([directionOfDegrees({ thetaDeg, phiDeg })]))
  const circular = (axialRatioDbAt(peak, 0) ?? Infinity) < CIRCULAR_DB
  const tiltDeg = circular ? 0 : 45 * Math.round((toDegrees(tiltAt(peak, 0)) + phiDeg) / 45)
  const hand = (component: Component): number => Math.hypot(...componentAt(peak, 0, component, 0))
  const strongest = !circular ? 'co' : hand('rhcp') >= hand('lhcp') ? 'rhcp' : 'lhcp'
  return {
    quantity: quantityOf(design),
    phaseOf: phaseOf === 'strongest' ? strongest : phaseOf,
    coAngleDeg: coAngleDeg ?? ((tiltDeg % 180) + 180) % 180,
    phaseSign: phaseSign(design.settings),
  }
}

/** Levels in dBi, axial ratios in dB or phases in degrees. A NaN marks a direction that has none. */
export function valuesOf(
  { field, phiDeg }: Samples,
  { quantity, phaseOf, coAngleDeg, phaseSign: sign }: Measure,
): Float64Array {
  const part = (i: number, of: keyof typeof COMPONENTS): [number, number] =>
    componentAt(field, i, COMPONENTS[of], toRadians(phiDeg[i] - coAngleDeg))
  const levelOf = ([re, im]: [number, number]): number => powerToDb(re * re + im * im)
  return Float64Array.from({ length: phiDeg.length }, (_, i) => {
    if (quantity === 'total') return powerToDb(powerAt(field, i))
    if (isLevel(quantity)) return levelOf(part(i, quantity))
    if (quantity === 'axialRatio')
      return powerToDb(powerAt(field, i)) < NOISE_DBI ? NaN : (axialRatioDbAt(field, i) ?? NaN)
    const [re, im] = part(i, phaseOf)
    const phaseDeg = sign * toDegrees(Math.atan2(im, re))
    return levelOf([re, im]) < NOISE_DBI ? NaN : phaseDeg < SEAM_DEG - 180 ? 180 : phaseDeg
  })
}

export function peakOf(values: ArrayLike<number>): number {
  let peak = -Infinity
  for (let i = 0; i < values.length; i++) if (values[i] > peak) peak = values[i]
  return peak
}

/** Lets a peak that passes a tick by a hair keep that tick as the top of its scale. */
const HAIR_DB = 0.02

/** The scale for levels whose highest is `peakDb`. Its top moves in whole steps, so it holds still during a drag. */
export function levelAxis(
  { normalise, rangeDb }: Pick<Cuts, 'normalise' | 'rangeDb'>,
  peakDb: number,
): Axis & { min: number; max: number } {
  const step = rangeDb >= 20 ? 5 : 1
  const top = step * Math.ceil((peakDb - HAIR_DB) / step) + 0
  const max = normalise === 'dbi' ? top : Math.max(0, top)
  const name = normalise === 'dbi' ? { label: 'Directivity', unit: 'dBi' } : { label: 'Level', unit: 'dB' }
  return { ...name, min: max - rangeDb, max }
}

export function valueAxis(
  { quantity, phaseSign: sign }: Measure,
  cuts: Cuts,
  peakDb: number,
): Axis & { min: number; max: number } {
  if (quantity === 'axialRatio') return { label: 'Axial ratio', unit: 'dB', min: 0, max: cuts.rangeDb }
  if (quantity === 'phase')
    return { label: sign > 0 ? 'Phase lead' : 'Phase lag', unit: '°', min: -180, max: 180, step: 90 }
  return levelAxis(cuts, peakDb)
}

function describe({ quantity, phaseOf, coAngleDeg }: Measure): string {
  const shown = quantity === 'phase' ? phaseOf : quantity
  const ludwig = shown === 'co' || shown === 'cross' ? ` (Ludwig 3, ${formatAngle(coAngleDeg)} from x)` : ''
  const suffix = quantity === 'phase' ? ' phase' : quantity === 'total' ? ' field' : ''
  return QUANTITY_LABELS[shown] + suffix + ludwig
}

/** A finite range, and whether coupling is included where it could be. */
export function conditionsOf({ conditions: { range }, coupling }: Solved['resolved']): string[] {
  return [range < Infinity ? `range ${formatLength(range)}` : '', couplingLabel(coupling)].filter(Boolean)
}

/** What a chart's reader needs to know: the design, the frequency, what is plotted and under which conditions. */
export function subtitleOf(
  { design, resolved }: Pick<Solved, 'design' | 'resolved'>,
  measure: Measure | null,
  ...more: string[]
): string {
  const parts = [design.name, formatFrequency(resolved.conditions.frequencyHz), measure && describe(measure), ...more]
  return dotted(...parts, ...conditionsOf(resolved))
}
