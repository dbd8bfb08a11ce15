import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { messageOf } from '../../engine/errors'
import { notify } from '../../store/messages'
import { IconButton } from '../kit/Button'
import { Menu, type MenuItem } from '../kit/Menu'
import type { ChartFormat } from './chartFiles'

const FORMATS: Record<ChartFormat, string> = { png: 'PNG picture', svg: 'SVG drawing', csv: 'CSV data' }

interface ExportMenuProps {
  /** What is exported, for the button's name. */
  subject: string
  formats: ChartFormat[]
  /** If it fails, the user is told why. */
  onSave(format: ChartFormat): void | Promise<void>
  more?: MenuItem[]
}

export function ExportMenu({ subject, formats, onSave, more = [] }: ExportMenuProps): ReactNode {
  async function save(format: ChartFormat): Promise<void> {
    try {
      await onSave(format)
    } catch (error) {
      notify('error', `The ${FORMATS[format]} could not be saved: ${messageOf(error)}`)
    }
  }
  const items = formats.map((format) => ({ label: FORMATS[format], run: () => void save(format) }))
  return (
    <Menu
      align="end"
      trigger={<IconButton icon={Download} label={`Export ${subject}`} />}
      items={[...items, ...more]}
    />
  )
}
