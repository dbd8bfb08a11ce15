import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WorkerLost } from './connection'
import { createScheduler } from './scheduler'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A design here is { name, ms, fails?, deaf? }: how long its pattern takes, and whether it ignores `abandon`. */
function setUp(afterOutcome = () => {}) {
  const log = { outcomes: [], computed: [], workers: [] }
  function start() {
    let design
    let interrupt = () => {}
    const api = {
      layout: async (sent) => ({ value: (design = sent).name }),
      pattern: () =>
        new Promise((resolve, reject) => {
          log.computed.push(design.name)
          interrupt = reject
          const finish = () =>
            design.fails ? reject(new Error(design.fails)) : resolve({ delta: { value: design.name } })
          setTimeout(finish, design.ms)
        }),
      abandon: async () => design.deaf || interrupt(new Error('abandoned')),
    }
    const worker = {
      alive: true,
      call: (invoke) => invoke(api),
      deltaTo: (sent) => sent,
      stop() {
        worker.alive = false
        interrupt(new WorkerLost('lost'))
      },
    }
    log.workers.push(worker)
    return worker
  }
  const scheduler = createScheduler(start, {
    onLayout() {},
    onReport() {},
    onOutcome({ pattern, problem }, latest) {
      log.outcomes.push([pattern ?? problem, latest])
      afterOutcome(pattern)
    },
  })
  async function ask(quality, design, thenWaitMs) {
    scheduler.request({ design, quality })
    await vi.advanceTimersByTimeAsync(thenWaitMs)
  }
  return { log, ask, scheduler }
}

test('during a drag each draft is finished, and only the newest waiting request follows it', async () => {
  const { log, ask } = setUp()
  for (const name of ['a', 'b', 'c']) await ask('draft', { name, ms: 100 }, 10)
  await vi.runAllTimersAsync()
  expect(log.computed).toEqual(['a', 'c'])
  expect(log.outcomes).toEqual([
    ['a', false],
    ['c', true],
  ])
})

test('a slow final result gives way to a newer edit, and never arrives', async () => {
  const { log, ask } = setUp()
  await ask('final', { name: 'old', ms: 5000 }, 10)
  await ask('final', { name: 'new', ms: 10 }, 9000)
  expect(log.outcomes).toEqual([['new', true]])
  expect(log.workers).toHaveLength(1)
})

test('a slow final result that is asked for as the draft arrives is not cut short', async () => {
  const { log, ask, scheduler } = setUp((pattern) => {
    if (pattern === 'rough') scheduler.request({ design: { name: 'fine', ms: 5000 }, quality: 'final' })
  })
  await ask('draft', { name: 'rough', ms: 10 }, 9000)
  expect(log.outcomes.map(([pattern]) => pattern)).toEqual(['rough', 'fine'])
})

test('a worker that does not give way is replaced', async () => {
  const { log, ask } = setUp()
  await ask('final', { name: 'old', ms: 60_000, deaf: true }, 10)
  await ask('final', { name: 'new', ms: 10 }, 3000)
  expect(log.outcomes).toEqual([['new', true]])
  expect(log.workers.map(({ alive }) => alive)).toEqual([false, true])
})

test('a worker that dies is restarted once, and a second death is reported', async () => {
  const { log, ask } = setUp()
  await ask('final', { name: 'a', ms: 100 }, 10)
  log.workers[0].stop()
  await vi.runAllTimersAsync()
  await ask('final', { name: 'b', ms: 100 }, 10)
  for (let deaths = 0; deaths < 2; deaths++) {
    log.workers.at(-1).stop()
    await vi.advanceTimersByTimeAsync(10)
  }
  expect(log.outcomes).toEqual([
    ['a', true],
    ['lost', true],
  ])
})

test('a problem is reported, a cancelled request is not, and work goes on after both', async () => {
  const { log, ask, scheduler } = setUp()
  await ask('final', { name: 'a', ms: 1, fails: 'The weights cancel.' }, 10)
  await ask('final', { name: 'b', ms: 5000 }, 10)
  scheduler.cancel()
  await ask('final', { name: 'c', ms: 1 }, 9000)
  expect(log.outcomes).toEqual([
    ['The weights cancel.', true],
    ['c', true],
  ])
})
