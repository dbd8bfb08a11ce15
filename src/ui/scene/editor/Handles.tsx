import { MoveHorizontal } from 'lucide-react'
import type { CSSProperties, KeyboardEvent, ReactElement } from 'react'
import { PLANE_AXES, type Plane } from '../../../design/nearField/placement'
import { TWO_PI } from '../../../engine/units'
import { add, scale, type Vec3 } from '../../../engine/vector'
import { polyline } from '../marks/marks'
import { AXES, type Placement } from '../stage/content'
import { ARROW_KEYS } from '../stage/navigation'
import { toPixel, type Pixel, type Projection } from '../stage/projection'
import { steerTo } from './commands'
import { movePlane, RING_PX } from './drags'
import { holdKey, nudgeStep } from './keys'
import { GRAZING } from './motion'
import { bearingOf, bearingText, vectorOf, type Bearing } from './bearing'
import { lengthsText } from './readouts'
import { editByHand } from './situation'
import { useEditor } from './state'

const ARROW_PX = { from: 16, to: 50, head: 9, halfWidth: 4 }
const RING_SIDES = 48

/** The direction in which an axis is drawn, or nothing if it is seen end on. */
function screenDirection({ right, up }: Projection, axis: number): Pixel | undefined {
  const length = Math.hypot(right[axis], up[axis])
  return length < GRAZING ? undefined : [right[axis] / length, -up[axis] / length]
}

function arrowPath([x, y]: Pixel, [dx, dy]: Pixel): string {
  const { from, to, head, halfWidth } = ARROW_PX
  const at = (along: number, aside = 0): Pixel => [x + along * dx - aside * dy, y + along * dy + aside * dx]
  return `${polyline([at(from), at(to - head)])}${polyline([at(to), at(to - head, halfWidth), at(to - head, -halfWidth)])}Z`
}

function ringPath(projection: Projection, centre: Vec3, axis: number): string {
  const radius = RING_PX / projection.pixelsPerUnit
  const [u, v] = [1, 2].map((offset) => scale(AXES[(axis + offset) % 3].unit, radius))
  const angles = Array.from({ length: RING_SIDES + 1 }, (_, n) => (TWO_PI * n) / RING_SIDES)
  return polyline(
    angles.map((angle) => toPixel(projection, add(centre, add(scale(u, Math.cos(angle)), scale(v, Math.sin(angle)))))),
  )
}

/** Arrows or rings at the selection's centre, and the box that is being dragged out. The keys do the same jobs. */
export function SelectionHandles({ projection, centre }: { projection: Projection; centre?: Vec3 }): ReactElement {
  const tool = useEditor((state) => state.tool)
  const box = useEditor((state) => state.selectionBox)
  const turning = tool === 'rotate'
  return (
    <svg className="stage-marks" aria-hidden>
      {centre &&
        (turning || tool === 'move' || tool === 'box') &&
        AXES.map(({ name, colour }, axis) => {
          const direction = screenDirection(projection, axis)
          const path = turning
            ? ringPath(projection, centre, axis)
            : direction && arrowPath(toPixel(projection, centre), direction)
          return (
            path && (
              <g
                key={name}
                className="scene-handle"
                data-handle={`${turning ? 'turn' : 'move'}-${name}`}
                color={colour}
              >
                <title>{turning ? `Turn about ${name}` : `Move along ${name}`}</title>
                <path d={path} className="reach" />
                <path d={path} className="halo" />
                <path d={path} fill={turning ? 'none' : colour} />
              </g>
            )
          )
        })}
      {box && <path className="scene-box" d={`M${box[0]}H${box[1][0]}V${box[1][1]}H${box[0][0]}Z`} />}
    </svg>
  )
}

function placed(projection: Projection, point: Vec3): CSSProperties {
  const [left, top] = toPixel(projection, point)
  return { left, top }
}

export function BeamHandle({
  projection,
  placement,
  bearing,
}: {
  projection: Projection
  placement: Placement
  bearing: Bearing
}): ReactElement {
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROW_KEYS[event.key]
    if (!arrow) return
    event.preventDefault()
    holdKey(event)
    const stepDeg = event.shiftKey ? 10 : 1
    const next = { thetaDeg: bearing.thetaDeg + stepDeg * arrow[1], phiDeg: bearing.phiDeg + stepDeg * arrow[0] }
    steerTo(next.thetaDeg % 180 === 0 ? { ...next, phiDeg: (next.phiDeg + 360) % 360 } : bearingOf(vectorOf(next)))
  }
  return (
    <button
      type="button"
      className="scene-knob"
      data-handle="beam"
      style={placed(projection, add(placement.centre, scale(vectorOf(bearing), placement.size)))}
      aria-label={`Steer the beam, now at ${bearingText(bearing)}. Up and down change θ, left and right φ.`}
      title="Drag to steer the beam"
      onKeyDown={onKeyDown}
    />
  )
}

export function PlaneHandle({ projection, plane }: { projection: Projection; plane: Plane }): ReactElement | undefined {
  const { normal, height } = PLANE_AXES[plane.orientation]
  const { name, unit } = AXES[normal]
  const direction = screenDirection(projection, normal)
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROW_KEYS[event.key]
    if (!arrow) return
    event.preventDefault()
    holdKey(event)
    editByHand(movePlane(plane, scale(unit, (arrow[0] - arrow[1]) * nudgeStep(event))))
  }
  return (
    direction && (
      <button
        type="button"
        className="scene-knob scene-slide"
        data-handle="plane"
        style={{
          ...placed(projection, add(plane.centreM, scale(AXES[height].unit, plane.heightM / 2))),
          rotate: `${Math.atan2(direction[1], direction[0])}rad`,
        }}
        aria-label={`Move the near-field plane, now at ${name} = ${lengthsText([plane.centreM[normal]])}, with the arrow keys`}
        title="Drag to move the plane"
        onKeyDown={onKeyDown}
      >
        <MoveHorizontal size={14} aria-hidden />
      </button>
    )
  )
}
