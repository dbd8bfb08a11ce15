import type { ReactNode } from 'react'
import { ChartView } from '../charts/ChartView'
import { Placeholder, Readout } from '../kit/Feedback'
import { ViewFrame } from '../kit/ViewFrame'
import { useStudyJob } from './settings'
import './studies.css'

export default function GratingLobesView(): ReactNode {
  const job = useStudyJob('gratingLobes')
  const study = job.result?.study
  return (
    <ViewFrame job={job}>
      {study === null && (
        <Placeholder>
          These elements do not lie on a line or plane lattice, so their pattern has no regular grating lobes. The
          Scanning study shows how high its sidelobes get.
        </Placeholder>
      )}
      {study && (
        <div className="study">
          <ChartView chart={study.chart} />
          <Readout rows={study.rows} />
          <p className="soft">
            The lobes move with the beam. One is radiated once the beam is steered past a dashed limit.
          </p>
        </div>
      )}
    </ViewFrame>
  )
}
