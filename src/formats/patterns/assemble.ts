import { counted } from '../../design/wording'
import { foldSamples, type Samples } from '../../engine/elements/table/fold'
import {
  distinctAngles,
  indexOfAngle,
  largest,
  median,
  stepsAround,
  stepsOf,
  widthOf,
  wrapDegrees,
  type Content,
} from '../../engine/elements/table/grid'
import type { PatternTable } from '../../engine/elements/types'
import { InputError } from '../../engine/errors'

import { lineError } from '../lines'
import { cutsOf, isConical, planesOf, type MeasuredCut } from './cuts'
import type { Part, RawPattern } from './raw'
import { estimateFromCuts } from './twoCuts'

export interface PatternFile extends Pick<RawPattern, 'phaseReference' | 'headless'> {
  /** Such as `NEC-2 report`. */
  format: string
  /** In the file's own units. Left out if the file holds too little for an element. */
  table?: PatternTable
  /** Why there is no `table`. */
  notAnElement?: string
  cuts: MeasuredCut[]
  /** Ascending. Empty if the file names none. */
  frequenciesHz: number[]
  /** The angles as written, such as `θ 0° to 180° in 5° steps, φ 0° to 360° in 5° steps`. */
  coverage: string
  /** The file's own peak at each frequency, and what it calls that. */
  gain?: { name: string; peaksDbi: number[] }

  assumptions: string[]
}

/** Cuts that leave a wider gap than this say too little about one side of the antenna. */
const WIDEST_GAP_DEG = 135
const FEW_PLANES = 4
/** Each estimate is a whole sphere, so a small file could otherwise ask for a vast table. */
const MOST_ESTIMATES = 64

const rounded = (angle: number): string => `${Number(angle.toFixed(3))}°`.replace('-', '−')

function rangeText(name: string, written: Float64Array): string {
  const angles = distinctAngles(written)
  if (angles.length <= 3) return `${name} = ${[...angles].map(rounded).join(', ')}`
  const steps = stepsOf(angles)
  const even = largest(steps) < 1.01 * median(steps)
  return `${name} ${rounded(angles[0])} to ${rounded(angles[angles.length - 1])} in ${even ? rounded(median(steps)) : 'uneven'} steps`
}

function joined(parts: Part[]): Part {
  if (parts.length === 1) return parts[0]
  const join = (key: 'thetaDeg' | 'phiDeg' | 'values'): Float64Array => {
    const all = new Float64Array(parts.reduce((sum, part) => sum + part[key].length, 0))
    parts.reduce((at, part) => (all.set(part[key], at), at + part[key].length), 0)
    return all
  }
  const gains = parts.flatMap(({ peakGainDbi }) => peakGainDbi ?? [])
  const peakGainDbi = gains.length > 0 ? gains.reduce((most, gain) => Math.max(most, gain)) : undefined
  return {
    ...parts[parts.length - 1],
    thetaDeg: join('thetaDeg'),
    phiDeg: join('phiDeg'),
    values: join('values'),
    peakGainDbi,
  }
}

/** Why a part is not every pairing of its θ with its φ, if it isn't. A pole needs only one sample. */
function gridFault({ thetaDeg, phiDeg }: Part): string | undefined {
  const [thetas, phis] = [distinctAngles(thetaDeg), distinctAngles(phiDeg.map(wrapDegrees))]
  if (thetas.length * phis.length > 4 * thetaDeg.length) {
    return `the ${counted(thetaDeg.length, 'row')} up to here do not lie on a grid: they have ${thetas.length} values of θ and ${phis.length} of φ.`
  }
  const given = new Uint8Array(thetas.length * phis.length)
  thetaDeg.forEach(
    (theta, at) => (given[indexOfAngle(thetas, theta) * phis.length + indexOfAngle(phis, wrapDegrees(phiDeg[at]))] = 1),
  )
  const hole = given.findIndex((isGiven, cell) => !isGiven && thetas[Math.floor(cell / phis.length)] % 180 !== 0)
  if (hole < 0) return undefined
  const [theta, phi] = [thetas[Math.floor(hole / phis.length)], phis[hole % phis.length]]
  return `the table ends here without a row for θ = ${rounded(theta)}, φ = ${rounded(phi)}. Is the file cut short?`
}

const repeatsIn = ({ thetaDeg, phiDeg }: Part): number =>
  Math.round(thetaDeg.length / distinctAngles(thetaDeg).length / distinctAngles(phiDeg).length)

/** One frequency's tables, as one if they make one grid. */
function checkedParts(parts: Part[]): Part[] {
  const whole = joined(parts)
  if (parts.length > 1 && !gridFault(whole)) return [whole]
  for (const part of parts) {
    const fault = gridFault(part)
    if (fault) throw lineError(part.lastLine, fault)
  }
  return parts
}

