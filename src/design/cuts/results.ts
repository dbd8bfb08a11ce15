import type { LineChart } from '../charts'
import { lastResult } from '../memo'
import type { Notice, Solved } from '../stages'
import { gratingLobeNotices } from '../studies/gratingLobes'
import { significant } from '../wording'
import { asPolar, cutChart } from './chart'
import { sampleCut, type SampledCut } from './compute'
import { measureOf, polarisationOf, valuesOf } from './quantities'

export interface ComputedCut extends SampledCut {
  /** Its place in the palette. */
  colour: number
  /** In the chosen polarisation, whatever the charts' normalisation. The total while they show no level. */
  levelDbi: Float64Array
}

export interface CutResults {
  cuts: ComputedCut[]
  /** The angle from x of Ludwig's co-polar axis, as chosen or as found. */
  coAngleDeg: number
  cartesian: LineChart
  polar: LineChart
  notices: Notice[]
}

const lastSampled = lastResult<{ sampled: SampledCut[]; notices: Notice[] }>()
const lastResults = lastResult<CutResults>()

function samplingNotices(cuts: SampledCut[]): Notice[] {
  const coarse = cuts.find((cut) => cut.coarsenedToDeg)
  if (!coarse?.coarsenedToDeg) return []
  const text = `“${coarse.label}” is limited to steps of ${significant(coarse.coarsenedToDeg, 2)}°: narrow its range for finer ones.`
  return [{ level: 'info', text }]
}

export function cutResults(solved: Solved): CutResults {
  const { design, field, analysis, quality } = solved
  const settings = design.views.cuts
  return lastResults([field, analysis, settings, design.name], () => {
    const { sampled, notices } = lastSampled([field, analysis, settings.list], () => {
      const cuts = settings.list.map((cut) => sampleCut(solved, cut))
      return {
        sampled: cuts,
        notices: [...gratingLobeNotices(solved), ...(quality === 'final' ? samplingNotices(cuts) : [])],
      }
    })
    const measure = measureOf(solved)
    const level = { ...measure, quantity: polarisationOf(design) }
    const cuts = sampled.map((cut, colour) => ({ ...cut, colour, levelDbi: valuesOf(cut, level) }))
    const cartesian = cutChart(solved, cuts, measure, 'Pattern cuts')
    return { cuts, coAngleDeg: measure.coAngleDeg, cartesian, polar: asPolar(cartesian), notices }
  })
}
