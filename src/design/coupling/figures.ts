import type { ElementArray } from '../../engine/array'
import type { Conditions } from '../../engine/conditions'
import { InputError } from '../../engine/errors'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { createField } from '../../engine/field/field'
import { powerAt } from '../../engine/field/polarisation'
import { analyse } from '../../engine/metrics/analyse'
import { amplitudeToDb, powerToDb, toRadians } from '../../engine/units'
import type { LineChart, MapChart, SmithChart, Trace } from '../charts'
import type { Design } from '../document'
import { analysisConditions } from '../settings'
import type { Report } from '../stages'
import { designSubtitle, fixed } from '../wording'
import { magnitudeAt } from './match'
import { resolveCoupled, scatteringMatrix } from './ports'

const MATRIX_RANGE_DB = 60
const PATTERN_RANGE_DB = 40
const DB_STEP = 5
/** A peak this close to the z axis has no plane worth following. */
const ON_AXIS_DEG = 1
const CUT_STEPS = 2880

/** |S| between every two ports. */
export function matrixChart(design: Design, report: Report): MapChart {
  const { elements, s, referenceOhms } = scatteringMatrix(design, report)
  const count = elements.length
  const values = Float32Array.from({ length: count * count }, (_, entry) => amplitudeToDb(magnitudeAt(s, entry)))
  const lowest = values.reduce((least, value) => Math.min(least, value), -DB_STEP)
  const strongest = values.reduce(
    (most, value, entry) => (entry % (count + 1) ? Math.max(most, value) : most),
    -Infinity,
  )
  const noun = elements[count - 1] === count - 1 ? 'element' : 'driven element'
  const axis = { min: 0.5, max: count + 0.5 }
  const references = [...new Set(referenceOhms)].join(', ')
  return {
    kind: 'map',
    title: 'Coupling matrix',
    subtitle: designSubtitle(
      design,
      `${references} Ω`,
      count > 1 ? `strongest coupling ${fixed(strongest, 1)} dB` : '',
    ),
    x: { label: `From ${noun}`, ...axis },
    y: { label: `To ${noun}`, ...axis },
    value: {
      label: '|S|',
      unit: 'dB',
      min: Math.max(-MATRIX_RANGE_DB, DB_STEP * Math.floor(lowest / DB_STEP)),
      max: 0,
    },
    columns: count,
    rows: count,
    values,
    square: true,
    cells: true,
  }
}

/** Each driven element's active reflection, with the worst and the chosen ones picked out. */
export function smithChart(design: Design, chosenIds: number[], report: Report): SmithChart {
  const { coupling, ids } = resolveCoupled(design, report)
  if (!coupling.ports)
    throw new InputError('There are no impedances: import the Touchstone file, and drive an element.')
  const { elements, reflection, worst, referenceOhms, vswr } = coupling.ports
  const markers = (label: string, ports: number[]): Trace => ({
    label,
    x: Float64Array.from(ports, (port) => reflection[2 * port]),
    y: Float64Array.from(ports, (port) => reflection[2 * port + 1]),
    dash: 'none',
    marker: true,
  })
  const chosen = new Set(chosenIds)
  const all = [...elements.keys()]
  const selected = all.filter((port) => chosen.has(ids[elements[port]]))
  const single = `element ${elements[worst] + 1}, VSWR ${fixed(vswr[worst], 2)}`
  return {
    kind: 'smith',
    title: 'Active impedance',
    subtitle: designSubtitle(design),
    referenceOhms,
    traces: [
      ...(all.length > 1
        ? [markers('Driven elements', all), markers(`Worst: ${single}`, [worst])]
        : [markers(`Driven ${single}`, all)]),
      ...(selected.length > 0 && all.length > 1 ? [markers('Selected', selected)] : []),
    ],
  }
}

/** The directivity with and without coupling, on a θ cut: in the plane of the coupled peak unless `phiDeg` is given. */
export function comparisonChart(design: Design, phiDeg: number | null, report: Report): LineChart {
  const resolved = resolveCoupled(design, report)
  if (resolved.coupling.pattern !== 'coupled') {
    throw new InputError('S-parameters alone give no coupled pattern: import the embedded element patterns too.')
  }
  const x = evenAngles(-180, 180, CUT_STEPS)
  let planeDeg = phiDeg
  const cut = (name: string, array: ElementArray, conditions: Conditions): Trace => {
    const { figures, meanPower } = analyse(array, conditions, { towards: resolved.towards })
    planeDeg ??= figures.peakThetaDeg < ON_AXIS_DEG ? 0 : Math.round(figures.peakPhiDeg) % 180
    const field = createField(array, conditions).at(gridDirections(x.map(toRadians), [toRadians(planeDeg)]))
    const y = x.map((_, sample) => powerToDb(powerAt(field, sample) / meanPower))
    return { label: `${name}, peak ${fixed(figures.directivityDbi, 2)} dBi`, x, y }
  }
  const coupled = cut('Coupled', resolved.radiators, resolved.conditions)
  const ideal: Trace = { ...cut('Ideal', resolved.array, analysisConditions(design.settings)), dash: 'dashed' }
  const max = DB_STEP * Math.ceil(Math.max(...coupled.y, ...ideal.y) / DB_STEP)
  const onGround = [coupled, ideal].every(({ y }) =>
    y.every((dbi, i) => Math.abs(x[i]) <= 90 || dbi < max - PATTERN_RANGE_DB),
  )
  const front = (values: Float64Array): Float64Array =>
    onGround ? values.filter((_, i) => Math.abs(x[i]) <= 90) : values
  return {
    kind: 'polar',
    title: 'Coupled and ideal pattern',
    subtitle: designSubtitle(design, 'Total field', `φ = ${planeDeg}°`),
    upperHalf: onGround,
    x: { label: 'θ', unit: '°', min: onGround ? -90 : -180, max: onGround ? 90 : 180 },
    y: { label: 'Directivity', unit: 'dBi', min: max - PATTERN_RANGE_DB, max },
    traces: [coupled, ideal].map((trace) => ({ ...trace, x: front(x), y: front(trace.y) })),
  }
}
