import { ANGLE_RANGE_DEG } from '../../design/cuts/schema'
import { MAX_SQUINTS } from '../../design/studies/schema'
import { DEGREES, readQuantity } from '../kit/quantity'

const TOO_MANY = { problem: `Give up to ${MAX_SQUINTS} angles.` }
/** Lets a range that is a whole number of steps but for rounding keep its last angle. */
const ROUNDING = 1e-9

/** Reads `0, 15, 30`, `[0 15 30]` or, as in MATLAB, `0:15:60`. */
export function readAngles(text: string): { anglesDeg: number[] } | { problem: string } {
  const anglesDeg: number[] = []
  for (const item of text
    .replace(/\s*:\s*/g, ':')
    .split(/[\s,;[\]]+/)
    .filter(Boolean)) {
    const numbers: number[] = []
    for (const part of item.split(':')) {
      const reading = readQuantity(part, DEGREES, ANGLE_RANGE_DEG)
      if ('problem' in reading) return { problem: `“${item}”: ${reading.problem}` }
      numbers.push(reading.value)
    }
    const [from, to, step] = [numbers[0], numbers[numbers.length - 1], numbers.length === 3 ? numbers[1] : 1]
    const count = Math.floor((to - from) / step + ROUNDING) + 1
    if (numbers.length > 3 || !(count >= 1)) return { problem: `Write a range as from:step:to, not “${item}”.` }
    if (anglesDeg.length + count > MAX_SQUINTS) return TOO_MANY
    anglesDeg.push(...Array.from({ length: count }, (_, i) => Number((from + i * step).toFixed(9))))
  }
  return anglesDeg.length ? { anglesDeg } : { problem: 'Enter angles, such as 0, 15, 30 or 0:15:60.' }
}
