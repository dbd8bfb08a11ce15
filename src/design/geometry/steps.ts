import { MAX_ELEMENTS, type ElementArray } from '../../engine/array'
import type { Indices } from '../../engine/geometry/transforms'
import { clamp, toRadians, TWO_PI } from '../../engine/units'
import { countFault, layoutCount } from './count'
import { openEditsIndex } from './handEdits'
import { newStepId } from './ids'
import {
  isLayout,
  stepSchema,
  type Geometry,
  type LayoutStep,
  type OperationStep,
  type Step,
  type Target,
} from './schema'

const USUAL_COUNT = 16
/** Of a new thinned grid. */
const USUAL_FILL = 0.5
/** Changing kind keeps about the same number of elements, and rounding up must not pass the limit. */
const MOST_CARRIED_OVER = MAX_ELEMENTS / 4
/** In wavelengths. Elements closer than this along x count as one column. */
const NARROWEST_COLUMN_GAP = 0.2

/** Two figures, so that a size which was worked out reads like one that was typed. */
const roughly = (value: number): number => Number(value.toPrecision(2))

/** The fields that give a layout about `count` elements, `pitch` apart. */
function sizeFields(kind: LayoutStep['kind'], count: number, pitch: number): Record<string, number> {
  const whole = (value: number): number => Math.max(1, Math.round(value))
  const square = (sites: number): Record<string, number> => {
    const columns = whole(Math.sqrt(sites))
    return { columns, rows: whole(sites / columns), spacingXM: pitch, spacingYM: pitch }
  }
  // Both hold about 3r(r + 1) elements in r rings.
  const rings = whole(Math.sqrt(count / 3 + 0.25) - 0.5)
  const stack = whole(Math.sqrt(count) / 2)
  switch (kind) {
    case 'single':
      return {}
    case 'line':
    case 'spiral':
      return { count, spacingM: pitch }
    case 'grid':
      return square(count)
    case 'offsetRows':
      return { ...square(count), offsetXM: pitch / 2 }
    case 'thinned':
      return { ...square(count / USUAL_FILL), fill: USUAL_FILL }
    case 'rings':
    case 'hexagonal':
      return { rings, spacingM: pitch, ringSpacingM: pitch }
    case 'cylinder':
      return { rings: stack, perRing: whole(count / stack), spacingM: pitch, ringSpacingM: pitch }
    case 'disc':
      return { diameterM: pitch * whole(2 * Math.sqrt(count / Math.PI)), spacingM: pitch }
    case 'dome':
      return { count, radiusM: pitch * roughly(Math.sqrt(count / TWO_PI)) }
  }
}

export function newLayout(kind: LayoutStep['kind'], wavelength: number): Step {
  return stepSchema.parse({ kind, id: newStepId(), ...sizeFields(kind, USUAL_COUNT, wavelength / 2) })
}

/** The side of the square that each element of a dome has to itself. */
export function domePitch({ count, radiusM, rimAngleDeg }: Extract<Step, { kind: 'dome' }>): number {
  return radiusM * Math.sqrt((TWO_PI * (1 - Math.cos(toRadians(rimAngleDeg)))) / count)
}

function pitchOf(step: LayoutStep, wavelength: number): number {
  if (step.kind === 'dome') return wavelength * roughly(domePitch(step) / wavelength)
  if ('spacingXM' in step) return step.spacingXM
  return 'spacingM' in step ? step.spacingM : wavelength / 2
}

/** The same step as another layout, with about the same number of elements and the same pitch. */
export function changeLayout(step: LayoutStep, kind: LayoutStep['kind'], wavelength: number): Step {
  const count = step.kind === 'single' || countFault([step]) ? USUAL_COUNT : layoutCount(step)
  const sized = sizeFields(kind, Math.min(count, MOST_CARRIED_OVER), pitchOf(step, wavelength))
  const { id, enabled, designId } = step
  const angle = 'elementAngleDeg' in step && { elementAngleDeg: step.elementAngleDeg }
  const lattice = 'columns' in step && { ...step, kind }
  return stepSchema.parse({ ...sized, ...lattice, ...angle, ...(designId && { designId }), id, enabled, kind })
}

/** How far along x a copy must go to continue these elements: their extent, plus the narrowest gap between them. */
export function clearanceAlongX({ count, position }: ElementArray, indices: Indices, wavelength: number): number {
  const xs = new Float64Array(indices?.length ?? count).map((_, n) => position[3 * (indices?.[n] ?? n)]).sort()
  const gaps = xs.map((x, n) => x - xs[n - 1]).filter((gap) => gap > NARROWEST_COLUMN_GAP * wavelength)
  const extent = xs.length > 0 ? xs[xs.length - 1] - xs[0] : 0
  return extent + (gaps.length > 0 ? gaps.reduce((a, b) => Math.min(a, b)) : wavelength / 2)
}

/** A step whose effect shows at once: a copy lands clear of its original, `clearance` metres along x. */
export function newOperation(kind: OperationStep['kind'], target: Target, clearance: number): Step {
  const fields: Partial<Record<OperationStep['kind'], object>> = {
    moveCopy: { xM: clearance },
    rotateCopy: { angleDeg: 90 },
    remove: target.kind === 'all' ? { target: { kind: 'range', first: 1, last: 1 } } : {},
  }
  return stepSchema.parse({ kind, id: newStepId(), target, ...fields[kind] })
}

/** New elements go before the open hand edits, which can then go on gathering. Anything else goes last. */
export function addStep(geometry: Geometry, step: Step): void {
  geometry.steps.splice(isLayout(step) ? openEditsIndex(geometry) : geometry.steps.length, 0, step)
}

export function moveStep({ steps }: Geometry, stepId: string, to: number): void {
  const from = steps.findIndex(({ id }) => id === stepId)
  if (from >= 0) steps.splice(clamp(to, 0, steps.length - 1), 0, ...steps.splice(from, 1))
}
