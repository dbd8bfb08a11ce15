import type { Cuts } from '../../../design/cuts/schema'
import { edit, useDesign } from '../../../store/design'

export const useCuts = (): Cuts => useDesign((design) => design.views.cuts)

export const editCuts = (recipe: (cuts: Cuts) => unknown): void => edit((draft) => void recipe(draft.views.cuts))

export const setCuts = (change: Partial<Cuts>): void => editCuts((cuts) => Object.assign(cuts, change))
