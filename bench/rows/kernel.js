import { evenAngles, gridDirections } from '../../src/engine/field/directions'
import { createSampler } from '../../src/engine/field/sampler'
import { CONDITIONS, jitteredPlane, LAMBDA } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { medianMs, speedUp } from '../timing.js'

export default async function kernel() {
  // Heights of up to 20 λ leave no plane for a NUFFT, so every term is summed.
  const array = jitteredPlane(1024, 'iso')
  for (let n = 0; n < array.count; n++) array.position[3 * n + 2] = 20 * LAMBDA * Math.sin(n * n)
  const directions = gridDirections(evenAngles(0, Math.PI, 90), evenAngles(0, 2 * Math.PI, 180))
  const ms = await medianMs(() => createSampler(array, CONDITIONS).sample(directions, 'surface'), {
    runs: 9,
    warmUps: 5,
  })
  const baselineMs = await plainLoopMs(array, CONDITIONS, directions.theta.length)
  return speedUp('the direct SIMD kernel, 1,024 elements, one thread', { ms, baselineMs, target: 30 })
}
