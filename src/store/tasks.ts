import { create } from 'zustand'
import { messageOf } from '../engine/errors'
import type { JobOptions } from '../workers/jobs'
import { notify } from './messages'

export interface Task {
  id: number
  label: string
  share: number | null
  cancel(): void
}

export const useTasks = create<{ tasks: Task[] }>(() => ({ tasks: [] }))

let lastId = 0

const update = (change: (tasks: Task[]) => Task[]): void => useTasks.setState(({ tasks }) => ({ tasks: change(tasks) }))

/** Shows one-off work, such as an export, in the status line with a Cancel button, and reports its failure. */
export async function runTask(label: string, work: (options: Required<JobOptions>) => Promise<void>): Promise<void> {
  const id = ++lastId
  const controller = new AbortController()
  update((tasks) => [...tasks, { id, label, share: null, cancel: () => controller.abort() }])
  try {
    await work({
      signal: controller.signal,
      onReport: (_stage, share) => update((tasks) => tasks.map((task) => (task.id === id ? { ...task, share } : task))),
    })
  } catch (error) {
    if (!controller.signal.aborted) notify('error', messageOf(error))
  } finally {
    update((tasks) => tasks.filter((task) => task.id !== id))
  }
}
