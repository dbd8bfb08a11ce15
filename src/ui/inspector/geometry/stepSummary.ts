import { countFault, layoutCount } from '../../../design/geometry/count'
import { isLayout, type Step, type StepOf, type Target } from '../../../design/geometry/schema'
import { counted, significant } from '../../../design/wording'
import type { Units } from '../../kit/quantity'

const DIGITS = 3

export function pairHand({ angleDeg, phaseDeg }: StepOf<'circularPairs'>): 'RHCP' | 'LHCP' | undefined {
  if (Math.abs(angleDeg) !== 90 || Math.abs(phaseDeg) !== 90) return undefined
  return angleDeg === phaseDeg ? 'LHCP' : 'RHCP'
}

/** Such as "x 0.5, z −2 λ". Empty when every part is zero. */
export function vectorSummary(parts: number[], { unit, factor }: Units): string {
  const said = parts.flatMap((part, axis) => (part ? [`${'xyz'[axis]} ${significant(part / factor, DIGITS)}`] : []))
  return said.length > 0 ? `${said.join(', ').replaceAll('-', '−')}${unit === '°' ? '' : ' '}${unit}` : ''
}

function targetSummary(target: Target): string {
  if (target.kind === 'range') return `nos. ${target.first}–${target.last}`
  if (target.kind === 'ids') return counted(target.ids.length, 'element')
  return target.kind === 'madeBy' ? "one step's elements" : ''
}

function effect(step: Step, lengths: Units): string {
  if (step.kind === 'single') return vectorSummary([step.xM, step.yM, step.zM], lengths) || 'at the origin'
  if (step.kind === 'grid' || step.kind === 'offsetRows') return `${step.columns} × ${step.rows}`
  if (isLayout(step)) return countFault([step]) ? 'too many elements' : counted(layoutCount(step), 'element')
  if (step.kind === 'table') return counted(step.positionM.length / 3, 'row')
  if (step.kind === 'handEdits') return counted(step.ids.length, 'element')
  if (step.kind === 'circularPairs') return pairHand(step) ?? ''
  if ('xM' in step) return vectorSummary([step.xM, step.yM, step.zM], lengths)
  return 'axis' in step ? `${significant(step.angleDeg, DIGITS + 1).replace('-', '−')}° about ${step.axis}` : ''
}

/** What a folded step does, in a few words. */
export function stepSummary(step: Step, lengths: Units): string {
  const copies = 'copies' in step && step.copies > 1 && `${step.copies} ×`
  const action = [copies, effect(step, lengths)].filter(Boolean).join(' ')
  return [action, 'target' in step && targetSummary(step.target)].filter(Boolean).join(', ')
}
