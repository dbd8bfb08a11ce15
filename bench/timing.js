/** BENCH_CLOCK=cpu counts this process's CPU time, over all its threads, which is steadier on a busy machine. */
function now() {
  if (process.env.BENCH_CLOCK !== 'cpu') return performance.now()
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/**
 * The median time of each work in ms, after `warmUps` runs that let the compiler settle. Each is given the run's number.
 * They take turns, so that a change in the machine's speed falls on them all alike.
 */
export async function mediansMs(works, { runs = 5, warmUps = 2 } = {}) {
  const times = works.map(() => [])
  for (let run = 0; run < warmUps + runs; run++) {
    for (const [place, work] of works.entries()) {
      const start = now()
      await work(run)
      if (run >= warmUps) times[place].push(now() - start)
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(runs / 2)])
}

export const medianMs = async (work, options) => (await mediansMs([work], options))[0]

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
