import { tickStep } from 'd3-array'
import { norm, normalise, subtract, vectorAt, type Vec3 } from '../../engine/vector'
import type { LineChart, MapChart } from '../charts'
import { analysisConditions, phaseSign, type Settings } from '../settings'
import { designSubtitle, significant } from '../wording'
import { PLANE_AXES } from './placement'
import type { LineField, PlaneField, Profile } from './sampling'
import type { Line, NearField } from './schema'

export const METHOD = "sum of each element's far-field pattern"

type Quantity = NearField['quantity']

/** What a chart is drawn with. `factor` is the metres in one `unit`. */
interface ChartLook {
  /** The design's name. */
  name: string
  settings: Settings
  unit: string
  factor: number
  rangeDb: number
}

const TICKS = 7
/** A line heads straight away from the origin if its ends' directions are this close, in radians. */
const RADIAL = 0.01
const AXIS_NAMES = ['x', 'y', 'z']

/** Phases are in the sense that the settings ask for. */
export function shownValues(
  profile: Profile,
  quantity: Quantity,
  settings: Settings,
): { values: Float32Array; label: string } {
  const { levelDb, phaseDeg, component, phaseOf } = profile
  if (quantity === 'amplitude')
    return { values: levelDb, label: component === 'total' ? 'Near field' : `Near field E${component}` }
  return {
    values: phaseDeg.map((phase) => phaseSign(settings) * phase),
    label: phaseOf ? `Phase of E${phaseOf}` : 'Phase',
  }
}

function valueAxis(label: string, quantity: Quantity, rangeDb: number): MapChart['value'] {
  return quantity === 'phase'
    ? { label, unit: '°', min: -180, max: 180, step: 90 }
    : { label, unit: 'dB', min: -rangeDb, max: 0 }
}

export function planeChart(
  field: PlaneField,
  quantity: Quantity,
  { name, settings, unit, factor, rangeDb }: ChartLook,
): MapChart {
  const { plane, columns, rows } = field
  const { width, height, normal } = PLANE_AXES[plane.orientation]
  const side = (axis: number, length: number): MapChart['x'] => ({
    label: AXIS_NAMES[axis],
    unit,
    min: (plane.centreM[axis] - length / 2) / factor,
    max: (plane.centreM[axis] + length / 2) / factor,
    step: tickStep(0, Math.max(plane.widthM, plane.heightM) / factor, TICKS),
  })
  const { values, label } = shownValues(field, quantity, settings)
  const offset = significant(plane.centreM[normal] / factor, 4)
  return {
    kind: 'map',
    title: `Near-field ${quantity} at ${AXIS_NAMES[normal]} = ${offset} ${unit}`,
    subtitle: designSubtitle({ name, settings }, METHOD),
    x: side(width, plane.widthM),
    y: side(height, plane.heightM),
    value: valueAxis(label, quantity, rangeDb),
    columns,
    rows,
    values,
    cyclic: quantity === 'phase',
    square: true,
  }
}

/** What a line is plotted against: its coordinate if it runs along an axis, or else a distance. */
function abscissa({ fromM, toM }: Line): { label: string; of(point: Vec3): number } {
  const run = subtract(toM, fromM)
  const axis = run.findIndex((part) => Math.abs(part) >= norm(run))
  if (axis >= 0) return { label: AXIS_NAMES[axis], of: (point) => point[axis] }
  if (norm(subtract(normalise(fromM), normalise(toM))) < RADIAL) return { label: 'Distance from the origin', of: norm }
  return { label: 'Distance along the line', of: (point) => norm(subtract(point, fromM)) }
}

export function lineChart(
  field: LineField,
  quantity: Quantity,
  { name, settings, unit, factor, rangeDb }: ChartLook,
): LineChart {
  const { line, points } = field
  const along = abscissa(line)
  const x = new Float64Array(points.length / 3).map((_, n) => along.of(vectorAt(points, n)) / factor)
  const { values, label } = shownValues(field, quantity, settings)
  const ends = [x[0], x[x.length - 1]]
  return {
    kind: 'cartesian',
    title: `Near-field ${quantity} along the line`,
    subtitle: designSubtitle({ name, settings }, METHOD),
    x: {
      label: along.label,
      unit,
      min: Math.min(...ends),
      max: Math.max(...ends),
    },
    y: valueAxis(label, quantity, rangeDb),
    traces: [{ label, x, y: Float64Array.from(values), unlisted: true }],
  }
}

/** One row a point. `field_db` is above one unit of weight at one metre, so planes can be compared with each other. */
export function profileColumns(profile: Profile, settings: Settings): { header: string; values: ArrayLike<number> }[] {
  const { points, levelDb, peakDb, phaseOf } = profile
  const rounded = (values: Float32Array, added = 0): Float64Array =>
    Float64Array.from(values, (value) => Math.round(1e4 * (value + added)) / 1e4)
  return [
    ...AXIS_NAMES.map((name, axis) => ({ header: `${name}_m`, values: points.filter((_, at) => at % 3 === axis) })),
    { header: 'level_db', values: rounded(levelDb) },
    { header: 'field_db', values: rounded(levelDb, peakDb) },
    {
      header: phaseOf ? `phase_e${phaseOf}_deg` : 'phase_deg',
      values: rounded(shownValues(profile, 'phase', settings).values),
    },
    { header: 'frequency_hz', values: new Float64Array(levelDb.length).fill(analysisConditions(settings).frequencyHz) },
  ]
}
