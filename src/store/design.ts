import { produce, setAutoFreeze } from 'immer'
import { temporal } from 'zundo'
import { create } from 'zustand'
import { createDesign, type Design } from '../design/document'
import { STARTER } from '../design/examples/starter'
import { messageOf } from '../engine/errors'
import { notify } from './messages'

const UNDO_STEPS = 200

// Freezing walks every hand edit of a large array on each change.
setAutoFreeze(false)

export type Recipe = (draft: Design) => void

interface DesignState {
  design: Design
  /** Changes when another design is opened, and back when that is undone. Views reframe on it. */
  opening: number
}

export const useDesignStore = create<DesignState>()(
  temporal(() => ({ design: createDesign(STARTER.design), opening: 0 }), {
    limit: UNDO_STEPS,
    equality: (before, after) => before.design === after.design,
  }),
)

/** `dragging` is true while results should be quick rather than final. */
export const useGesture = create(() => ({ dragging: false }))

const history = useDesignStore.temporal

export const currentDesign = (): Design => useDesignStore.getState().design

export function useDesign<Part>(select: (design: Design) => Part): Part {
  return useDesignStore((state) => select(state.design))
}

/** Edits that undo as one step. Its methods do nothing once it has ended, or another gesture has begun. */
export interface Gesture {
  /** Applies `recipe` to the design as it was when the gesture began, in place of the edits so far. */
  update(recipe: Recipe): void
  end(): void
  /** Puts the design back as it was, and leaves no step to undo. */
  cancel(): void
}

let gesture: Gesture | undefined
let openings = 0

function apply(base: Design, recipe: Recipe): void {
  let design: Design
  try {
    design = produce(base, (draft) => void recipe(draft))
  } catch (error) {
    return notify('error', messageOf(error))
  }
  if (design === currentDesign()) return
  useDesignStore.setState({ design })
  if (gesture) history.getState().pause()
}

/** One undo step, or part of the gesture under way. If `recipe` throws, the user is told and nothing changes. */
export const edit = (recipe: Recipe): void => apply(currentDesign(), recipe)

/** Pass `dragging: false` for a gesture, such as typing, whose every value deserves final results. */
export function beginGesture({ dragging = true } = {}): Gesture {
  gesture?.end()
  const start = currentDesign()
  const { pastStates, futureStates } = history.getState()
  const historyBefore = { pastStates: [...pastStates], futureStates: [...futureStates] }
  const own: Gesture = {
    update(recipe) {
      if (gesture === own) apply(start, recipe)
    },
    end() {
      if (gesture !== own) return
      gesture = undefined
      if (currentDesign() === start) history.setState(historyBefore)
      history.getState().resume()
      useGesture.setState({ dragging: false })
    },
    cancel() {
      own.update(() => {})
      own.end()
    },
  }
  gesture = own
  useGesture.setState({ dragging })
  return own
}

/** Opens another design, as one undo step. */
export function replaceDesign(design: Design): void {
  gesture?.end()
  useDesignStore.setState({ design, opening: ++openings })
}

/** Sets the design that the page starts on, with nothing to undo. */
export function startWith(design: Design): void {
  useDesignStore.setState({ design })
  history.getState().clear()
}

export function undo(): void {
  gesture?.end()
  history.getState().undo()
}

export function redo(): void {
  gesture?.end()
  history.getState().redo()
}
