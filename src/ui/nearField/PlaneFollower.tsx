import { useEffect, type ReactNode } from 'react'
import type { PlaneField } from '../../design/nearField/sampling'
import type { Layout } from '../../design/results'
import { useDesign, useGesture } from '../../store/design'
import { Busy } from '../kit/Feedback'
import { useJob, type Job } from '../kit/useJob'
import { planeRequest } from './places'
import { useSteady } from './useSteady'

export type PlaneState = Pick<Job<PlaneField>, 'result' | 'problem'>

/** Keeps the plane's field up to date for the 3D view, for as long as it is mounted, and shows long work. */
export default function PlaneFollower({
  layout,
  onChange,
}: {
  layout: Layout
  onChange(state?: PlaneState): void
}): ReactNode {
  const design = useDesign((whole) => whole)
  const dragging = useGesture((gesture) => gesture.dragging)
  const { result, problem, state, progress, cancel } = useJob(
    'nearFieldPlane',
    useSteady(planeRequest(design, layout, dragging)),
  )
  useEffect(() => {
    onChange(
      state === 'cancelled'
        ? { result: null, problem: 'The near field was cancelled. The next edit starts it again.' }
        : { result, problem },
    )
  }, [onChange, result, problem, state])
  useEffect(() => () => onChange(), [onChange])
  return (
    <div className="contents" data-testid="near-field" data-state={state}>
      {state === 'computing' && progress && (
        <div className="job-status">
          <Busy {...progress} onCancel={cancel} />
        </div>
      )}
    </div>
  )
}
