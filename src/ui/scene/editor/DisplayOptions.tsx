import type { ReactElement } from 'react'
import type { Polarisation } from '../../../engine/field/polarisation'
import { POLARISATION_NAMES } from '../../../design/scene/fieldSurface'
import { RANGE_DB, SIZE_RATIO, type SceneOptions } from '../../../design/scene/schema'
import { edit, useDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { CheckField, Segmented, SelectField } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'

const STYLES = [
  { value: 'surface', label: 'Surface' },
  { value: 'mesh', label: 'Mesh' },
  { value: 'hidden', label: 'Hidden' },
] as const
const PATTERN_COLOURS = [
  { value: 'level', label: 'Level' },
  { value: 'axialRatio', label: 'Axial ratio' },
] as const
const LEVELS = [
  { value: 'dbi', label: 'dBi' },
  { value: 'normalised', label: 'Normalised' },
] as const
const POLARISATIONS = Object.entries(POLARISATION_NAMES).map(([value, label]) => ({
  value: value as Polarisation,
  label,
}))
const LABEL_PARTS = [
  ['number', 'No.'],
  ['amplitude', 'dB'],
  ['phase', 'Phase'],
] as const

const setter =
  <Key extends keyof SceneOptions>(key: Key) =>
  (value: SceneOptions[Key]): void =>
    edit((draft) => (draft.views.scene[key] = value))

export default function DisplayOptions(): ReactElement {
  const options = useDesign((design) => design.views.scene)
  const sound = useDesign((design) => design.settings.sound)
  const columns = useResults((results) => results.layout?.columns)
  const elementColours = [
    { value: 'amplitude', label: 'Amplitude' },
    { value: 'phase', label: 'Phase' },
    ...(columns ?? []).map(({ id, label }) => ({ value: id, label })),
  ]
  const check = (key: 'cuts' | 'cutPlanes' | 'elements' | 'localAxes' | 'grid', label: string): ReactElement => (
    <CheckField label={label} checked={options[key]} onChange={setter(key)} />
  )
  return (
    <>
      <Segmented label="Pattern" value={options.pattern} options={STYLES} onChange={setter('pattern')} />
      {!sound && (
        <>
          <SelectField
            label="Polarisation"
            value={options.polarisation}
            options={POLARISATIONS}
            onChange={setter('polarisation')}
          />
          <Segmented
            label="Colour by"
            value={options.patternColour}
            options={PATTERN_COLOURS}
            onChange={setter('patternColour')}
          />
        </>
      )}
      <Segmented
        label="Levels"
        value={options.normalised ? 'normalised' : 'dbi'}
        options={LEVELS}
        onChange={(value) => setter('normalised')(value === 'normalised')}
      />
      <NumberField
        label="Range"
        unit="dB"
        value={options.rangeDb}
        {...RANGE_DB}
        slider={{ ...RANGE_DB, step: 5 }}
        onChange={setter('rangeDb')}
      />
      <NumberField
        label="Size ratio"
        hint="The pattern's radius over the array's"
        value={options.sizeRatio}
        {...SIZE_RATIO}
        slider={{ ...SIZE_RATIO, step: 0.1 }}
        onChange={setter('sizeRatio')}
      />
      <hr className="scene-rule" />
      <SelectField
        label="Element colour"
        value={options.elementColour}
        options={elementColours}
        onChange={setter('elementColour')}
      />
      <div className="field" data-layout="row" role="group" aria-label="Labels">
        <span className="field-label">Labels</span>
        <div className="scene-checks">
          {LABEL_PARTS.map(([part, label]) => (
            <CheckField
              key={part}
              label={label}
              checked={options.labels[part]}
              onChange={(shown) => setter('labels')({ ...options.labels, [part]: shown })}
            />
          ))}
        </div>
      </div>
      <hr className="scene-rule" />
      <div className="scene-shown">
        {check('elements', 'Elements')}
        {check('localAxes', 'Local axes')}
        {check('cuts', 'Cuts')}
        {check('cutPlanes', 'Cut planes')}
        {check('grid', 'Grid')}
      </div>
    </>
  )
}
