import { lazy, type ReactNode } from 'react'
import { clearOverrides } from '../../../design/beam/overrides'
import { LIMITS } from '../../../design/beam/schema'
import { summariseBeam, summariseShape } from '../../../design/beam/summary'
import { counted } from '../../../design/wording'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Note } from '../../kit/Feedback'
import { CheckField } from '../../kit/Field'
import { AngleField } from '../../kit/NumberField'
import { Guard } from '../../kit/Guard'
import { Disclosure, Section } from '../../kit/Section'
import { TaperFields } from './TaperFields'

const ShapeAndFocus = lazy(() => import('./ShapeAndFocus'))
const NullFields = lazy(() => import('./NullFields'))

function SteeringFields(): ReactNode {
  const { thetaDeg, phiDeg } = useDesign((design) => design.beam.steering)
  const steer = (angles: { thetaDeg: number } | { phiDeg: number }): void =>
    edit(({ beam }) => Object.assign(beam.steering, angles, { enabled: true }))
  const reach = Math.abs(thetaDeg) > 90 ? 180 : 90
  return (
    <>
      <AngleField
        label="Steer θ"
        hint="From +z"
        value={thetaDeg}
        {...LIMITS.angleDeg}
        slider={{ min: -reach, max: reach, step: 1 }}
        onChange={(value) => steer({ thetaDeg: value })}
      />
      <AngleField
        label="Steer φ"
        hint="From +x towards +y"
        value={phiDeg}
        {...LIMITS.angleDeg}
        slider={{ min: -180, max: 360, step: 1 }}
        onChange={(value) => steer({ phiDeg: value })}
      />
    </>
  )
}

function OverridesNote(): ReactNode {
  const count = useResults((results) => results.layout?.beam.overridden ?? 0)
  if (count === 0) return null
  return (
    <Note>
      {counted(count, 'weight')} set by hand.{' '}
      <button
        type="button"
        className="link"
        aria-label="Clear the weights set by hand"
        onClick={() => edit(({ beam }) => clearOverrides(beam))}
      >
        Clear
      </button>
    </Note>
  )
}

export function BeamSection(): ReactNode {
  const enabled = useDesign((design) => design.beam.steering.enabled)
  const summary = useDesign((design) => summariseBeam(design.beam))
  const shaping = useDesign((design) => summariseShape(design.beam))
  const nulls = useDesign((design) => design.beam.nulls.length)
  const steerSwitch = (
    <CheckField
      label="Steer"
      hint="While this is off, the elements keep their base phases"
      checked={enabled}
      onChange={(checked) => edit(({ beam }) => (beam.steering.enabled = checked))}
    />
  )
  return (
    <Section title="Beam" summary={summary} actions={steerSwitch}>
      <SteeringFields />
      <TaperFields />
      <OverridesNote />
      <div>
        <Disclosure title="Shape and focus" summary={shaping}>
          <Guard name="The beam's shape">
            <ShapeAndFocus />
          </Guard>
        </Disclosure>
        <Disclosure title="Nulls" summary={nulls > 0 ? String(nulls) : undefined}>
          <Guard name="The nulls">
            <NullFields />
          </Guard>
        </Disclosure>
      </div>
    </Section>
  )
}
