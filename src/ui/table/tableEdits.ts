import { setElementDesigns } from '../../design/geometry/edits'
import { setProperties } from '../../design/geometry/properties'
import { counted } from '../../design/wording'
import { InputError, messageOf } from '../../engine/errors'
import { currentDesign, edit } from '../../store/design'
import { notify } from '../../store/messages'
import { isForeignTable, pasteCells, pastedCells, type PasteTarget } from './clipboard'
import { readCell, type Column } from './columns'

/** Gives these elements a typed value, or returns why it cannot. */
export function enterCell(text: string, column: Column, ids: Float64Array): string | undefined {
  if (column.kind !== 'property') {
    const designId = currentDesign().elements.find(({ name }) => name === text)?.id
    return void edit(({ geometry }) => setElementDesigns(geometry, ids, () => designId))
  }
  const reading = readCell(text, column)
  if ('problem' in reading) return `${column.heading}: ${reading.problem}`
  edit((design) => setProperties(design, ids, { [column.property]: ids.map(() => reading.value) }))
}

async function openAsFile(text: string): Promise<void> {
  const { openFiles } = await import('../files/openFiles')
  await openFiles([new File([text], 'Pasted table')])
}

export async function paste(text: string, target: PasteTarget): Promise<void> {
  const refusal = (error: unknown): InputError => new InputError(`Nothing was pasted. ${messageOf(error)}`)
  try {
    if (text.trim() === '') throw new InputError('The clipboard holds no text.')
    const cells = pastedCells(text)
    if (isForeignTable(cells, target.columns)) return await openAsFile(text)
    edit((design) => {
      try {
        const { length } = pasteCells(design, cells, target)
        if (length > 1) notify('info', `Pasted ${counted(length, 'row')}.`)
      } catch (error) {
        throw refusal(error)
      }
    })
  } catch (error) {
    notify('error', refusal(error).message)
  }
}
