import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toDegrees } from '../../src/engine/units'
import { CONDITIONS, jitteredPlane } from '../arrays.js'
import { plainLoopMs } from '../baseline.js'
import { speedUp } from '../timing.js'

const RUNS = 5

function tableOf({ count, position, phase }) {
  const row = (n) =>
    [...position.subarray(3 * n, 3 * n + 3), 1, toDegrees(phase[n])].map((value) => value.toPrecision(9))
  return ['x (m),y (m),z (m),amplitude,phase (deg)', ...Array.from({ length: count }, (_, n) => row(n).join())].join(
    '\n',
  )
}

/** The whole process, from start to exit, so always by the wall clock. */
export default async function command() {
  execFileSync(process.execPath, ['tools/build.js', 'node'], { stdio: 'inherit' })
  const array = jitteredPlane(65_536)
  const folder = mkdtempSync(join(tmpdir(), 'beamwright-'))
  const file = join(folder, 'elements.csv')
  writeFileSync(file, tableOf(array))
  const options = ['--frequency', String(CONDITIONS.frequencyHz), '--element', 'patchr', '--json']
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now()
    const output = execFileSync(process.execPath, ['dist/node/cli.js', 'analyse', file, ...options], { stdio: 'pipe' })
    if (JSON.parse(output).elements !== array.count) throw new Error('The table was not read whole.')
    return performance.now() - start
  })
  rmSync(folder, { recursive: true })
  const ms = times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]
  const baselineMs = await plainLoopMs(array, CONDITIONS)
  return speedUp('`beamwright analyse` on a table of 65,536 jittered patches, whole process', {
    ms,
    baselineMs,
    target: 50,
  })
}
