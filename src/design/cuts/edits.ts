import { InputError } from '../../engine/errors'
import { FLOOR_DB } from '../../engine/units'
import type { Design } from '../document'
import type { CutResults } from './results'
import { createCut, MAX_CUT_POINTS, MAX_CUTS, MAX_KEPT_TRACES, MAX_LABEL_LENGTH, type MeasuredInput } from './schema'

/** The principal planes, then the diagonal ones. */
const USUAL_ANGLES_DEG = { theta: [0, 90, 45, 135], phi: [90, 45, 30, 60] }

/** Adds a cut in the first of the usual planes that no cut is fixed in yet. */
export function addCut(draft: Design, sweep: 'theta' | 'phi'): void {
  const { list } = draft.views.cuts
  if (list.length >= MAX_CUTS) throw new InputError(`A design holds up to ${MAX_CUTS} cuts.`)
  const free = USUAL_ANGLES_DEG[sweep].find((angle) => !list.some((cut) => cut.sweep === sweep && cut.atDeg === angle))
  list.push(createCut({ sweep, atDeg: free ?? 0 }))
}

function checkRoom(count: number, kind: string): void {
  if (count > MAX_KEPT_TRACES) {
    throw new InputError(`A design holds up to ${MAX_KEPT_TRACES} ${kind} traces. Remove some in the Cuts view.`)
  }
}

/** The number in a pinned trace's name, unless it has been renamed. */
export const pinNumber = (label: string): string | undefined => /^Pin (\d{1,6}):/.exec(label)?.[1]

/** Keeps cuts as they are now, to compare later designs with. */
export function pinCuts(draft: Design, { cuts, coAngleDeg }: Pick<CutResults, 'cuts' | 'coAngleDeg'>): void {
  const { pinned } = draft.views.cuts
  checkRoom(pinned.length + cuts.length, 'pinned')
  const number = 1 + Math.max(0, ...pinned.map(({ label }) => Number(pinNumber(label) ?? 0)))
  for (const { label, sweep, anglesDeg, phiDeg, field } of cuts) {
    const kept = { anglesDeg: anglesDeg.slice(), phiDeg: Float32Array.from(phiDeg), field: Float32Array.from(field) }
    pinned.push({ label: `Pin ${number}: ${label}`, sweep, coAngleDeg, ...kept })
  }
}

/** Lays a measured cut over the charts. Points that are not numbers are left out. */
export function addMeasuredTrace(draft: Design, trace: MeasuredInput): void {
  const { measured } = draft.views.cuts
  checkRoom(measured.length + 1, 'measured')
  const points = trace.anglesDeg
    .map((angle, i) => [angle, Math.max(FLOOR_DB, trace.levelsDb[i])])
    .filter((point) => point.every(Number.isFinite))
  if (points.length < 2 || points.length > MAX_CUT_POINTS) {
    const limit = MAX_CUT_POINTS.toLocaleString('en')
    throw new InputError(`A measured trace needs from 2 to ${limit} points, and “${trace.label}” has ${points.length}.`)
  }
  measured.push({
    label: trace.label.slice(0, MAX_LABEL_LENGTH),
    plane: trace.plane,
    anglesDeg: points.map(([angle]) => angle),
    levelsDb: points.map(([, level]) => level),
    absolute: trace.absolute,
    shiftDeg: 0,
    shiftDb: 0,
  })
}
