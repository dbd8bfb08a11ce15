import { CONDITIONS, jitteredPlane, LAMBDA } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { createBenchAnalyser, fullMs } from '../full.js'
import { formatMs, medianMs, speedUp } from '../timing.js'

const RUNS = { runs: 15, warmUps: 15 }

/** One element moves a little further each time, along x and out of the plane, and the final figures are found. */
async function dragMs(array) {
  const analyser = createBenchAnalyser()
  await analyser.analyse(array, CONDITIONS)
  const steps = Array.from({ length: RUNS.runs + RUNS.warmUps }, (_, step) => {
    const position = array.position.slice()
    position[3 * 1000] += 0.1 * (step + 1) * LAMBDA
    position[3 * 1000 + 2] += 0.1 * (step + 1) * LAMBDA
    return { ...array, position }
  })
  const ms = await medianMs((step) => analyser.analyse(steps[step], CONDITIONS), RUNS)
  analyser.close()
  return ms
}

export default async function planar() {
  const array = jitteredPlane(4096)
  const ms = await fullMs(array, RUNS)
  const drag = await dragMs(array)
  const baselineMs = await plainLoopMs(array, CONDITIONS)
  return [
    speedUp('full, 4,096 jittered patches in a plane', { ms, baselineMs, target: 200 }),
    {
      work: 'full, after dragging one of those out of the plane',
      measured: `${(drag / ms).toFixed(2)} of the full time (${formatMs(drag)})`,
      target: 'at most 2',
      met: drag <= 2 * ms,
    },
  ]
}
