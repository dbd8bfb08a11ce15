// What the same tolerance runs do to the figures, each found over the whole sphere.
import { deviation, mean, quantile } from 'd3-array'
import { createField } from '../../engine/field/field'
import { analyse } from '../../engine/metrics/analyse'
import { directionOfPeak } from '../../engine/metrics/directionOfPeak'
import type { Figures } from '../../engine/metrics/types'
import { drawErrors, withErrors } from '../../engine/studies/weightErrors'
import { toDegrees } from '../../engine/units'
import { cross, dot, norm, unitVector, type Vec3 } from '../../engine/vector'
import { maskTest } from '../beam/resolve'
import type { LineChart } from '../charts'
import { subtitleOf } from '../cuts/quantities'
import type { Report, Solved } from '../stages'
import { coupledRadiators, toleranceLabel } from './envelope'

export interface Statistics {
  label: string
  unit: string
  /** Null where the pattern without errors has no such figure. */
  nominal: number | null
  mean: number
  deviation: number
  min: number
  max: number
  /** The value that 95% of runs better. */
  assured: number
  /** The figure in each run, in order. A NaN is a run that has none. */
  values: Float64Array
}

export interface Spread {
  runs: number
  statistics: Statistics[]
  /** The share of runs at or below each value of the directivity and of the sidelobe level. */
  charts: LineChart[]
  /** How many runs meet the design's mask or ceiling, if it has one. */
  withinMask: number | null
  /** Each run's sidelobe level, which is −∞ where it has no sidelobe. */
  sidelobesDb: number[]
}

const ASSURED_SHARE = 0.95

const peakVector = (figures: Figures): Vec3 => unitVector(directionOfPeak(figures))

/** A figure that holds still is drawn as a step, and not as magnified rounding noise. */
const LEAST_SPAN_DB = 0.01

const ascending = (values: Float64Array): Float64Array => values.filter((value) => !Number.isNaN(value)).sort()

function distribution({ label, unit, values }: Statistics, subtitle: string): LineChart {
  const x = ascending(values)
  const middle = LEAST_SPAN_DB * Math.round(x[0] / LEAST_SPAN_DB)
  const ends =
    x[x.length - 1] - x[0] < LEAST_SPAN_DB / 2 ? { min: middle - LEAST_SPAN_DB, max: middle + LEAST_SPAN_DB } : {}
  return {
    kind: 'cartesian',
    title: `Spread of ${label.toLowerCase()}`,
    subtitle,
    x: { label, unit, ...ends },
    y: { label: 'Runs at or below', unit: '%', min: 0, max: 100 },
    traces: [{ label: 'Share of runs', x, y: x.map((_, rank) => (100 * (rank + 1)) / x.length) }],
  }
}

export function toleranceSpread(solved: Solved, report: Report): Spread {
  const { design, resolved, analysis } = solved
  const { array, conditions } = resolved
  const { tolerance } = design.views.studies
  const runs = Math.min(tolerance.runs, tolerance.analysedRuns)
  const radiatorsOf = coupledRadiators(solved)
  const nominal = analysis.figures
  const towards = directionOfPeak(nominal)
  const testMask = maskTest(design)
  const trials: Figures[] = []
  let withinMask = 0
  for (const errors of drawErrors(array.count, { ...tolerance, runs })) {
    report('Analysing the runs', trials.length / runs)
    const trial = withErrors(array, errors)
    const radiators = radiatorsOf?.(trial) ?? trial
    trials.push(analyse(radiators, conditions, { towards }).figures)
    if (testMask?.(createField(radiators, conditions)).met) withinMask++
  }

  function statisticsOf(
    label: string,
    unit: string,
    better: 'higher' | 'lower',
    read: (figures: Figures) => number | null,
  ): Statistics[] {
    const values = Float64Array.from(trials, (figures) => read(figures) ?? NaN)
    const sorted = ascending(values)
    const assured = quantile(sorted, better === 'lower' ? ASSURED_SHARE : 1 - ASSURED_SHARE)
    if (assured === undefined) return []
    const [min, max] = [sorted[0], sorted[sorted.length - 1]]
    return [
      {
        label,
        unit,
        nominal: read(nominal),
        mean: mean(sorted) ?? min,
        deviation: deviation(sorted) ?? 0,
        min,
        max,
        assured,
        values,
      },
    ]
  }
  const pointingError = (figures: Figures): number => {
    const [a, b] = [peakVector(figures), peakVector(nominal)]
    return toDegrees(Math.atan2(norm(cross(a, b)), dot(a, b)))
  }
  const plotted = [
    ...statisticsOf('Directivity', 'dBi', 'higher', (figures) => figures.directivityDbi),
    ...statisticsOf('Sidelobe level', 'dB', 'lower', (figures) => figures.sidelobeDb),
  ]
  return {
    runs,
    statistics: [...plotted, ...statisticsOf('Pointing error', '°', 'lower', pointingError)],
    charts: plotted.map((each) => distribution(each, subtitleOf(solved, null, toleranceLabel(tolerance, runs)))),
    withinMask: testMask && withinMask,
    sidelobesDb: trials.map(({ sidelobeDb }) => sidelobeDb ?? -Infinity),
  }
}
