import type { LineChart } from '../../design/charts'
import { cutResults } from '../../design/cuts/results'
import { solve } from '../../design/solve'
import { formatFrequency, significant } from '../../design/wording'
import { peakDirection, turnTable } from '../../engine/elements/table/turn'
import type { Figures } from '../../engine/metrics/types'
import { directionOf, type Vec3 } from '../../engine/vector'
import type { PatternFile } from '../patterns/assemble'
import type { MeasuredCut } from '../patterns/cuts'
import type { ElementPatternFile } from '../read'
import { designFromPattern } from '../toDesign'

/** Which of the file's directions becomes the element's +z. */
export type Boresight = '+z' | '+x' | '+y' | '−x' | '−y' | '−z' | 'peak'

const AXES: Record<Exclude<Boresight, 'peak'>, Vec3> = {
  '+z': [0, 0, 1],
  '+x': [1, 0, 0],
  '+y': [0, 1, 0],
  '−x': [-1, 0, 0],
  '−y': [0, -1, 0],
  '−z': [0, 0, -1],
}

/** A sweep of many frequencies has too many cuts to list. */
const MOST_CUTS = 600

/** What the page shows of a pattern file before it is imported. Plain data. */
export interface PatternPreview extends Omit<PatternFile, 'table' | 'cuts'> {
  cuts: (MeasuredCut & { label: string })[]
  /** Left out if the file holds too little for an element. */
  element?: { hasPhase: boolean; figures: Figures; chart: LineChart }
}

export function turned(pattern: ElementPatternFile, boresight: Boresight): ElementPatternFile {
  if (boresight === '+z') return pattern
  const table = turnTable(
    pattern.table,
    boresight === 'peak' ? peakDirection(pattern.table) : directionOf(AXES[boresight]),
  )
  const note = `The pattern was turned so that the file’s ${boresight} is the element’s +z.`
  return { ...pattern, table, assumptions: [...pattern.assumptions, note] }
}

function labelOf({ plane, fixedDeg, frequencyHz }: MeasuredCut): string {
  const at = `${plane === 'theta' ? 'φ' : 'θ'} = ${significant(fixedDeg, 5)}°`
  return frequencyHz ? `${at}, ${formatFrequency(frequencyHz)}` : at
}

/** The figures and the cuts through the peak come from the engine, just as they will after the import. */
export function previewPattern({ table, cuts, ...file }: PatternFile, frequencyHz?: number): PatternPreview {
  const labelled = cuts.slice(0, MOST_CUTS).map((cut) => ({ ...cut, label: labelOf(cut) }))
  if (!table) return { ...file, cuts: labelled }
  const solved = solve(designFromPattern({ ...file, cuts, table }, 'Pattern', frequencyHz).design)
  const chart = { ...cutResults(solved).polar, title: 'The pattern through its peak', subtitle: undefined }
  return {
    ...file,
    cuts: labelled,
    element: { hasPhase: table.content === 'field', figures: solved.analysis.figures, chart },
  }
}
