import { Pin, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { keptColour } from '../../../design/cuts/chart'
import type { ComputedCut } from '../../../design/cuts/results'
import { ANGLE_RANGE_DEG, type Cut, MAX_LABEL_LENGTH, MIN_STEP_DEG, RANGE_DB } from '../../../design/cuts/schema'
import { significant } from '../../../design/wording'
import { useResults } from '../../../store/results'
import { IconButton } from '../../kit/Button'
import { type Option, SelectField, TextField } from '../../kit/Field'
import { AngleField, NumberField } from '../../kit/NumberField'
import { Sample } from '../plot/Legend'
import { pin } from './CutTools'
import { editCuts, useCuts } from './settings'

const SWEEPS: Option<Cut['sweep']>[] = [
  { value: 'theta', label: 'θ cut, at φ =' },
  { value: 'phi', label: 'φ cut, at θ =' },
  { value: 'other', label: 'Other principal cut' },
  { value: 'across', label: 'Across the beam' },
]

type Angle = Exclude<keyof Cut, 'sweep'>

function CutRow({ cut, place, computed }: { cut: Cut; place: number; computed?: ComputedCut }): ReactNode {
  const name = `Cut ${place + 1}`
  const change = (part: Partial<Cut>): void => editCuts(({ list }) => Object.assign(list[place], part))
  const angle = (key: Angle, label: string, automatic?: number): Parameters<typeof AngleField>[0] => ({
    ...ANGLE_RANGE_DEG,
    label: `${name} ${label}`,
    layout: 'bare',
    placeholder: automatic === undefined ? 'auto' : significant(automatic, 4),
    value: cut[key],
    onChange: (value) => change({ [key]: value }),
    onClear: () => change({ [key]: null }),
  })
  const angles = computed?.anglesDeg
  const before = (from: number | null, to: number | null): string | undefined =>
    from !== null && to !== null && from >= to ? 'A cut must end above its start.' : undefined
  return (
    <div className="cut-row" role="group" aria-label={name}>
      <Sample pen={{}} place={place} />
      <SelectField
        label={`${name} kind`}
        layout="bare"
        value={cut.sweep}
        options={SWEEPS}
        onChange={(sweep) => change({ sweep })}
      />
      {cut.sweep === 'theta' || cut.sweep === 'phi' ? (
        <AngleField {...angle('atDeg', 'plane')} placeholder="beam" />
      ) : (
        <span />
      )}
      <AngleField {...angle('fromDeg', 'from', angles?.at(0))} check={(value) => before(value, cut.toDeg)} />
      <AngleField {...angle('toDeg', 'to', angles?.at(-1))} check={(value) => before(cut.fromDeg, value)} />
      <AngleField {...angle('stepDeg', 'step')} positive min={MIN_STEP_DEG} max={180} />
      <IconButton icon={Pin} label={`Pin cut ${place + 1}`} disabled={!computed} onClick={() => void pin(place)} />
      <IconButton
        icon={Trash2}
        label={`Remove cut ${place + 1}`}
        onClick={() => editCuts(({ list }) => list.splice(place, 1))}
      />
    </div>
  )
}

function KeptRow({ kind, place, colour }: { kind: 'pinned' | 'measured'; place: number; colour: number }): ReactNode {
  const trace = useCuts()[kind][place]
  const name = `${kind === 'pinned' ? 'Pinned' : 'Measured'} trace ${place + 1}`
  const change = (part: Partial<typeof trace>): void => editCuts((cuts) => Object.assign(cuts[kind][place], part))
  return (
    <div className="cut-row" data-kind={kind} role="group" aria-label={name}>
      <Sample pen={{ dash: kind === 'pinned' ? 'dashed' : 'solid' }} place={colour} />
      <TextField
        label={`${name} name`}
        layout="bare"
        maxLength={MAX_LABEL_LENGTH}
        value={trace.label}
        onChange={(label) => change({ label })}
      />
      {'shiftDb' in trace && (
        <>
          <span className="soft">shifted by</span>
          <AngleField
            label={`${name} angle shift`}
            layout="bare"
            {...ANGLE_RANGE_DEG}
            value={trace.shiftDeg}
            onChange={(shiftDeg) => change({ shiftDeg })}
          />
          <NumberField
            label={`${name} level shift`}
            layout="bare"
            unit="dB"
            min={-RANGE_DB.max}
            max={RANGE_DB.max}
            value={trace.shiftDb}
            onChange={(shiftDb) => change({ shiftDb })}
          />
        </>
      )}
      <IconButton
        icon={Trash2}
        label={`Remove ${name.toLowerCase()}`}
        onClick={() => editCuts((cuts) => cuts[kind].splice(place, 1))}
      />
    </div>
  )
}

/** Every cut, pinned trace and measured trace. An empty field is chosen to suit the array. */
export function CutList(): ReactNode {
  const cuts = useCuts()
  const computed = useResults(({ pattern }) => pattern?.cuts.cuts)
  return (
    <div className="cut-list">
      <div className="cut-row soft" aria-hidden>
        {['', 'Cut', 'Plane', 'From', 'To', 'Step'].map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      {cuts.list.map((cut, place) => (
        <CutRow key={place} cut={cut} place={place} computed={computed?.[place]} />
      ))}
      {cuts.pinned.map((_, place) => (
        <KeptRow key={place} kind="pinned" place={place} colour={keptColour(cuts, place)} />
      ))}
      {cuts.measured.map((_, place) => (
        <KeptRow key={place} kind="measured" place={place} colour={keptColour(cuts, cuts.pinned.length + place)} />
      ))}
    </div>
  )
}
