/** BENCH_CLOCK=cpu counts this process's CPU time, over all its threads, which is steadier on a busy machine. */
function now() {
  if (process.env.BENCH_CLOCK !== 'cpu') return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** The median time of `work` in ms, after `warmUps` runs that let the compiler settle. `work` is given the run's number. */
export async function medianMs(work, { runs = 5, warmUps = 2 } = {}) {
  const times = []
  for (let run = 0; run < warmUps + runs; run++) {
    const start = now()
    await work(run)
    if (run >= warmUps) times.push(now() - start)
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)]
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en')

export const formatMs = (ms) => (ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`)

/** The result for work that must be at least `target` times as fast as its baseline. */
export function speedUp(work, { ms, baselineMs, target }) {
  return {
    work,
    measured: `${rounded(baselineMs / ms)}× (${formatMs(ms)} against ${formatMs(baselineMs)})`,
    target: `${target}×`,
    met: baselineMs / ms >= target,
  }
}
