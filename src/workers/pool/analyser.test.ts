import { MessageChannel } from 'node:worker_threads'
import { expose } from 'comlink'
import { expect, test } from 'vitest'
import { joinArrays, selectElements } from '../../engine/array'
import { directionsOf } from '../../engine/field/directions'
import { plainSum } from '../../engine/field/plainSum'
import * as arrays from '../../engine/field/testing/arrays'
import { LAYOUTS } from '../../engine/field/testing/layouts'
import { dome } from '../../engine/geometry/builders'
import { indexRange, moveArray, turnInPlace } from '../../engine/geometry/transforms'
import { analyse } from '../../engine/metrics/analyse'
import { seededRandom } from '../../engine/random'
import { createAnalyser } from './analyser'
import { createHelper } from './helper'

const { arrayAt, degrees, designOf, FAR, greatestGap, lattice, randomRotation, steered } = arrays
const PATCH = designOf('patchr')
const DOME = steered(LAYOUTS.dome(PATCH, seededRandom(1)), degrees(20, 0))
const LARGE = steered(dome(PATCH, { count: 500, radius: 4, rimAngle: Math.PI / 2 }), degrees(0, 0))

/** Checks some of the sphere's samples, and the exact field there, against the plain sum. */
function expectRight({ analysis, field, sphere }, array, conditions = FAR) {
  const picks = Array.from({ length: 25 }, (_, i) => (i * 7919) % (sphere.field.length / 4))
  const columns = sphere.phi.length
  const directions = directionsOf(
    picks.map((m) => ({ theta: sphere.theta[Math.floor(m / columns)], phi: sphere.phi[m % columns] })),
  )
  const expected = plainSum(array, conditions, directions)
  const shown = Float64Array.from(picks.flatMap((m) => [...sphere.field.subarray(4 * m, 4 * m + 4)]))
  expect(greatestGap(shown, expected)).toBeLessThan(1e-4 * Math.sqrt(analysis.peakPower))
  expect(greatestGap(field.at(directions), expected)).toBeLessThan(1e-6 * Math.sqrt(analysis.peakPower))
}

function expectSameFigures({ analysis }, array) {
  const fresh = analyse(array, FAR).figures
  for (const name of ['directivityDbi', 'sidelobeDb']) expect(analysis.figures[name]).toBeCloseTo(fresh[name], 2)
}

/** Threads that are only the far ends of channels, which count the batches that they sum. */
function localThreads(fault = () => {}) {
  const threads = {
    cores: 3,
    running: 0,
    batches: 0,
    start() {
      const { port1, port2 } = new MessageChannel()
      const helper = createHelper()
      let die
      const lost = new Promise((resolve) => (die = resolve))
      const sample = (batch) => fault(++threads.batches, die) ?? helper.sample(batch)
      expose({ ...helper, sample }, port2)
      threads.running++
      return { endpoint: port1, lost, stop: () => (threads.running--, port1.close()) }
    },
  }
  return threads
}

test.each([
  ['a plane', steered(lattice(PATCH, 12, 10), degrees(30, 40))],
  ['a dome', DOME],
])('a long run of edits to %s stays right', async (_, start) => {
  const random = seededRandom(2)
  const pick = (array) => [Math.floor(random.uniform() * array.count)]
  const edits = [
    (array) => moveArray(array, [0.1 * random.normal(), 0.1 * random.normal(), 0.2], [7]),
    (array) => moveArray(array, [0, random.normal(), random.normal()], pick(array)),
    (array) => turnInPlace(array, randomRotation(random), pick(array)),
    (array) => ({ ...array, amplitude: array.amplitude.with(pick(array)[0], 3 * random.uniform()) }),
    (array) => ({
      ...array,
      designs: [...array.designs, designOf('dipole')],
      designIndex: array.designIndex.with(3, array.designs.length),
    }),
    (array) => joinArrays([array, arrayAt(PATCH, 1, () => [random.normal(), 0, 1])]),
    (array) => selectElements(array, indexRange(array, 0, array.count - 1)),
  ]
  const analyser = createAnalyser()
  let array = start
  for (let step = 0; step < 21; step++) {
    array = edits[step % edits.length](array)
    const result = await analyser.analyse(array, FAR, { quality: 'draft', sphereSamples: 1000 })
    expectRight(result, array)
    // The caller owns the sphere.
    result.sphere.field.fill(NaN)
  }
  expectSameFigures(await analyser.analyse(array, FAR, { sphereSamples: 0 }), array)
})

test('a change of conditions, or the loss of a dominant element, starts afresh', async () => {
  const analyser = createAnalyser()
  const options = { quality: 'draft', sphereSamples: 1000 }
  await analyser.analyse({ ...DOME, amplitude: DOME.amplitude.with(0, 1e5) }, FAR, options)
  expectRight(await analyser.analyse(DOME, FAR, options), DOME)
  let conditions = FAR
  for (const change of [{ range: 30 }, { model: 'classic' }, { frequencyHz: 3.1e8 }]) {
    conditions = { ...conditions, ...change }
    expectRight(await analyser.analyse(DOME, conditions, options), DOME, conditions)
  }
})

test('threads share a large sum, but not a small one or a drag', async () => {
  const threads = localThreads()
  const analyser = createAnalyser(threads)
  await analyser.analyse(lattice(PATCH, 8, 8), FAR)
  expect(threads.running).toBe(0)

  const shares = []
  expectRight(await analyser.analyse(LARGE, FAR, { onProgress: (share) => shares.push(share) }), LARGE)
  expect(threads.batches).toBeGreaterThan(0)
  expect(shares).toEqual(shares.toSorted((a, b) => a - b))
  expect(shares.at(-1)).toBe(1)

  threads.batches = 0
  const dragged = moveArray(LARGE, [0.05, 0, 0.05], [5])
  expectRight(await analyser.analyse(dragged, FAR, { sphereSamples: 0 }), dragged)
  expect(threads.batches).toBeLessThan(2)
  analyser.close()
  expect(threads.running).toBe(0)
})

test('the work of a thread that dies is done by the caller', async () => {
  const threads = localThreads((batches, die) => (batches % 3 === 0 ? new Promise(() => die()) : undefined))
  const analyser = createAnalyser(threads)
  expectRight(await analyser.analyse(LARGE, FAR), LARGE)
  expect(threads.batches).toBeGreaterThanOrEqual(3)
  analyser.close()
})

test('work can be abandoned part way, and taken up again', async () => {
  const analyser = createAnalyser()
  const controller = new AbortController()
  const onProgress = (share) => share > 0.1 && controller.abort(new Error('stale'))
  await expect(analyser.analyse(DOME, FAR, { signal: controller.signal, onProgress })).rejects.toThrow('stale')
  expectSameFigures(await analyser.analyse(DOME, FAR, { sphereSamples: 0 }), DOME)
})
