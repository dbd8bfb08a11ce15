import type { ReactNode } from 'react'
import { Busy, Placeholder } from './Feedback'
import type { Job } from './useJob'

type AnyJob = Omit<Job<unknown>, 'result'>

function JobStatus({ job }: { job: AnyJob }): ReactNode {
  if (job.state === 'final') return null
  return (
    <div className="job-status">
      {job.state === 'computing' ? (
        <Busy label={job.progress?.label ?? 'Computing'} share={job.progress?.share ?? null} onCancel={job.cancel} />
      ) : (
        <span className="busy">
          Cancelled.
          <button type="button" className="link" onClick={job.resume}>
            Run again
          </button>
        </span>
      )}
    </div>
  )
}

interface ViewFrameProps {
  /** Fields along the top, with the `stacked` layout. */
  controls?: ReactNode
  /** Shows this job's progress, and its problem in place of the children. */
  job?: AnyJob
  children: ReactNode
}

/** The frame of a view in the centre. */
export function ViewFrame({ controls, job, children }: ViewFrameProps): ReactNode {
  return (
    <div className="view-frame" data-state={job?.state}>
      {controls && <div className="view-controls">{controls}</div>}
      <div className="view-body">{job?.problem ? <Placeholder>{job.problem}</Placeholder> : children}</div>
      {job && <JobStatus job={job} />}
    </div>
  )
}
