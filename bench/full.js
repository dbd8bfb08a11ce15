import { createAnalyser } from '../src/workers/pool/analyser'
import { nodeThreads } from '../src/workers/pool/nodeThreads'
import { CONDITIONS } from './arrays.js'
import { medianMs } from './timing.js'

/** The analyser that the app and the command line use, with its threads. bench/run.js bundles their entry beside each row. */
export function createBenchAnalyser() {
  const entry = new URL(/* @vite-ignore */ './nodeThread.js', import.meta.url)
  return createAnalyser(process.env.BENCH_CLOCK === 'cpu' ? undefined : nodeThreads(entry))
}

/** The array for each run, with its own common phase, so that every weight changes and nothing is kept between runs. */
export function rephased(array, { runs, warmUps }) {
  return Array.from({ length: runs + warmUps }, (_, run) => ({
    ...array,
    phase: array.phase.map((phase) => phase + run),
  }))
}

/** The time in ms for converged directivity, every other figure and a sphere of 1° or finer. */
export async function fullMs(array, { conditions = CONDITIONS, runs = 7, warmUps = 3 } = {}) {
  const analyser = createBenchAnalyser()
  const versions = rephased(array, { runs, warmUps })
  const ms = await medianMs((run) => analyser.analyse(versions[run], conditions), { runs, warmUps })
  analyser.close()
  return ms
}
