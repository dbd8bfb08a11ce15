import type { ReactNode } from 'react'
import { SHAPE_LABELS } from '../../design/beam/labels'
import { useDesign } from '../../store/design'
import { startShape } from '../inspector/beam/ShapeFields'
import { Button } from '../kit/Button'
import { Placeholder } from '../kit/Feedback'
import { ViewFrame } from '../kit/ViewFrame'
import { LineEditor } from './LineEditor'
import { ShapeChart } from './ShapeChart'

const CHARTED_SHAPES = ['mask', 'ceiling', 'profile', 'monopulse'] as const

function Invitation(): ReactNode {
  return (
    <Placeholder>
      Say what the pattern must do, and the weights follow.
      <div className="button-row">
        {CHARTED_SHAPES.map((shape) => (
          <Button key={shape} onClick={() => startShape(shape)}>
            {SHAPE_LABELS[shape]}
          </Button>
        ))}
      </div>
    </Placeholder>
  )
}

export default function ShapingView(): ReactNode {
  const shape = useDesign((design) => design.beam.shape)
  if (shape === 'mask' || shape === 'profile') return <LineEditor key={shape} shape={shape} />
  return <ViewFrame>{shape === 'ceiling' || shape === 'monopulse' ? <ShapeChart /> : <Invitation />}</ViewFrame>
}
