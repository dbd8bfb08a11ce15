// Each drag is one gesture, and so one undo step.
import { moveElements, rotateElements } from '../../../design/geometry/edits'
import { idsAt } from '../../../design/geometry/ids'
import { PLANE_AXES, type Plane } from '../../../design/nearField/placement'
import { fixed } from '../../../design/wording'
import { rotationAbout } from '../../../engine/geometry/rotation'
import { meanPosition, moveArray, rotateArray } from '../../../engine/geometry/transforms'
import { toDegrees, toRadians } from '../../../engine/units'
import { add, dot, scale, type Vec3 } from '../../../engine/vector'
import { beginGesture, type Gesture, type Recipe } from '../../../store/design'
import { select } from '../../../store/selection'
import { AXES, type Placement } from '../stage/content'
import { toPixel, type Pixel, type Projection } from '../stage/projection'
import type { Drag } from '../stage/usePointer'
import { steerTo } from './commands'
import { aimAt, snapped, sweep, travel, type Freedom } from './motion'
import { elementsInBox } from './picking'
import { bearingOf, bearingText, vectorOf, type Bearing } from './bearing'
import { lengthsText } from './readouts'
import { editByHand, snapStep, type Situation } from './situation'
import { useEditor, type Poses } from './state'

export const RING_PX = 46
export const SNAPPED_TURN_DEG = 15
const SNAPPED_STEER_DEG = 5

/** `step` makes the edit for a pointer position and says what it did. */
function gestureDrag(step: (to: Pixel, update: Gesture['update']) => string): Drag {
  const gesture = beginGesture()
  const finish = (how: () => void) => (): void => {
    how()
    useEditor.setState({ readout: '', cursor: '' })
  }
  return {
    move: (to) => useEditor.setState({ readout: step(to, gesture.update), cursor: 'grabbing' }),
    end: finish(gesture.end),
    cancel: finish(() => {
      // The design that is put back must not move the camera either.
      editByHand(() => {}, gesture.update)
      gesture.cancel()
    }),
  }
}

/** Shows the elements in their new poses at once, while the design's results follow. */
function poseDrag(start: Poses, step: (to: Pixel) => { poses: Poses; recipe: Recipe; readout: string }): Drag {
  const show = ({ position, rotation }: Poses): void => useEditor.setState({ poses: { position, rotation } })
  const drag = gestureDrag((to, update) => {
    const { poses, recipe, readout } = step(to)
    show(poses)
    editByHand(recipe, update)
    return readout
  })
  return {
    ...drag,
    cancel() {
      show(start)
      drag.cancel()
    },
  }
}

/** Moves the selection so that `held`, a point that goes with it, follows the pointer. */
export function moveDrag(
  { array, ids, selected }: Situation,
  projection: Projection,
  from: Pixel,
  held: Vec3,
  freedomNow: () => Freedom,
): Drag {
  const moved = idsAt(ids, selected)
  return poseDrag(array, (to) => {
    const [freedom, step] = [freedomNow(), snapStep()]
    const free = travel(projection, from, to, freedom)
    const delta = step ? snapped(held, free, freedom, step) : free
    return {
      poses: moveArray(array, delta, selected),
      recipe: (draft) => moveElements(draft.geometry, moved, delta),
      readout: `Moving in ${[...freedom].join('–')} to ${lengthsText(add(held, delta))}`,
    }
  })
}

/** Turns the selection as one body about its centre, in whole degrees. */
export function turnDrag({ array, ids, selected }: Situation, projection: Projection, from: Pixel, axis: number): Drag {
  const { name, unit } = AXES[axis]
  const [turned, pivot] = [idsAt(ids, selected), meanPosition(array, selected)]
  return poseDrag(array, (to) => {
    const stepDeg = snapStep() ? SNAPPED_TURN_DEG : 1
    const angleDeg = stepDeg * Math.round(toDegrees(sweep(projection, from, to, pivot, unit, RING_PX)) / stepDeg)
    const turn = rotationAbout(unit, toRadians(angleDeg))
    return {
      poses: rotateArray(array, turn, selected, pivot),
      recipe: (draft) => rotateElements(draft.geometry, turned, turn, pivot),
      readout: `Turning ${fixed(angleDeg, 0)}° about ${name}`,
    }
  })
}

export function boxDrag({ array, ids }: Situation, projection: Projection, from: Pixel, adding: boolean): Drag {
  let corner = from
  const close = (): void => useEditor.setState({ selectionBox: null })
  return {
    move(to) {
      corner = to
      useEditor.setState({ selectionBox: [from, to] })
    },
    end() {
      select(idsAt(ids, elementsInBox(array, projection, from, corner)), adding ? 'add' : 'replace')
      close()
    },
    cancel: close,
  }
}

/** The beam's tip goes as the pointer does, wherever on the beam it was taken hold of. */
export function steerDrag(start: Bearing, placement: Placement, projection: Projection, from: Pixel): Drag {
  const heading = vectorOf(start)
  const tip = toPixel(projection, add(placement.centre, scale(heading, placement.size)))
  const facing = dot(heading, projection.toward) >= 0
  return gestureDrag((to, update) => {
    const aim = aimAt(projection, placement, [tip[0] + to[0] - from[0], tip[1] + to[1] - from[1]], facing)
    const bearing = bearingOf(aim, snapStep() ? 1 / SNAPPED_STEER_DEG : undefined)
    steerTo(bearing, update)
    return `Steering to ${bearingText(bearing)}`
  })
}

export function movePlane({ orientation, centreM, widthM, heightM }: Plane, delta: Vec3): Recipe {
  return (draft) =>
    Object.assign(draft.views.nearField, { orientation, rectangle: { centreM: add(centreM, delta), widthM, heightM } })
}

/** Slides the near-field plane along its normal. */
export function planeDrag(plane: Plane, projection: Projection, from: Pixel): Drag {
  const { normal } = PLANE_AXES[plane.orientation]
  const freedom = AXES[normal].name
  return gestureDrag((to, update) => {
    const [free, step] = [travel(projection, from, to, freedom), snapStep()]
    const delta = step ? snapped(plane.centreM, free, freedom, step) : free
    editByHand(movePlane(plane, delta), update)
    return `Plane at ${freedom} = ${lengthsText([plane.centreM[normal] + delta[normal]])}`
  })
}
