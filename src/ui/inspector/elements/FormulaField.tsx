import type { ReactNode } from 'react'
import type { NamedElementDesign } from '../../../design/elements/schema'
import { TextField } from '../../kit/Field'
import { designFault, storeDesign } from './storeDesign'

export function FormulaField({ design }: { design: NamedElementDesign }): ReactNode {
  return (
    <div className="formula">
      <TextField
        label="Formula"
        hint="The field amplitude, in theta and phi (radians), such as cos(theta)^1.5"
        value={design.formula ?? '1'}
        check={(formula) => designFault({ ...design, formula })}
        onChange={(formula) => storeDesign({ ...design, formula })}
      />
    </div>
  )
}
