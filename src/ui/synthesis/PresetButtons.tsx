import { useState, type ReactNode } from 'react'
import { boundsFrom, FLAT_TOP, presetProblem, profileFrom, roomOf, type Preset } from '../../design/beam/presets'
import { LIMITS } from '../../design/beam/schema'
import { designWavelength } from '../../design/settings'
import { edit, useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { optional } from '../inspector/beam/binding'
import { SidelobeField } from '../inspector/beam/SidelobeField'
import { Button } from '../kit/Button'
import { Note } from '../kit/Feedback'
import { FieldRow } from '../kit/Field'
import { AngleField, NumberField } from '../kit/NumberField'
import { Popover } from '../kit/Popover'

type Shape = 'mask' | 'profile'

const PRESETS: { label: string; start: Preset }[] = [
  { label: 'Pencil', start: { ...FLAT_TOP, kind: 'pencil', fromDeg: 0, toDeg: 0 } },
  { label: 'Flat top', start: FLAT_TOP },
  { label: 'Cosecant-squared', start: { ...FLAT_TOP, kind: 'cosecant', fromDeg: 10, toDeg: 45, rippleDb: 2 } },
]

const RIPPLE_DB = { min: 0.1, max: 20 }

function draw(shape: Shape, preset: Preset): void {
  const array = useResults.getState().layout?.array
  if (!array) return
  edit(({ beam, settings }) => {
    const room = roomOf(array, designWavelength(settings), beam.mask)
    if (shape === 'mask') Object.assign(beam.mask, boundsFrom(preset, room))
    else beam.profile.points = profileFrom(preset, { ...room, reachDeg: 90 })
  })
}

function PresetButton({ shape, label, start }: { shape: Shape; label: string; start: Preset }): ReactNode {
  const [preset, setPreset] = useState(start)
  const reach = useDesign(({ beam }) => (shape === 'mask' && beam.mask.varies === 'phi' ? 180 : 90))
  const angle = { min: -reach, max: reach }
  const change = (part: Partial<Preset>): void => setPreset((before) => ({ ...before, ...part }))
  const bind = <Key extends keyof Preset>(key: Key): { value: Preset[Key]; onChange(value: Preset[Key]): void } => ({
    value: preset[key],
    onChange: (value) => change({ [key]: value }),
  })
  const problem = presetProblem(preset)
  const isPencil = preset.kind === 'pencil'
  return (
    <Popover trigger={<Button>{label}…</Button>} label={label} align="start">
      <FieldRow>
        {isPencil ? (
          <AngleField
            label="Points at"
            {...angle}
            value={preset.fromDeg}
            onChange={(value) => change({ fromDeg: value, toDeg: value })}
          />
        ) : (
          <>
            <AngleField label="From" {...angle} {...bind('fromDeg')} />
            <AngleField label="To" {...angle} {...bind('toDeg')} />
          </>
        )}
      </FieldRow>
      {shape === 'mask' && (
        <FieldRow>
          {!isPencil && <NumberField label="Ripple" unit="dB" {...RIPPLE_DB} {...bind('rippleDb')} />}
          <SidelobeField label="Sidelobes" {...LIMITS.ceilingDb} {...bind('sidelobeDb')} />
          <AngleField
            label="Transition"
            hint="From the beam to where the sidelobe bound begins. Leave it empty to suit the array"
            placeholder="auto"
            positive
            max={90}
            {...optional(bind('transitionDeg'))}
          />
        </FieldRow>
      )}
      {problem && <Note level="warning">{problem}</Note>}
      <Button look="primary" disabled={problem !== undefined} onClick={() => draw(shape, preset)}>
        Draw it
      </Button>
    </Popover>
  )
}

export function PresetButtons({ shape }: { shape: Shape }): ReactNode {
  return (
    <div className="button-row">
      <span className="soft">Presets</span>
      {PRESETS.filter(({ start }) => shape === 'mask' || start.kind !== 'pencil').map((preset) => (
        <PresetButton key={preset.label} shape={shape} {...preset} />
      ))}
    </div>
  )
}
