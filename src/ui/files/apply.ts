// What each kind of import does to the open design. Each is one undo step, made only once the file is read.
import { produce } from 'immer'
import { overrideAmplitudes, overridePhases } from '../../design/beam/overrides'
import { addCut, addMeasuredTrace } from '../../design/cuts/edits'
import { giveDesignToAll } from '../../design/elements/edits'
import { newStepId } from '../../design/geometry/ids'
import { retune } from '../../design/retune'
import { analysisConditions } from '../../design/settings'
import { counted } from '../../design/wording'
import type { ElementTypeName } from '../../engine/elements/types'
import { InputError } from '../../engine/errors'
import type { MeasuredCut } from '../../formats/patterns/cuts'
import type { ImportChoices } from '../../formats/preview/openedFile'
import { currentDesign, edit, replaceDesign } from '../../store/design'
import { notify } from '../../store/messages'
import { useResults } from '../../store/results'
import { openView } from '../../store/workspace'
import type { FileConnection } from '../../workers/fileReader'

/** The element design that a pattern replaces. Without an id, the pattern is added as a design that nothing uses yet. */
export interface PatternTarget {
  designId?: string
}

/** Without a target, the pattern becomes every element. */
export async function applyPattern(
  reader: FileConnection,
  choices: ImportChoices,
  { target, newHz }: { target?: PatternTarget; newHz?: number },
): Promise<void> {
  const frequencyHz = newHz ?? analysisConditions(currentDesign().settings).frequencyHz
  const element = {
    ...(await reader.call((api) => api.element(choices, frequencyHz))),
    id: target?.designId ?? newStepId(),
  }
  edit((draft) => {
    if (newHz !== undefined) {
      retune(draft, { designFrequencyHz: newHz })
      draft.settings.analysisFrequencyHz = null
    }
    const place = draft.elements.findIndex(({ id }) => id === element.id)
    if (target) draft.elements[place < 0 ? draft.elements.length : place] = element
    else {
      draft.elements = [element]
      giveDesignToAll(draft.geometry, element.id)
    }
  })
}

export function layOverPlots(
  { label, ...cut }: MeasuredCut & { label: string },
  fileName: string,
  withCut: boolean,
): void {
  edit((draft) => {
    addMeasuredTrace(draft, { ...cut, label: `${fileName}, ${label}` })
    if (!withCut) return
    addCut(draft, cut.plane)
    const { list } = draft.views.cuts
    list[list.length - 1].atDeg = cut.fixedDeg
  })
  openView('cuts')
}

/** A new design in the open one's medium, with its element designs unless a `type` is asked for. */
export async function openTable(
  reader: FileConnection,
  choices: ImportChoices,
  frequencyHz: number,
  type?: ElementTypeName,
): Promise<void> {
  const { settings, elements } = produce(currentDesign(), (draft) => {
    retune(draft, { designFrequencyHz: frequencyHz })
    draft.settings.analysisFrequencyHz = null
  })
  const setting = { settings, element: type ?? elements[0], known: type ? [] : elements }
  const { design, assumptions } = await reader.call((api) => api.design(choices, setting))
  replaceDesign(design)
  for (const text of assumptions) notify('info', text)
}

export async function applyWeights(reader: FileConnection, choices: ImportChoices, fileName: string): Promise<void> {
  const { count, amplitude, phase } = await reader.call((api) => api.rows(choices))
  const ids = useResults.getState().layout?.ids
  if (ids?.length !== count) throw new InputError(`The array no longer has ${counted(count, 'element')}.`)
  edit(({ beam }) => {
    if (amplitude) overrideAmplitudes(beam, ids, amplitude)
    if (phase) overridePhases(beam, ids, phase)
  })
  const replaced = [amplitude && 'taper', phase && 'steering'].filter(Boolean).join(' and ')
  notify('info', `The weights in ${fileName} now stand in place of the ${replaced}.`)
}
