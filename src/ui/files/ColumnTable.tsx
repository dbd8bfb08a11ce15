import type { ReactNode } from 'react'
import { isAxis, ROLES, type ColumnChoice, type Role } from '../../formats/elements/roles'
import type { TablePreview } from '../../formats/preview/table'
import { SelectField } from '../kit/Field'

const ROLE_OPTIONS = Object.entries(ROLES).map(([value, { label }]) => ({ value: value as Role, label }))

/** Gives a column a role, which no other then has. It takes the unit of a column of its kind, if there is one. */
function withRole(columns: ColumnChoice[], at: number, role: Role): ColumnChoice[] {
  const { units } = ROLES[role]
  const unit = [columns[at], ...columns].find((column) => ROLES[column.role].units === units)?.unit ?? units[0]
  return columns.map((column, place) =>
    place === at ? { role, unit } : column.role === role ? { role: 'none' } : column,
  )
}

/** Positions that share a unit change it together. */
function withUnit(columns: ColumnChoice[], at: number, unit: ColumnChoice['unit']): ColumnChoice[] {
  const follows = (column: ColumnChoice): boolean =>
    isAxis(column.role) && isAxis(columns[at].role) && column.unit === columns[at].unit
  return columns.map((column, place) => (place === at || follows(column) ? { ...column, unit } : column))
}

interface ColumnTableProps {
  table: TablePreview
  columns: ColumnChoice[]
  onChange(columns: ColumnChoice[]): void
}

/** A table's first rows, under a choice of what each column is. */
export function ColumnTable({ table, columns, onChange }: ColumnTableProps): ReactNode {
  const names = table.columns.slice(0, table.firstRows[0]?.cells.length).map(({ name }) => name)
  return (
    <div className="import-columns">
      <table aria-label="Columns">
        <thead>
          <tr>
            <th scope="col">Line</th>
            {names.map((name, at) => (
              <th key={at} scope="col" title={name}>
                {name}
              </th>
            ))}
          </tr>
          <tr>
            <td>Use</td>
            {names.map((name, at) => {
              const { role, unit = table.columns[at].role === role ? table.columns[at].unit : undefined } = columns[at]
              const units = ROLES[role].units.map((value) => ({ value, label: value }))
              return (
                <td key={at}>
                  <SelectField
                    label={`Use of ${name}`}
                    layout="bare"
                    value={role}
                    options={ROLE_OPTIONS}
                    onChange={(value) => onChange(withRole(columns, at, value))}
                  />
                  {units.length > 0 && (
                    <SelectField
                      label={`Unit of ${name}`}
                      layout="bare"
                      value={unit ?? units[0].value}
                      options={units}
                      onChange={(value) => onChange(withUnit(columns, at, value))}
                    />
                  )}
                </td>
              )
            })}
          </tr>
        </thead>
        <tbody>
          {table.firstRows.map(({ line, cells }) => (
            <tr key={line}>
              <th scope="row">{line}</th>
              {cells.map((cell, at) => (
                <td key={at} className={columns[at].role === 'none' ? 'soft' : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
