import { FolderOpen, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { buildFromPorts, importedFrequency } from '../../design/coupling/edits'
import { portCount, type Coupling } from '../../design/coupling/schema'
import { counted, formatFrequency } from '../../design/wording'
import { edit, useDesign } from '../../store/design'
import { Button, IconButton } from '../kit/Button'
import { showDialog } from '../kit/Dialog'
import { pickFiles } from '../kit/download'
import { SelectField } from '../kit/Field'
import { NumberField } from '../kit/NumberField'
import { importPorts } from './importPorts'
import { PortMapDialog } from './PortMapDialog'

const change = (fields: Partial<Coupling>): void => edit((draft) => void Object.assign(draft.coupling, fields))

function Loaded({ name, detail, onRemove }: { name: string; detail: string; onRemove(): void }): ReactNode {
  return (
    <div className="coupling-file">
      <div>
        <div title={name}>{name}</div>
        <div className="soft">{detail}</div>
      </div>
      <IconButton icon={X} label={`Remove ${name}`} onClick={onRemove} />
    </div>
  )
}

function span(frequenciesHz: number[]): string {
  return [...new Set([frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]])].map(formatFrequency).join(' to ')
}

function moveTo(designFrequencyHz: number): void {
  edit((draft) => void Object.assign(draft.settings, { designFrequencyHz, analysisFrequencyHz: null }))
}

export function ImportedInputs(): ReactNode {
  const coupling = useDesign((design) => design.coupling)
  const suggestedHz = useDesign(importedFrequency)
  const { network, patterns } = coupling
  return (
    <>
      {network && (
        <Loaded
          name={network.fileName}
          detail={`${counted(network.referenceOhms.length, 'port')}, ${span(network.frequenciesHz)}`}
          onRemove={() => change({ network: null })}
        />
      )}
      {patterns.length > 0 && (
        <>
          <Loaded
            name={counted(patterns.length, 'embedded pattern')}
            detail={span(patterns[0].table.frequenciesHz)}
            onRemove={() => change({ patterns: [] })}
          />
          <SelectField
            label="Phase origin"
            hint="The point to which each pattern's phases are referred. Patterns that share one origin already hold the phase of their positions"
            value={coupling.phaseReference}
            options={[
              { value: 'file', label: 'As in the files' },
              { value: 'element', label: 'At each element' },
            ]}
            onChange={(phaseReference) => change({ phaseReference })}
          />
          <NumberField
            label="Power a port"
            hint="What was sent to each port when its pattern was taken. It sets the realised gain"
            unit="W"
            positive
            value={coupling.incidentWatts}
            onChange={(incidentWatts) => change({ incidentWatts })}
          />
        </>
      )}
      <div className="button-row coupling-buttons">
        <Button icon={FolderOpen} onClick={async () => importPorts(await pickFiles())}>
          Import files…
        </Button>
        {portCount(coupling) > 0 && (
          <Button onClick={() => showDialog((close) => <PortMapDialog onClose={close} />)}>Port map…</Button>
        )}
        {patterns.length > 0 && (
          <Button title="Replaces the geometry by one element at each port" onClick={() => edit(buildFromPorts)}>
            Build the array from the ports
          </Button>
        )}
        {suggestedHz !== undefined && (
          <Button title="Sets the design frequency, keeping every length as it is" onClick={() => moveTo(suggestedHz)}>
            Use {formatFrequency(suggestedHz)}
          </Button>
        )}
      </div>
      {portCount(coupling) > 0 && <p className="soft">Imported coupling stays as it is when elements move.</p>}
    </>
  )
}
