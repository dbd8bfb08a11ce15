import type { ReactNode } from 'react'
import { setFailed } from '../../../design/beam/edits'
import { LIMITS } from '../../../design/beam/schema'
import { edit } from '../../../store/design'
import { useResults } from '../../../store/results'
import { CheckField, FieldRow } from '../../kit/Field'
import { NumberField } from '../../kit/NumberField'
import { usePart } from './binding'
import { SelectionButtons } from './SelectionButtons'

function repairAll(): void {
  edit(({ hardware }) => Object.assign(hardware.failures, { ids: new Float64Array(0), randomPercent: 0 }))
}

export function FailureFields(): ReactNode {
  const [{ known }, bind] = usePart((design) => design.hardware.failures)
  const failed = useResults((results) => results.layout?.beam.failed ?? 0)
  return (
    <>
      <FieldRow>
        <NumberField label="Failed at random" unit="%" step={1} {...LIMITS.failedPercent} {...bind('randomPercent')} />
        <NumberField
          label="Failure seed"
          hint="Another seed fails other elements"
          integer
          {...LIMITS.seed}
          {...bind('seed')}
        />
      </FieldRow>
      <SelectionButtons
        actions={{
          'Fail selected': (ids) => edit(({ hardware }) => setFailed(hardware, ids, true)),
          Repair: (ids) => edit(({ hardware }) => setFailed(hardware, ids, false)),
        }}
      />
      {failed > 0 && (
        <>
          <CheckField label="Solve nulls and masks round them" checked={known} onChange={bind('known').onChange} />
          <p className="small-print">
            {failed.toLocaleString('en')} failed.{' '}
            <button type="button" className="link" onClick={repairAll}>
              Repair all
            </button>
          </p>
        </>
      )}
    </>
  )
}
