import { CONDITIONS, jitteredPlane } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { fullMs } from '../full.js'
import { formatMs, speedUp } from '../timing.js'

export default async function planarLarge() {
  const array = jitteredPlane(65_536)
  const ms = await fullMs(array)
  const baselineMs = await plainLoopMs(array, CONDITIONS)
  const millionMs = await fullMs(jitteredPlane(1_048_576), { runs: 3, warmUps: 0 })
  const gigabytes = (1024 * process.resourceUsage().maxRSS) / 1e9
  return [
    speedUp('full, 65,536 jittered patches in a plane', { ms, baselineMs, target: 500 }),
    {
      work: 'full, 1,048,576 of the same',
      measured: `${(millionMs / ms).toFixed(1)}× the time of 65,536 (${formatMs(millionMs)}), ${gigabytes.toFixed(2)} GB`,
      target: 'at most 25× and 1.5 GB',
      met: millionMs <= 25 * ms && gigabytes <= 1.5,
    },
  ]
}
