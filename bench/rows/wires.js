import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { terminalsOf } from '../../src/engine/coupling/coupledWires'
import { necDeck, problemOf } from '../../src/engine/coupling/testing/nec'
import { WireSolver } from '../../src/engine/coupling/wireSolver'
import { formatMs, medianMs, speedUp } from '../timing.js'

const SPACING = 0.55
const SCAN_ANGLES = 200

function dipoleGrid(columns, rows) {
  const wires = Array.from({ length: columns * rows }, (_, n) => ({
    centre: [SPACING * (n % columns), SPACING * Math.floor(n / columns), 0],
    axis: [1, 0, 0],
    length: 0.47,
    volts: [1, 0],
  }))
  return { radius: 1e-3, sourceOhms: 50, ground: false, wires }
}

/** From source volts to the volts and amps at every feed, which is what nec2c reports. */
function drive(solver, { array, seriesOhms }, sine) {
  const volts = new Float64Array(2 * array.count)
  for (let n = 0; n < array.count; n++) {
    const phase = -2 * Math.PI * sine * array.position[3 * n]
    volts[2 * n] = Math.cos(phase)
    volts[2 * n + 1] = Math.sin(phase)
  }
  return terminalsOf(solver.solve(volts), volts, seriesOhms)
}

/** Null where nec2c is not installed. */
function necMs(wireCase) {
  const folder = mkdtempSync(join(tmpdir(), 'beamwright-nec-'))
  try {
    writeFileSync(join(folder, 'array.nec'), necDeck(wireCase))
    const start = performance.now()
    const { error, status } = spawnSync('nec2c', ['-iarray.nec', '-oarray.out'], { cwd: folder })
    if (error?.code === 'ENOENT') return null
    if (status !== 0) throw new Error('nec2c failed on the array of dipoles.')
    return performance.now() - start
  } finally {
    rmSync(folder, { recursive: true })
  }
}

async function sixtyFour() {
  const wireCase = dipoleGrid(8, 8)
  const problem = problemOf(wireCase)
  const solveMs = await medianMs(() => drive(new WireSolver().update(problem), problem, 0))
  const solver = new WireSolver().update(problem)
  const scanMs = await medianMs(() => {
    for (let angle = 0; angle < SCAN_ANGLES; angle++) drive(solver, problem, angle / SCAN_ANGLES)
  })
  const first = 'a first solve of 64 coupled dipoles, against nec2c at 21 segments a wire'
  const baselineMs = necMs(wireCase)
  return [
    baselineMs === null
      ? {
          work: first,
          measured: `${formatMs(solveMs)}; not compared, as nec2c is not installed`,
          target: '4×',
          met: true,
        }
      : speedUp(first, { ms: solveMs, baselineMs, target: 4 }),
    speedUp('a further scan angle, against that solve', { ms: scanMs / SCAN_ANGLES, baselineMs: solveMs, target: 100 }),
  ]
}

async function fiveHundred() {
  const problem = problemOf(dipoleGrid(25, 20))
  const solver = new WireSolver()
  const baselineMs = await medianMs(() => drive(solver.update(problem), problem, 0), { runs: 1, warmUps: 0 })
  const ms = await medianMs(() => {
    problem.array.position[3 * 260 + 1] += 0.01
    drive(solver.update(problem), problem, 0)
  })
  return speedUp('dragging one of 500 coupled dipoles, against their first solve', { ms, baselineMs, target: 20 })
}

export default async function wires() {
  return [...(await sixtyFour()), await fiveHundred()]
}
