// Runs a sweep in short chunks, here and on the pool's threads, and lets other events in between them.
import { type Batch, type Sampler, sizeOf, sliceBatch } from '../../engine/field/sampler'
import { borrow, giveBack } from '../../engine/field/spares'
import type { Sweep } from '../../engine/field/sweep'
import type { FieldSamples } from '../../engine/field/types'
import type { Pool, Subject } from './pool'

export interface Sharing {
  subject: Subject
  sampler: Sampler
  pool?: Pool
  /** The subject's field for each batch so far. What is there is not summed again, and what is summed is put there. */
  known?: FieldSamples[]
  /** A few more elements, whose field is added. */
  extra?: Sampler
  signal?: AbortSignal
  onDirections(count: number): void
}

const CHUNK_NS = 6e6
const LEAST_CHUNK = 8
const PAUSE_EVERY_MS = 12
/** Threads are started for a sweep that takes this long, whose directions cost much more than sending them does. */
const WORTH_SHARING_NS = 6e7
const WORTH_SENDING_NS = 150
/** The caller runs no more than this many batches ahead of the slowest thread. */
const MOST_AHEAD = 64

/** Unlike a timer, these come back as soon as waiting messages have been read. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

function addTo(field: FieldSamples, other: FieldSamples): FieldSamples {
  for (let i = 0; i < field.length; i++) field[i] += other[i]
  return field
}

/** A batch whose field is on its way. */
interface Started {
  field: FieldSamples
  /** The chunks that are out on threads. */
  away: Set<Promise<void>>
}

export async function shareSweep(sweep: Sweep, sharing: Sharing): Promise<void> {
  const { subject, sampler, known, extra, signal } = sharing
  const { directionNs } = sampler.prepare('surface', sweep.directions)
  extra?.prepare('surface', sweep.directions)
  const chunk = Math.max(LEAST_CHUNK, Math.ceil(CHUNK_NS / directionNs))
  const isLarge = directionNs > WORTH_SENDING_NS && directionNs * sweep.directions > WORTH_SHARING_NS
  const pool = isLarge ? sharing.pool : undefined
  let pausedAt = performance.now()

  async function breathe(): Promise<void> {
    if (pool || performance.now() - pausedAt > PAUSE_EVERY_MS) {
      await pause()
      pausedAt = performance.now()
    }
    signal?.throwIfAborted()
  }

  async function start(batch: Batch): Promise<Started> {
    const size = sizeOf(batch)
    const away = new Set<Promise<void>>()
    const field = known ? new Float64Array(4 * size) : borrow(4 * size)
    if (!pool && size <= chunk) return { field: sampler.sample(batch, 'surface', field), away }
    pool?.enlist(subject, sweep.directions)
    const step = Math.ceil(size / Math.ceil(size / chunk))
    for (let first = 0; first < size; first += step) {
      const piece = sliceBatch(batch, first, first + step)
      const keep = (answer?: FieldSamples): void => field.set(answer ?? sampler.sample(piece, 'surface'), 4 * first)
      const offered = pool?.offer(subject, piece)?.then((answer) => {
        if (!signal?.aborted) keep(answer)
        if (offered) away.delete(offered)
      })
      if (offered) {
        // A fault is met where the chunk is awaited, which may be much later.
        offered.catch(() => {})
        away.add(offered)
      } else {
        keep()
        await breathe()
      }
    }
    return { field, away }
  }

  const queue: (Started & { index: number; batch: Batch; take(field: FieldSamples): void })[] = []
  async function finishFirst(): Promise<void> {
    const [{ index, batch, take, field, away }] = queue.splice(0, 1)
    await Promise.all(away)
    signal?.throwIfAborted()
    if (known) known[index] = field
    const whole = extra ? addTo(extra.sample(batch, 'surface', borrow(field.length)), field) : field
    take(whole)
    if (extra || !known) giveBack(whole)
    sharing.onDirections(sizeOf(batch))
  }

  let index = 0
  for (const { batch, take } of sweep.batches) {
    const field = known?.[index]
    queue.push({ index: index++, batch, take, ...(field ? { field, away: new Set() } : await start(batch)) })
    while (queue.length > MOST_AHEAD || queue[0]?.away.size === 0) await finishFirst()
    await breathe()
  }
  while (queue.length > 0) await finishFirst()
}
