import type { ComplexVector } from '../../engine/weights/complexWeights'

/** The driven elements, under the present weights. Every list follows `elements`. */
export interface PortReport {
  /** Indices into the array. */
  elements: number[]
  ohms: ComplexVector
  reflection: ComplexVector
  vswr: number[]
  /** The place in these lists of the worst match. */
  worst: number
  /** The place of the element nearest the middle of the array. */
  central: number
  referenceOhms: number
  /** The share of the power sent to the ports that does not come back. */
  accepted: number
}

export interface CouplingReport {
  /** Whether the pattern includes coupling. It is `uncoupled` wherever coupling is on but the pattern is the ideal one. */
  pattern: 'ideal' | 'coupled' | 'uncoupled'
  /** Why coupling could not be worked out. */
  problem?: string
  ports?: PortReport
  /** Realised gain over |F|², where the field's own level is known. */
  gainFactor?: number
}

/** What a figure's subtitle should say about coupling. */
export const couplingLabel = ({ pattern }: CouplingReport): string => (pattern === 'ideal' ? '' : pattern)

/**
 * The gain over the power sent to the ports, for a field of this |F|². With S-parameters alone it is an estimate: the
 * ideal directivity less the mismatch.
 */
export function realisedGain(report: CouplingReport, power: number, meanPower: () => number): number | undefined {
  if (report.gainFactor !== undefined) return report.gainFactor * power
  return report.ports && report.ports.accepted > 0 ? (report.ports.accepted * power) / meanPower() : undefined
}
