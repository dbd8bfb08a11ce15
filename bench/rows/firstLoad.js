import { gzipSync } from 'node:zlib'
import { withPage } from '../../tools/page.js'

const TARGET_KB = 600

/** Everything that the first screen fetches until it is whole, workers and fonts included. */
export default function firstLoad() {
  return withPage(async ({ page, served }) => {
    await page.waitForLoadState('networkidle')
    const sizes = [...served].map(([name, bytes]) => [name, gzipSync(bytes).length / 1000])
    if (process.env.BENCH_DETAIL) console.error(sizes.map(([name, kb]) => `${kb.toFixed(1)} ${name}`).join('\n'))
    const total = sizes.reduce((sum, [, kb]) => sum + kb, 0)
    return {
      work: 'first load, gzipped',
      measured: `${Math.round(total)} kB`,
      target: `${TARGET_KB} kB`,
      met: total < TARGET_KB,
    }
  })
}
