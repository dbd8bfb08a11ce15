// Runs work that is asked for now and then, such as a sweep or an export, so that edits are never held up by it.
import { expose } from 'comlink'
import { beamJobs } from '../design/beam/jobs'
import { couplingJobs } from '../design/coupling/jobs'
import { cutJobs } from '../design/cuts/jobs'
import type { Design } from '../design/document'
import { elementJobs } from '../design/elements/jobs'
import { nearFieldJobs } from '../design/nearField/jobs'
import type { Report } from '../design/stages'
import { studyJobs } from '../design/studies/jobs'
import { designJobs } from '../formats/design/jobs'
import { figureJobs } from '../formats/figure/jobs'
import { fileJobs } from '../formats/jobs'
import { portJobs } from '../formats/ports/jobs'
import { scriptJobs } from '../script/jobs'
import { createReceiver, type Delta } from './delta'
import { report, reporting } from './reporting'

const JOBS = {
  ...beamJobs,
  ...portJobs,
  ...scriptJobs,
  ...elementJobs,
  ...figureJobs,
  ...couplingJobs,
  ...cutJobs,
  ...designJobs,
  ...fileJobs,
  ...nearFieldJobs,
  ...studyJobs,
}

export type Jobs = typeof JOBS

type Job = (design: Design, args: never, report: Report) => unknown

const receiveDesign = createReceiver<Design>()

const api = {
  ...reporting,
  run(name: keyof Jobs, delta: Delta, args: unknown): unknown {
    const job: Job = JOBS[name]
    return job(receiveDesign(delta), args as never, report)
  },
}

export type JobWorkerApi = typeof api

expose(api)