interface Outcome {
  samples?: Samples
  content?: Content
  /** An assumption if there are samples, and otherwise why there are none. */
  remark?: string
}

function wholePattern(parts: Part[], cuts: MeasuredCut[]): Outcome {
  const meridional = parts.filter((part) => !isConical(part))
  const grids = meridional.filter((part) => planesOf(part.phiDeg).length > FEW_PLANES)
  if (grids.length > 0) {
    const samples = grids.reduce((best, part) => (part.values.length > best.values.length ? part : best))
    return {
      samples,
      remark: parts.length > 1 ? 'The tables have different grids, so only the largest was used.' : undefined,
    }
  }
  const [ring, plane] = (['phi', 'theta'] as const).map((name) =>
    cuts.find((cut) => cut.plane === name && cut.anglesDeg.length > 2),
  )
  const samples = meridional.length > 0 ? joined(meridional) : undefined
  if (samples && planesOf(samples.phiDeg).length > 1) {
    const meridians = samples.phiDeg.map((phi, at) =>
      wrapDegrees(phi + (wrapDegrees(samples.thetaDeg[at]) > 180 ? 180 : 0)),
    )
    if (largest(stepsAround(distinctAngles(meridians))) <= WIDEST_GAP_DEG) return { samples }
    if (!ring) return { remark: 'The file holds a few cuts on one side only, which is too little for an element.' }
  }
  if (ring && plane) {
    const remark = 'The pattern away from the file’s two cuts is an estimate, from the sum of their levels in dB.'
    return { samples: estimateFromCuts(ring, plane), content: 'magnitude', remark }
  }
  const what =
    cuts.length === 1
      ? `a single cut (${cuts[0].plane === 'phi' ? 'θ' : 'φ'} = ${rounded(cuts[0].fixedDeg)})`
      : 'only cuts of constant θ'
  return { remark: `The file holds ${what}, which is not a whole pattern and cannot be an element.` }
}

/** Makes an element's table and cuts of whatever a reader found. */
export function assemblePattern(raw: RawPattern): PatternFile {
  const byFrequency = new Map<number | undefined, Part[]>()
  for (const part of raw.parts) {
    if (!byFrequency.has(part.frequencyHz)) byFrequency.set(part.frequencyHz, [])
    byFrequency.get(part.frequencyHz)?.push(part)
  }
  if (byFrequency.size > 1 && byFrequency.has(undefined))
    throw new InputError('Some of the file’s tables name a frequency and some do not.')
  const groups = [...byFrequency].sort(([a = 0], [b = 0]) => a - b).map(([, parts]) => checkedParts(parts))
  const cuts = groups.map((parts) => parts.flatMap((part) => cutsOf(part, widthOf(raw.content))))
  const first = wholePattern(groups[0], cuts[0])
  if (first.content && groups.length > MOST_ESTIMATES) {
    throw new InputError(
      `The file has two cuts at each of ${groups.length} frequencies; the limit for that is ${MOST_ESTIMATES}.`,
    )
  }
  const outcomes = [first, ...groups.slice(1).map((parts, at) => wholePattern(parts, cuts[at + 1]))]
  const peaksDbi = groups.flatMap((parts) => joined(parts).peakGainDbi ?? [])
  const file: PatternFile = {
    format: raw.format,
    cuts: cuts.flat(),
    frequenciesHz: groups.flatMap(([{ frequencyHz }]) => frequencyHz ?? []),
    coverage: groups[0]
      .slice(0, FEW_PLANES)
      .map(
        (part) => `${rangeText('θ', part.thetaDeg)}${groups[0].length > 1 ? ', ' : '\n'}${rangeText('φ', part.phiDeg)}`,
      )
      .join('\n'),
    gain: peaksDbi.length === groups.length ? { name: raw.gainName, peaksDbi } : undefined,
    phaseReference: raw.phaseReference,
    headless: raw.headless,
    assumptions: [...raw.assumptions],
  }
  const repeats = Math.max(...groups[0].slice(0, FEW_PLANES).map(repeatsIn))
  if (repeats > 1)
    file.assumptions.push(`Each direction is given ${repeats} times, as in a parameter sweep. The first was used.`)
  const usable = outcomes.find(({ samples }) => samples)
  if (!usable) return { ...file, notAnElement: first.remark }
  const content = usable.content ?? raw.content
  const blocks = outcomes.flatMap((outcome) => (outcome.content === usable.content && outcome.samples) || [])
  const { table, assumptions } = foldSamples(blocks, content)
  file.assumptions.push(...(usable.remark ? [usable.remark] : []), ...assumptions)
  if (blocks.length < groups.length)
    file.assumptions.push('Frequencies that have only cuts were left out of the element.')
  if (content === 'magnitude')
    file.assumptions.push('There is no phase, so the field is taken as in phase everywhere and polarised along x.')
  return { ...file, table }
}
