import type { ElementArray } from '../array'
import type { Conditions } from '../conditions'
import { InputError } from '../errors'
import { FAINT, incoherentPower } from '../field/faintness'
import { familiesOf } from '../field/families'
import { createSampler, type Sampler } from '../field/sampler'
import { totalNs } from '../field/sum/part'
import { runSweep, type Sweep } from '../field/sweep'
import type { Accuracy } from '../field/types'
import { unitVector } from '../vector'
import { combHighest, startClimb } from './climb'
import { figuresOf, type Lobes } from './figures'
import { checkDuration, checkNumbers, checkSize } from './limits'
import { findPeak, frontOf, UP } from './peak'
import type { Density } from './rings'
import { layoutOf, lobeCount, type Shape } from './shape'
import { findSidelobe } from './sidelobe'
import { createSurvey, type Spot, type Survey, surveySize } from './survey'
import { createTerrain } from './terrain'
import type { Analysis, AnalysisOptions } from './types'

/**
 * One sample a lobe integrates exactly, and a little over two see every lobe. Small arrays get more, for their horizons,
 * and more still if those leave steps, across which the error falls only as fast as the spacing.
 */
const EFFORT = {
  final: { perLobe: 2.2, fewest: 24_000, fewestRagged: 120_000 },
  draft: { perLobe: 1.3, fewest: 3000, fewestRagged: 3000 },
}
/** A survey with this many times more rows than columns is of a line, whose rows are cheap to double. */
const SLENDER = 8
/** Sidelobes below this share of the peak's power, −60 dB, are looked for again exactly. */
const DEEP = 1e-6
/** That second survey is made only if it takes less than this, in ns. */
const SECOND_LOOK = 2e9
/** A mean power below this share of the incoherent power is rounding. */
const CANCELLED = 1e-18

function densityFor(shape: Shape, quality: keyof typeof EFFORT): Density {
  const { perLobe, fewest, fewestRagged } = EFFORT[quality]
  const columns = Math.max(perLobe, Math.sqrt((shape.horizons.ragged ? fewestRagged : fewest) / lobeCount(shape)))
  const isSlender = shape.tall + shape.even > SLENDER * (shape.widest + shape.element + 1)
  return { rows: isSlender ? Math.max(columns, 1.5 * perLobe) : columns, columns }
}

/** An analysis with its one long step, the survey, left for the caller to run at `surface` accuracy. */
export interface Study {
  shape: Shape
  survey: Sweep
  /** Also gives the accuracy that this array's surfaces need. */
  finish(): { analysis: Analysis; accuracy: Accuracy }
}

/** The survey is that of `earlier`, the shape of an array much like this one, if it will do. */
export function beginStudy(
  array: ElementArray,
  conditions: Conditions,
  sampler: Sampler,
  { towards, quality = 'final' }: AnalysisOptions,
  earlier?: Shape,
): Study {
  if (array.count === 0) throw new InputError('The array has no elements. Add some to see its pattern.')
  checkNumbers(array)
  const families = familiesOf(array, conditions)
  if (families.length === 0) throw new InputError('Every element has zero amplitude, so the array radiates nothing.')
  const layout = layoutOf(array, conditions, families)
  const finalSize = surveySize(layout.shape, densityFor(layout.shape, 'final'))
  checkSize(layout.across, conditions, finalSize)

  const shape = earlier && layout.fits(earlier) ? earlier : layout.shape
  const density = densityFor(shape, quality)
  const target = towards ? unitVector(towards) : UP
  const survey = createSurvey(shape, density, target)
  checkDuration(
    layout.across,
    array.count,
    conditions,
    totalNs(sampler.prepare('surface', survey.directions), finalSize),
  )
  const isSampled = families.some(({ design }) => design.table)
  const incoherent = incoherentPower(array, families)

  function lobesOf({ meanPower, tops }: ReturnType<Survey['result']>, accuracy: Accuracy): Lobes {
    const terrain = createTerrain(sampler, shape, density, accuracy, isSampled)
    const climbers = tops.map((top) => startClimb(terrain, top))
    if (shape.horizons.ragged && quality === 'final') combHighest(terrain, climbers)
    const peak = findPeak(terrain, climbers, target, layout.symmetry)
    const sidelobe = findSidelobe(terrain, climbers, peak, layout.symmetry)
    const offSeam = ({ sight, power }: Spot): Spot => ({ sight: terrain.offSeam(sight), power })
    return {
      terrain,
      meanPower,
      peak: offSeam(peak),
      sidelobe: sidelobe && offSeam(frontOf(terrain, sidelobe, target, layout.symmetry)),
    }
  }

  function exactLobes(): Lobes {
    const second = createSurvey(shape, density, target)
    runSweep(second, sampler, 'exact')
    const result = second.result()
    if (result.meanPower > CANCELLED * incoherent) return lobesOf(result, 'exact')
    throw new InputError(
      conditions.range < Infinity && result.meanPower === 0
        ? 'No field reaches the test range: the elements lie outside it and face away. Lengthen the range.'
        : 'The weights cancel, so the array radiates nothing.',
    )
  }

  function finish(): ReturnType<Study['finish']> {
    const result = survey.result()
    const isStrong = result.meanPower < Infinity && result.tops.some(({ power }) => power > FAINT * incoherent)
    let lobes = isStrong ? lobesOf(result, 'surface') : exactLobes()
    const deep = DEEP * lobes.peak.power
    const mayBeDeep = (lobes.sidelobe?.power ?? 0) < deep && result.tops.some(({ power }) => power < deep)
    if (isStrong && mayBeDeep && quality === 'final') {
      if (totalNs(sampler.prepare('exact', survey.directions), survey.directions) < SECOND_LOOK) lobes = exactLobes()
    }
    const analysis = {
      figures: figuresOf(array, sampler, lobes),
      meanPower: lobes.meanPower,
      peakPower: lobes.peak.power,
    }
    return { analysis, accuracy: isStrong ? 'surface' : 'exact' }
  }

  return { shape, survey, finish }
}

/** Directivity, converged whatever the array's size, and the figures of the beam. */
export function analyse(array: ElementArray, conditions: Conditions, options: AnalysisOptions = {}): Analysis {
  const sampler = createSampler(array, conditions)
  const study = beginStudy(array, conditions, sampler, options)
  runSweep(study.survey, sampler, 'surface', options.onProgress)
  return study.finish().analysis
}
