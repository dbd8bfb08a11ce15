import { FileUp, Ruler } from 'lucide-react'
import type { ReactNode } from 'react'
import { resizedParameters } from '../../../design/elements/edits'
import { MAX_DESIGN_NAME_LENGTH, type NamedElementDesign } from '../../../design/elements/schema'
import { analysisConditions, designConditions } from '../../../design/settings'
import { formatFrequency } from '../../../design/wording'
import type { Parameter } from '../../../engine/elements/definition'
import { parameterValues } from '../../../engine/elements/design'
import { ELEMENT_TYPES } from '../../../engine/elements/registry'
import { standInFrequency } from '../../../engine/elements/table/frequency'
import { messageOf } from '../../../engine/errors'
import { currentDesign, useDesign } from '../../../store/design'
import { notify } from '../../../store/messages'
import { Button } from '../../kit/Button'
import { Note } from '../../kit/Feedback'
import { SelectField, TextField } from '../../kit/Field'
import { AngleField, LengthField, NumberField } from '../../kit/NumberField'
import { DesignPreview } from './DesignPreview'
import { importPattern } from './importPattern'
import { designFault, storeDesign } from './storeDesign'

function ParameterField({ design, parameter }: { design: NamedElementDesign; parameter: Parameter }): ReactNode {
  const { name, label, unit, min, max, aboveMin, choices } = parameter
  const value = parameterValues(design)[name]
  const withValue = (next: number): NamedElementDesign => ({
    ...design,
    parameters: { ...design.parameters, [name]: next },
  })

  if (choices) {
    const choose = (choice: string): void => {
      const fault = designFault(withValue(Number(choice)))
      if (fault) notify('error', fault)
      else storeDesign(withValue(Number(choice)))
    }
    const options = choices.map((choice) => ({ value: String(choice.value), label: choice.label }))
    return <SelectField label={label} value={String(value)} options={options} onChange={choose} />
  }
  const props = {
    label,
    value,
    min,
    max,
    positive: aboveMin && min === 0,
    check: (next: number) => designFault(withValue(next)),
    onChange: (next: number) => storeDesign(withValue(next)),
  }
  if (unit === 'm') return <LengthField {...props} />
  return unit === '°' ? <AngleField {...props} /> : <NumberField {...props} unit={unit} />
}

function resize(design: NamedElementDesign): void {
  try {
    storeDesign({ ...design, parameters: resizedParameters(design, designConditions(currentDesign().settings)) })
  } catch (error) {
    notify('error', messageOf(error))
  }
}

function nameFault(design: NamedElementDesign, name: string): string | undefined {
  if (name.trim() === '') return 'Enter a name.'
  const taken = currentDesign().elements.some((other) => other.id !== design.id && other.name === name.trim())
  return taken ? 'Another design has this name.' : undefined
}

function PatternSource({ design }: { design: NamedElementDesign }): ReactNode {
  const frequencies = design.table?.frequenciesHz ?? []
  const wantedHz = useDesign(({ settings }) => analysisConditions(settings).frequencyHz)
  const usedHz = design.table && standInFrequency(design.table, wantedHz)
  const span = [...new Set([frequencies[0], frequencies[frequencies.length - 1]])]
  return (
    <>
      <p className="pattern-source">
        From <b>{design.source?.fileName ?? 'a table'}</b>
        {frequencies.length > 0 && `, at ${span.map(formatFrequency).join(' to ')}`}.
      </p>
      {usedHz && (
        <Note level="warning">
          The file has no pattern at {formatFrequency(wantedHz)}, so the one at {formatFrequency(usedHz)} is used.
        </Note>
      )}
      {design.source?.assumptions.map((assumption) => (
        <Note key={assumption}>{assumption}</Note>
      ))}
      <Button icon={FileUp} onClick={() => void importPattern(design.id)}>
        Load another pattern…
      </Button>
    </>
  )
}

/** The form for one design, made from its type's entry in the element table. */
export default function DesignDetails({ design }: { design: NamedElementDesign }): ReactNode {
  const { summary, parameters } = ELEMENT_TYPES[design.type]
  const frequencyHz = useDesign(({ settings }) => settings.designFrequencyHz)
  return (
    <>
      {design.type === 'interp' ? <PatternSource design={design} /> : <p className="soft">{summary}</p>}
      <TextField
        label="Name"
        value={design.name}
        maxLength={MAX_DESIGN_NAME_LENGTH}
        check={(name) => nameFault(design, name)}
        onChange={(name) => storeDesign({ ...design, name: name.trim() })}
      />
      {parameters.map((parameter) => (
        <ParameterField key={parameter.name} {...{ design, parameter }} />
      ))}
      {parameters.some(({ unit }) => unit === 'm') && (
        <Button
          icon={Ruler}
          title={`Sets the lengths for ${formatFrequency(frequencyHz)}`}
          onClick={() => resize(design)}
        >
          Size for this frequency
        </Button>
      )}
      <DesignPreview design={design} />
    </>
  )
}
