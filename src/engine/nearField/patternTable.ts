import type { ElementPattern } from '../elements/types'
import { clamp } from '../units'
import { CHANNELS, SAMPLE_SIZE, writeLocalField } from './localField'

/** Linear interpolation errs by (2 kr/steps)²/2 of the peak for sources within r of the element: here 5e-4. */
const STEPS_PER_RADIAN = 64
/** The least is set by the patches' roll-off at the horizon. */
const STEPS = { min: 256, max: 1024 }

/**
 * An element's field on two square grids, for the front and the back, in the stereographic coordinates
 * (u, v)/(1 + |w|). Those have no pole and no seam, and need no trigonometry to look up.
 */
export interface PatternTable {
  side: number
  /** The real part and, unless it is zero, the imaginary part. Each has `CHANNELS` numbers a node. */
  parts: Float32Array[]
}

const tables = new WeakMap<ElementPattern, PatternTable>()

function tabulate(pattern: ElementPattern, k: number): PatternTable {
  const side = 1 + 2 * Math.ceil(clamp(STEPS_PER_RADIAN * k * pattern.radius, STEPS.min, STEPS.max) / 2)
  const [re, im] = [0, 1].map(() => new Float32Array(2 * side * side * CHANNELS))
  const g = new Float64Array(SAMPLE_SIZE)
  let at = 0
  for (const facing of pattern.halfSpace ? [1] : [1, -1]) {
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++, at += CHANNELS) {
        const s = (2 * column) / (side - 1) - 1
        const t = (2 * row) / (side - 1) - 1
        const scale = 2 / (1 + s * s + t * t)
        // Nodes past the horizon serve the cells that it crosses, so a half-space pattern is mirrored into them.
        const w = pattern.halfSpace ? Math.abs(scale - 1) : facing * (scale - 1)
        writeLocalField(pattern, s * scale, t * scale, w, g)
        for (let i = 0; i < CHANNELS; i++) {
          re[at + i] = g[i]
          im[at + i] = g[CHANNELS + i]
        }
      }
    }
  }
  return { side, parts: im.some((value) => value !== 0) ? [re, im] : [re] }
}

export function patternTable(pattern: ElementPattern, k: number): PatternTable {
  const table = tables.get(pattern) ?? tabulate(pattern, k)
  tables.set(pattern, table)
  return table
}
