import type { Samples } from '../../engine/elements/table/fold'
import { evenAngles } from '../../engine/elements/table/grid'
import { FREE_SPACE_OHMS } from './raw'

/** A far field on an even grid over the whole sphere, θ from 0° to 180° and φ from 0° to 360°, ends included. */
export interface FarField {
  frequencyHz: number
  thetaCount: number
  phiCount: number
  /** Re and Im of r·Eθ and r·Eφ in volts, with φ running fastest. */
  field: Samples['values']
}

/** Turns a field whose square is a gain into peak volts for a power fed: |rE|² = 2ηP·G/4π. */
export const voltsForGain = (watts: number): number => Math.sqrt((2 * FREE_SPACE_OHMS * watts) / (4 * Math.PI))

const scientific = (value: number): string => (Number.isFinite(value) ? value : 0).toExponential(8)

function sampleText(field: Float64Array, sample: number): string {
  const at = 4 * sample
  return `${scientific(field[at])} ${scientific(field[at + 1])} ${scientific(field[at + 2])} ${scientific(field[at + 3])}`
}

/** HFSS far-field data, with one block a frequency. All must have the same grid. */
export function writeFfd(blocks: FarField[]): string {
  const { thetaCount, phiCount } = blocks[0]
  const lines = [`0 180 ${thetaCount}`, `0 360 ${phiCount}`, `Frequencies ${blocks.length}`]
  for (const { frequencyHz, field } of blocks) {
    lines.push(`Frequency ${frequencyHz.toExponential(15)}`)
    for (let sample = 0; sample < thetaCount * phiCount; sample++) lines.push(sampleText(field, sample))
  }
  return `${lines.join('\n')}\n`
}

/** A CST far-field source at the origin, which radiates all of `watts`. θ runs fastest. */
export function writeFfs({ frequencyHz, thetaCount, phiCount, field }: FarField, watts: number): string {
  const labelled: [string, string][] = [
    ['Version:', '3.0'],
    ['Data Type', 'Farfield'],
    ['#Frequencies', '1'],
    ['Position', '0 0 0'],
    ['zAxis', '0 0 1'],
    ['xAxis', '1 0 0'],
    [
      'Radiated/Accepted/Stimulated Power , Frequency',
      `${[watts, watts, watts].map(scientific).join('\n')}\n${frequencyHz.toExponential(15)}\n`,
    ],
    ['>> Total #phi samples, total #theta samples', `${phiCount} ${thetaCount}`],
  ]
  const lines = ['// CST Farfield Source File\n', ...labelled.map(([label, value]) => `// ${label}\n${value}\n`)]
  lines.push('// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):')
  const thetas = [...evenAngles(0, 180, thetaCount)].map((theta) => theta.toFixed(4))
  evenAngles(0, 360, phiCount).forEach((phi, column) => {
    thetas.forEach((theta, row) =>
      lines.push(`${phi.toFixed(4)} ${theta} ${sampleText(field, row * phiCount + column)}`),
    )
  })
  return `${lines.join('\n')}\n`
}
