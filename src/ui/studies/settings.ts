import { useMemo } from 'react'
import type { studyJobs } from '../../design/studies/jobs'
import type { Studies } from '../../design/studies/schema'
import { edit, useDesign } from '../../store/design'
import type { JobResult } from '../../workers/jobs'
import { type Job, useJob } from '../kit/useJob'

/** A study's part of the design, and the way to change it. */
export function useStudy<Name extends keyof Studies>(
  name: Name,
): [Studies[Name], (change: Partial<Studies[Name]>) => void] {
  const settings = useDesign((design) => design.views.studies[name])
  return [settings, (change) => edit((draft) => void Object.assign(draft.views.studies[name], change))]
}

/** Runs a study again as any job is, and when either of the given parts changes. */
export function useStudyJob<Name extends keyof typeof studyJobs>(
  job: Name,
  study?: object,
  cuts?: object,
): Job<JobResult<Name>> {
  return useJob(
    job,
    useMemo(() => ({ study, cuts }), [study, cuts]),
  )
}
