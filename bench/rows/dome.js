import { sizedDesign } from '../../src/engine/elements/design'
import { dome } from '../../src/engine/geometry/builders'
import { CONDITIONS, LAMBDA } from '../arrays.js'
import { patternLoopMs } from '../baseline.js'
import { fullMs } from '../full.js'
import { speedUp } from '../timing.js'

export default async function domeRow() {
  const array = dome(sizedDesign('patchr', CONDITIONS), { count: 1024, radius: 7 * LAMBDA, rimAngle: Math.PI / 2 })
  array.phase = array.phase.map((_, n) => (-2 * Math.PI * array.position[3 * n + 2]) / LAMBDA)
  const ms = await fullMs(array, { runs: 5, warmUps: 2 })
  const baselineMs = await patternLoopMs(array, CONDITIONS)
  return speedUp('full, 1,024 patches on a dome, against a loop with the element model', { ms, baselineMs, target: 5 })
}
