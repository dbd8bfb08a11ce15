import { useState, type ReactNode } from 'react'
import { retune } from '../../design/retune'
import { designWavelength, MEDIA, VELOCITY_RANGE, type Settings } from '../../design/settings'
import { formatFrequency, formatLength } from '../../design/wording'
import { edit, useDesign } from '../../store/design'
import { CheckField, Segmented, SelectField } from '../kit/Field'
import { FrequencyField, NumberField } from '../kit/NumberField'
import { Disclosure, Section } from '../kit/Section'
import { lengthUnits } from '../kit/quantity'

const OTHER = 'Other speed'

const change = (values: Partial<Settings>): void => edit((draft) => Object.assign(draft.settings, values))

const mediumOf = ({ velocity, sound }: Settings): (typeof MEDIA)[number] | undefined =>
  MEDIA.find((medium) => medium.velocity === velocity && medium.sound === sound)

function chooseMedium({ velocity, sound, typicalHz }: (typeof MEDIA)[number]): void {
  edit((draft) => {
    // A frequency that suits radio makes no sense for sound, nor the other way round.
    const changesKind = sound !== draft.settings.sound && draft.settings.rescaleHardware
    retune(draft, changesKind ? { velocity, designFrequencyHz: typicalHz } : { velocity })
    draft.settings.sound = sound
  })
}

function MediumFields({ settings }: { settings: Settings }): ReactNode {
  const [wantsOther, setWantsOther] = useState(false)
  const named = wantsOther ? undefined : mediumOf(settings)
  return (
    <>
      <SelectField
        label="Medium"
        value={named?.label ?? OTHER}
        options={[...MEDIA.map(({ label }) => label), OTHER].map((label) => ({ value: label, label }))}
        onChange={(label) => {
          const medium = MEDIA.find((each) => each.label === label)
          setWantsOther(!medium)
          if (medium) chooseMedium(medium)
        }}
      />
      {!named && (
        <>
          <NumberField
            label="Wave speed"
            unit="m/s"
            positive
            {...VELOCITY_RANGE}
            value={settings.velocity}
            onChange={(velocity) => {
              setWantsOther(true)
              edit((draft) => retune(draft, { velocity }))
            }}
          />
          <CheckField
            label="Sound, with no polarisation"
            checked={settings.sound}
            onChange={(sound) => change({ sound })}
          />
        </>
      )}
    </>
  )
}

/** What differs from the usual, so that folding the settings hides nothing that matters. */
function unusualSettings(settings: Settings): string {
  const medium = mediumOf(settings)
  return [
    settings.analysisFrequencyHz !== null && `at ${formatFrequency(settings.analysisFrequencyHz)}`,
    medium !== MEDIA[0] && (medium?.label.replace('Sound in ', '') ?? `${settings.velocity.toLocaleString('en')} m/s`),
    settings.rangeM !== null && `range ${formatLength(settings.rangeM)}`,
    settings.fieldModel === 'classic' && 'classic',
    settings.phaseSense === 'lag' && 'lag',
  ]
    .filter(Boolean)
    .join(', ')
}

export function SettingsSection(): ReactNode {
  const settings = useDesign((design) => design.settings)
  const wavelength = designWavelength(settings)
  return (
    <Section
      title="Settings"
      summary={formatFrequency(settings.designFrequencyHz)}
      actions={<span className="soft">λ = {formatLength(wavelength)}</span>}
    >
      <FrequencyField
        label="Frequency"
        hint="The design frequency, which the hardware and the phases are made for"
        value={settings.designFrequencyHz}
        onChange={(designFrequencyHz) => edit((draft) => retune(draft, { designFrequencyHz }))}
      />
      <Disclosure title="More settings" summary={unusualSettings(settings)}>
        <CheckField
          label="Rescale the hardware with λ"
          hint="Every length keeps its size in wavelengths when the frequency or the medium changes"
          checked={settings.rescaleHardware}
          onChange={(rescaleHardware) => change({ rescaleHardware })}
        />
        <FrequencyField
          label="Analyse at"
          hint="Computes the pattern at another frequency with the same hardware and phases, which shows squint"
          placeholder="Design frequency"
          value={settings.analysisFrequencyHz}
          onChange={(analysisFrequencyHz) => change({ analysisFrequencyHz })}
          onClear={() => change({ analysisFrequencyHz: null })}
        />
        <MediumFields settings={settings} />
        <NumberField
          label="Test range"
          hint="The distance at which the pattern is measured. Leave it empty for the true far field"
          placeholder="Far field"
          unit={lengthUnits('m', wavelength)}
          positive
          value={settings.rangeM}
          onChange={(rangeM) => change({ rangeM })}
          onClear={() => change({ rangeM: null })}
        />
        <Segmented
          label="Field model"
          hint="Physical has true polarisation and equal power for each element. Classic gives ArrayCalc’s numbers"
          value={settings.fieldModel}
          options={[
            { value: 'physical', label: 'Physical' },
            { value: 'classic', label: 'Classic' },
          ]}
          onChange={(fieldModel) => change({ fieldModel })}
        />
        <Segmented
          label="Positive phase"
          value={settings.phaseSense}
          options={[
            { value: 'lead', label: 'Lead' },
            { value: 'lag', label: 'Lag' },
          ]}
          onChange={(phaseSense) => change({ phaseSense })}
        />
        <Segmented
          label="Lengths in"
          value={settings.lengthUnit}
          options={[
            { value: 'wavelength', label: 'λ' },
            { value: 'mm', label: 'mm' },
            { value: 'm', label: 'm' },
          ]}
          onChange={(lengthUnit) => change({ lengthUnit })}
        />
      </Disclosure>
    </Section>
  )
}
