// Tolerance runs along one cut.
import type { ElementArray } from '../../engine/array'
import { runTolerance } from '../../engine/studies/tolerance'
import { amplitudeToDb, dbToAmplitude, powerToDb, toRadians } from '../../engine/units'
import type { LineChart } from '../charts'
import { resolveCoupling } from '../coupling/resolve'
import { angleAxis, HALF_POWER_DB } from '../cuts/chart'
import { sampleCut } from '../cuts/compute'
import {
  COMPONENTS,
  levelAxis,
  measureOf,
  NOISE_DBI,
  peakOf,
  polarisationOf,
  subtitleOf,
  valuesOf,
} from '../cuts/quantities'
import { createCut } from '../cuts/schema'
import type { Report, Solved } from '../stages'
import { counted, significant } from '../wording'
import type { Studies } from './schema'

const MOST_POINTS = 4000

export interface Envelope {
  chart: LineChart
  /** Three standard deviations of the errors that were drawn, over all elements. */
  drawn: { phaseDeg: number; amplitudeDb: number }
}

export function toleranceLabel({ phaseDeg, amplitudeDb, seed }: Studies['tolerance'], runs: number): string {
  return `±${significant(phaseDeg)}°, ±${significant(amplitudeDb)} dB (3σ), ${counted(runs, 'run')}, seed ${seed}`
}

/** With coupling on, errors are in the sources, and the currents follow from them. Undefined without it. */
export function coupledRadiators({ design, resolved }: Solved): ((array: ElementArray) => ElementArray) | undefined {
  if (resolved.radiators === resolved.array) return undefined
  return (array) => resolveCoupling({ design, array, ids: resolved.ids, quality: 'final', report: () => {} }).radiators
}

const rootMeanSquare = (values: Float64Array): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length)

export function toleranceEnvelope(solved: Solved, report: Report): Envelope {
  const { design, resolved, analysis } = solved
  const {
    cuts,
    studies: { tolerance },
  } = design.views
  const cut = sampleCut(solved, cuts.list[tolerance.cut] ?? cuts.list[0] ?? createCut({ sweep: 'theta' }), MOST_POINTS)
  const quantity = polarisationOf(design)
  const measure = { ...measureOf(solved), quantity }
  const nominalDb = peakOf(valuesOf(cut, measure))
  // As on the cuts, neither rounding noise nor a cross-polar level is raised to 0 dB.
  const ownPeak = quantity !== 'cross' && nominalDb > NOISE_DBI
  const eachRun = cuts.normalise === 'each' && ownPeak
  const result = runTolerance(resolved.array, resolved.conditions, {
    ...tolerance,
    directions: { theta: cut.thetaDeg.map(toRadians), phi: cut.phiDeg.map(toRadians) },
    polarisation: quantity === 'total' ? quantity : COMPONENTS[quantity],
    ludwigAngle: toRadians(measure.coAngleDeg),
    radiatorsOf: coupledRadiators(solved),
    normalise: eachRun,
    onRun: (_, run) => report('Running', run / tolerance.runs),
  })
  const referenceDb = ownPeak ? nominalDb : analysis.figures.directivityDbi
  const zeroDb = eachRun ? 0 : powerToDb(analysis.meanPower) + (cuts.normalise === 'dbi' ? 0 : referenceDb)
  const [nominal, low, high, mean] = [result.nominal, result.min, result.max, result.rms].map((magnitudes) =>
    magnitudes.map((magnitude) => amplitudeToDb(magnitude * dbToAmplitude(-zeroDb))),
  )
  const x = cut.anglesDeg
  const topDb = cuts.normalise === 'dbi' ? referenceDb : 0
  const chart: LineChart = {
    kind: 'cartesian',
    title: `Tolerance envelope: ${cut.label}`,
    subtitle: subtitleOf(solved, measure, toleranceLabel(tolerance, tolerance.runs)),
    x: angleAxis([cut]),
    y: levelAxis(cuts, Math.max(topDb, peakOf(high))),
    traces: [
      { label: 'Without errors', x, y: nominal },
      { label: 'Mean power', x, y: mean, dash: 'dashed', width: 1.2 },
    ],
    bands: [{ label: 'Envelope', x, low, high, colour: 0 }],
    marks: [{ y: topDb - HALF_POWER_DB, label: '−3 dB' }],
  }
  return {
    chart,
    drawn: { phaseDeg: rootMeanSquare(result.drawnPhaseDeg), amplitudeDb: rootMeanSquare(result.drawnAmplitudeDb) },
  }
}
