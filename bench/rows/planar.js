import { CONDITIONS, jitteredPlane, LAMBDA } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { createBenchAnalyser, rephased } from '../full.js'
import { formatMs, mediansMs, speedUp } from '../timing.js'

const RUNS = { runs: 15, warmUps: 15 }

/** One element moves a little further each time, along x and out of the plane. */
function dragged(array) {
  return Array.from({ length: RUNS.runs + RUNS.warmUps }, (_, step) => {
    const position = array.position.slice()
    position[3 * 1000] += 0.1 * step * LAMBDA
    position[3 * 1000 + 2] += 0.1 * step * LAMBDA
    return { ...array, position }
  })
}

export default async function planar() {
  const array = jitteredPlane(4096)
  const series = [rephased(array, RUNS), dragged(array)]
  const analysers = series.map(() => createBenchAnalyser())
  const works = series.map((arrays, place) => (run) => analysers[place].analyse(arrays[run], CONDITIONS))
  const [ms, drag] = await mediansMs(works, RUNS)
  for (const analyser of analysers) analyser.close()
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
