// The pattern over the direction cosines of one hemisphere, where a steered beam keeps its shape.
import { evenAngles } from '../../engine/field/directions'
import { directionOfPeak } from '../../engine/metrics/directionOfPeak'
import { clamp, toDegrees, TWO_PI } from '../../engine/units'
import { directionOf, dot, unitVector } from '../../engine/vector'
import type { MapChart, Trace } from '../charts'
import type { Report, Solved } from '../stages'
import { directiveField } from './compute'
import { nullSights } from './nulls'
import { isLevel, measureOf, NOISE_DBI, peakOf, subtitleOf, valueAxis, valuesOf } from './quantities'
import { extentOn } from './sampling'
import { AXES, type Facing, normalOf, towardsUv } from './uvAxes'

export interface UvMap {
  chart: MapChart & { facing: Facing }
  /** Whether the array has lobes narrower than the map's cells. */
  coarse: boolean
}

/** Odd, so that one cell lies on the centre. */
const CELLS = { least: 301, most: 801 }
const CELLS_PER_LOBE = 5
/** The map faces +z for a beam up to this far from it. */
const WIDEST_SCAN_DEG = 75
/** The quicker sum is good to 80 dB below the peak, so it serves for ranges up to this. */
const QUICK_RANGE_DB = 45
const BANDS = 8

/** The nulls that were made, on the side that the map faces. */
function nullMarks(solved: Solved, facing: Facing): Trace[] {
  const sights = nullSights(solved).filter((sight) => dot(sight, normalOf(facing)) >= 0)
  const [x, y] = [AXES[facing].u, AXES[facing].v].map((axis) => Float64Array.from(sights, (sight) => dot(sight, axis)))
  return sights.length > 0 ? [{ label: 'Nulls', colour: 1, dash: 'none', x, y }] : []
}

export function uvMap(solved: Solved, report: Report): UvMap {
  const settings = solved.design.views.cuts
  const { peakThetaDeg, directivityDbi } = solved.analysis.figures
  const beam = unitVector(directionOfPeak(solved.analysis.figures))
  const [nearest] = (Object.keys(AXES) as Facing[]).sort((a, b) => dot(normalOf(b), beam) - dot(normalOf(a), beam))
  const facing = settings.uv.facing ?? (peakThetaDeg <= WIDEST_SCAN_DEG ? '+z' : nearest)
  const { u, v, names } = AXES[facing]
  const { span } = settings.uv
  const [left, bottom] = [u, v].map((axis) => clamp(dot(axis, beam), span - 1, 1 - span) - span)
  const lobes = 2 * span * Math.max(...[u, v].map((axis) => extentOn(solved.resolved, [axis])))
  const size = clamp(2 * Math.ceil((CELLS_PER_LOBE * lobes) / 2) + 1, CELLS.least, CELLS.most)
  const measure = measureOf(solved)
  const level = isLevel(measure.quantity)

  const values = new Float32Array(size * size).fill(NaN)
  const centre = (index: number): number => (2 * span * (index + 0.5)) / size
  for (let band = 0; band < BANDS; band++) {
    report('Mapping the pattern', band / BANDS)
    const [cells, theta, phi]: number[][] = [[], [], []]
    for (
      let cell = Math.floor((band * values.length) / BANDS);
      cell < Math.floor(((band + 1) * values.length) / BANDS);
      cell++
    ) {
      const towards = towardsUv(facing, left + centre(cell % size), bottom + centre(Math.floor(cell / size)))
      if (!towards) continue
      const direction = directionOf(towards)
      cells.push(cell)
      theta.push(direction.theta)
      phi.push(direction.phi)
    }
    const directions = { theta: Float64Array.from(theta), phi: Float64Array.from(phi) }
    const field = directiveField(solved, directions, level && settings.rangeDb <= QUICK_RANGE_DB ? 'surface' : 'exact')
    valuesOf({ field, phiDeg: phi.map(toDegrees) }, measure).forEach((value, i) => (values[cells[i]] = value))
  }

  const peakDb = peakOf(values)
  const ownPeak = measure.quantity !== 'cross' && peakDb > NOISE_DBI
  const zeroDb = !level || settings.normalise === 'dbi' ? 0 : ownPeak ? peakDb : directivityDbi
  const rim = evenAngles(0, TWO_PI, 360)
  const chart: UvMap['chart'] = {
    kind: 'map',
    title: 'u-v map',
    subtitle: subtitleOf(solved, measure, `facing ${facing.replace('-', '−')}`),
    x: { label: `u = ${names[0]}`, min: left, max: left + 2 * span },
    y: { label: `v = ${names[1]}`, min: bottom, max: bottom + 2 * span },
    value: valueAxis(measure, settings, settings.normalise === 'dbi' ? directivityDbi : 0),
    columns: size,
    rows: size,
    values: values.map((value) => value - zeroDb),
    cyclic: measure.quantity === 'phase',
    square: true,
    facing,
    traces: [
      { label: 'Horizon', unlisted: true, colour: 'black', x: rim.map(Math.cos), y: rim.map(Math.sin) },
      ...nullMarks(solved, facing),
    ],
  }
  return { chart, coarse: 2 * lobes > size }
}
