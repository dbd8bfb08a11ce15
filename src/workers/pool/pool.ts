// Threads that take batches off the caller's hands. The caller works too and never waits for one to start, so a
// thread that is slow, dead or forbidden costs only the help that it would have given.
import { type Remote, wrap } from 'comlink'
import type { ElementArray } from '../../engine/array'
import type { Conditions } from '../../engine/conditions'
import type { Batch } from '../../engine/field/sampler'
import type { FieldSamples } from '../../engine/field/types'
import type { Helper } from './helper'
import type { Thread, Threads } from './threads'

export interface Subject {
  array: ElementArray
  conditions: Conditions
}

export interface Pool {
  /** Gets the threads ready for about so many directions of this subject, starting them if need be. */
  enlist(subject: Subject, directions: number): void
  /** Hands the batch to a thread, if one is free. The promise gives undefined if that thread is lost. */
  offer(subject: Subject, batch: Batch): Promise<FieldSamples | undefined> | undefined
  close(): void
}

interface Member {
  thread: Thread
  helper: Remote<Helper>
  /** What it was last sent, and whether it has set that up. */
  subject?: Subject
  isReady: boolean
  /** How to give up on each call that it has not yet answered. */
  waiting: Set<(nothing: undefined) => void>
}

/** One batch being summed and two behind it, so that a thread is not idle while the caller sums one of its own. */
const QUEUE = 3
const MOST_THREADS = 15
/** Each thread has its own copy of the array, so together they hold no more elements than this. */
const MOST_COPIED = 2 ** 21
/** Threads that keep dying are not started again for ever. */
const MOST_LOSSES = 2 * MOST_THREADS

export function createPool(threads: Threads): Pool {
  const members = new Set<Member>()
  let losses = 0

  function dismiss(member: Member): void {
    if (!members.delete(member)) return
    member.thread.stop()
    for (const giveUp of member.waiting) giveUp(undefined)
  }

  function lose(member: Member): void {
    if (members.has(member)) losses++
    dismiss(member)
  }

  function ask<Answer>(member: Member, question: Promise<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      member.waiting.add(resolve)
      question.then(
        (answer) => {
          member.waiting.delete(resolve)
          resolve(answer)
        },
        () => lose(member),
      )
    })
  }

  function recruit(): void {
    try {
      const thread = threads.start()
      const member: Member = { thread, helper: wrap<Helper>(thread.endpoint), isReady: false, waiting: new Set() }
      members.add(member)
      void thread.lost.then(() => lose(member))
    } catch {
      losses++
    }
  }

  return {
    enlist(subject, directions) {
      // A script's own function cannot be sent to another thread.
      if (subject.array.designs.some(({ custom }) => custom)) return
      const wanted = Math.min(threads.cores - 1, MOST_THREADS, Math.floor(MOST_COPIED / subject.array.count))
      while (members.size < wanted && losses < MOST_LOSSES) recruit()
      for (const member of [...members].slice(0, wanted)) {
        if (member.subject === subject) continue
        member.subject = subject
        member.isReady = false
        void ask(member, member.helper.load(subject.array, subject.conditions, directions)).then(() => {
          member.isReady ||= member.subject === subject
        })
      }
    },
    offer(subject, batch) {
      const free = [...members].find((one) => one.subject === subject && one.isReady && one.waiting.size < QUEUE)
      return free && ask(free, free.helper.sample(batch))
    },
    close() {
      for (const member of members) dismiss(member)
    },
  }
}
