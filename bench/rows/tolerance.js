import { evenAngles, gridDirections } from '../../src/engine/field/directions'
import { runTolerance } from '../../src/engine/studies/tolerance'
import { CONDITIONS, jitteredPlane } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { medianMs, speedUp } from '../timing.js'

const RUNS = 1000

export default async function tolerance() {
  const array = jitteredPlane(256)
  const directions = gridDirections(evenAngles(-Math.PI / 2, Math.PI / 2, 360), [0.5])
  const options = { directions, polarisation: 'total', phaseDeg: 10, amplitudeDb: 1, runs: RUNS }
  const ms = await medianMs((seed) => runTolerance(array, CONDITIONS, { ...options, seed }))
  const baselineMs = await plainLoopMs(array, CONDITIONS, RUNS * directions.theta.length)
  return speedUp('1,000 tolerance runs of a 361-point cut on 256 elements', { ms, baselineMs, target: 30 })
}
