import { evenAngles, gridDirections } from '../../src/engine/field/directions'
import { createField } from '../../src/engine/field/field'
import { CONDITIONS, jitteredPlane } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { medianMs, speedUp } from '../timing.js'

export default async function kernel() {
  const array = jitteredPlane(1024, 'iso')
  const directions = gridDirections(evenAngles(0, Math.PI, 30), evenAngles(0, 2 * Math.PI, 60))
  const ms = await medianMs(() => createField(array, CONDITIONS).at(directions, 'surface'))
  const baselineMs = await plainLoopMs(array, CONDITIONS, directions.theta.length)
  return speedUp('the direct SIMD kernel, 1,024 elements, one thread', { ms, baselineMs, target: 30 })
}
