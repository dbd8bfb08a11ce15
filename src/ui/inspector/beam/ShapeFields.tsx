import { ChartSpline, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { describeCompliance, POLARISATION_LABELS, SHAPE_LABELS, SHAPING_VIEW } from '../../../design/beam/labels'
import { LIMITS, MAX_OTHER_BEAMS, type Beam } from '../../../design/beam/schema'
import { addBeam, chooseShape } from '../../../design/beam/shapes'
import { fixed } from '../../../design/wording'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { openView, useWorkspace } from '../../../store/workspace'
import { Button } from '../../kit/Button'
import { Note } from '../../kit/Feedback'
import { FieldRow, Segmented, SelectField } from '../../kit/Field'
import { AngleField, NumberField } from '../../kit/NumberField'
import { optional, optionsOf, usePart } from './binding'
import { DirectionList, type Column } from './DirectionList'
import { SidelobeField } from './SidelobeField'

const BEAM_COLUMNS: Column<'thetaDeg' | 'phiDeg' | 'levelDb'>[] = [
  { key: 'thetaDeg', heading: 'θ', unit: '°', ...LIMITS.angleDeg },
  { key: 'phiDeg', heading: 'φ', unit: '°', ...LIMITS.angleDeg },
  { key: 'levelDb', heading: 'Level', unit: 'dB', hint: 'Relative to the steered beam', ...LIMITS.beamLevelDb },
]

/** A beam this far from the level asked for has its true level shown. */
const NOTABLE_DB = 0.2

function OtherBeams(): ReactNode {
  const beams = useDesign((design) => design.beam.otherBeams)
  const levels = useResults((results) => results.pattern?.beam.beamLevelsDb)
  const outcome = (index: number): ReactNode =>
    levels?.length === beams.length &&
    Math.abs(levels[index] - beams[index].levelDb) > NOTABLE_DB && (
      <p className="small-print">Reaches {fixed(levels[index], 1)} dB</p>
    )
  return (
    <>
      <DirectionList
        noun="Beam"
        first={2}
        select={(design) => design.beam.otherBeams}
        columns={BEAM_COLUMNS}
        outcome={outcome}
      />
      <div className="button-row">
        <Button
          icon={Plus}
          disabled={beams.length >= MAX_OTHER_BEAMS}
          onClick={() => edit(({ beam }) => addBeam(beam))}
        >
          Add beam
        </Button>
        <span className="small-print">besides the steered one</span>
      </div>
    </>
  )
}

function MonopulseFields(): ReactNode {
  const [, bind] = usePart((design) => design.beam.monopulse)
  return (
    <>
      <Segmented
        label="Channel"
        hint="The sum has the taper, and the difference has Bayliss weights along its axis"
        options={optionsOf({ sum: 'Sum', difference: 'Difference' })}
        {...bind('channel')}
      />
      <FieldRow>
        <SelectField label="Axis" options={optionsOf({ x: 'x', y: 'y', z: 'z' })} {...bind('axis')} />
        <SidelobeField label="Bayliss level" {...LIMITS.baylissDb} {...bind('sidelobeDb')} />
        <NumberField label="Bayliss n-bar" integer {...LIMITS.baylissNbar} {...bind('nbar')} />
      </FieldRow>
    </>
  )
}

function ProfileFields(): ReactNode {
  const [, bind] = usePart((design) => design.beam.profile)
  const steered = useDesign(({ beam: { steering } }) => steering.enabled && steering.thetaDeg !== 0)
  return (
    <>
      <Segmented label="Plane" options={optionsOf({ x: 'x–z', y: 'y–z' })} {...bind('axis')} />
      {steered && <Note>Steering moves the shaped beam away from its profile.</Note>}
    </>
  )
}

const SOLVE_FOR = optionsOf({ weights: 'Amplitude and phase', phases: 'Phase only', nothing: 'Nothing: only check' })

function SolutionFields(): ReactNode {
  const [, bind] = usePart((design) => design.beam)
  const compliance = useResults((results) => results.pattern?.beam.compliance)
  const inView = useWorkspace(({ view }) => view === SHAPING_VIEW)
  return (
    <>
      <SelectField label="Solve for" options={SOLVE_FOR} {...bind('solveFor')} />
      {compliance && !inView && (
        <Note level={compliance.met ? 'info' : 'warning'}>{describeCompliance(compliance)}</Note>
      )}
    </>
  )
}

function MaskFields(): ReactNode {
  const [{ varies }, bind] = usePart((design) => design.beam.mask)
  const sound = useDesign((design) => design.settings.sound)
  const turn = (to: typeof varies): void =>
    edit(({ beam }) => Object.assign(beam.mask, { varies: to, fixedDeg: to === 'phi' ? 90 : 0 }))
  return (
    <>
      <Segmented label="Mask along" options={optionsOf({ theta: 'θ', phi: 'φ' })} value={varies} onChange={turn} />
      <AngleField label={varies === 'theta' ? 'Mask at φ' : 'Mask at θ'} {...LIMITS.angleDeg} {...bind('fixedDeg')} />
      {!sound && <SelectField label="Mask on" options={optionsOf(POLARISATION_LABELS)} {...bind('polarisation')} />}
      <SolutionFields />
    </>
  )
}

function CeilingFields(): ReactNode {
  const [, bind] = usePart((design) => design.beam.ceiling)
  const widthDeg = useResults((results) => results.pattern?.beam.mainLobeDeg)
  return (
    <>
      <SidelobeField label="Ceiling" {...LIMITS.ceilingDb} {...bind('sidelobeDb')} />
      <AngleField
        label="Main lobe"
        hint="Its full width at the foot, in its narrowest plane and before steering broadens it. Leave it empty to suit the array"
        placeholder={widthDeg === undefined ? 'auto' : `auto: ${fixed(widthDeg, 1)}`}
        {...LIMITS.mainLobeDeg}
        {...optional(bind('mainLobeDeg'))}
      />
      <SolutionFields />
    </>
  )
}

function DirectivityFields(): ReactNode {
  const [, bind] = usePart((design) => design.beam.directivity)
  return (
    <NumberField
      label="Sensitivity bound"
      hint="How much more random errors in the weights may tell than with matched weights. It takes the place of the taper"
      unit="dB"
      slider={{ min: 0, max: 30, step: 0.5 }}
      {...LIMITS.sensitivityDb}
      {...bind('sensitivityDb')}
    />
  )
}

/** Each shape's inputs, and what its page in the centre is for, if it has one. */
const SHAPES: Record<Beam['shape'], { Fields?: () => ReactNode; view?: string }> = {
  pencil: {},
  several: { Fields: OtherBeams },
  monopulse: { Fields: MonopulseFields, view: 'Show sum and difference' },
  profile: { Fields: ProfileFields, view: 'Draw the profile' },
  mask: { Fields: MaskFields, view: 'Draw the mask' },
  ceiling: { Fields: CeilingFields, view: 'Show the ceiling' },
  directivity: { Fields: DirectivityFields },
}

export function startShape(shape: Beam['shape']): void {
  edit((draft) => chooseShape(draft, shape, useResults.getState().layout?.array))
  if (shape === 'profile' || shape === 'mask') openView(SHAPING_VIEW)
}

export function ShapeFields(): ReactNode {
  const shape = useDesign((design) => design.beam.shape)
  const inView = useWorkspace(({ view }) => view === SHAPING_VIEW)
  const { Fields, view } = SHAPES[shape]
  return (
    <>
      <SelectField label="Shape" options={optionsOf(SHAPE_LABELS)} value={shape} onChange={startShape} />
      {Fields && <Fields />}
      {view && !inView && (
        <Button icon={ChartSpline} onClick={() => openView(SHAPING_VIEW)}>
          {view}
        </Button>
      )}
    </>
  )
}
