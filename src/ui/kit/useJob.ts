import { useEffect, useMemo } from 'react'
import { useStore } from 'zustand'
import { createLiveJob, type JobState } from '../../store/liveJob'
import type { JobArgs, JobName, JobResult } from '../../workers/jobs'

export interface Job<Result> extends JobState<Result> {
  cancel(): void
  resume(): void
}

/**
 * Keeps a job's result up to date while the component is mounted. It runs again when the field or the design's name
 * changes, or when `args` is another object: pass a part of the design, or memoise it.
 */
export function useJob<Name extends JobName>(name: Name, args: JobArgs<Name>): Job<JobResult<Name>> {
  const job = useMemo(() => createLiveJob(name), [name])
  useEffect(() => job.follow(args), [job, args])
  useEffect(() => job.close, [job])
  return { ...useStore(job.store), cancel: job.cancel, resume: job.resume }
}
