import { create } from 'zustand'
import { addNull } from '../../../design/beam/edits'
import { toDegrees } from '../../../engine/units'
import type { Direction } from '../../../engine/vector'
import { edit } from '../../../store/design'
import type { Pick } from '../plot/Cursor'

/** While it is on, a plain click on a cut or on the u-v map places a null. With Alt, a click always does. */
export const usePlacingNulls = create(() => false)

/** The props with which a chart places nulls, given the direction that a place on it stands for. */
export function useNullPlacing(directionOf: (pick: Pick) => Direction | null): {
  onPick?(pick: Pick): void
  onAltPick(pick: Pick): void
} {
  function place(pick: Pick): void {
    const direction = directionOf(pick)
    if (direction) edit(({ beam }) => addNull(beam, toDegrees(direction.theta), toDegrees(direction.phi)))
  }
  return { onPick: usePlacingNulls() ? place : undefined, onAltPick: place }
}
