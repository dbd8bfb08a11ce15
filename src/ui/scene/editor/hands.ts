// What a press or a hover means, given the tool and what lies under the pointer.
import { distanceOf } from '../../../design/scene/patternShape'
import { fixed } from '../../../design/wording'
import { meanPosition } from '../../../engine/geometry/transforms'
import { phaseSign } from '../../../design/settings'
import { add, dot, norm, normalise, vectorAt, type Vec3 } from '../../../engine/vector'
import { currentDesign } from '../../../store/design'
import { useResults } from '../../../store/results'
import { select, useSelection } from '../../../store/selection'
import { nearFieldPlane } from '../../nearField/places'
import { AXES, type Content, type Placement } from '../stage/content'
import { elementLabel } from '../stage/elementLooks'
import { onPlane, type Pixel, type Projection } from '../stage/projection'
import type { Drag, Grip, Hands, Press } from '../stage/usePointer'
import { addElementAt, placeNull } from './commands'
import { boxDrag, moveDrag, planeDrag, steerDrag, turnDrag } from './drags'
import { aimAt, naturalPlane, snapped } from './motion'
import { elementAt, patternAt } from './picking'
import { beamBearing, bearingOf, bearingText, vectorOf } from './bearing'
import { lengthsText } from './readouts'
import { situation, snapStep, type Situation } from './situation'
import { useEditor } from './state'

/** The beam can be dragged by its cap: what is within this of the top of the scale, and this angle of its axis. */
const BEAM_CAP = { belowDb: 3, leastCosine: Math.cos(Math.PI / 6) }

interface Under {
  /** −1 for none. */
  element: number
  /** From the pattern's centre, in its radii. */
  pattern?: Vec3
  onBeam: boolean
}

function under({ elements, surfaces: [shown] }: Content, projection: Projection, at: Pixel): Under {
  const element = elements ? elementAt(elements.array, elements.wavelength, projection, at) : -1
  const pattern = shown && patternAt(shown.surface, shown, projection, at)
  const scale = useResults.getState().pattern?.scene.scale
  const beam = beamBearing(currentDesign())
  if (!pattern || !scale || !beam) return { element, pattern, onBeam: false }
  const high = norm(pattern) > distanceOf(scale.topDb - BEAM_CAP.belowDb, scale)
  return { element, pattern, onBeam: high && dot(normalise(pattern), vectorOf(beam)) > BEAM_CAP.leastCosine }
}

function elementDrag(index: number, { at, adding }: Press, projection: Projection): Drag | undefined {
  const id = situation()?.ids[index]
  if (id !== undefined && !useSelection.getState().ids.has(id)) select([id], adding ? 'add' : 'replace')
  const now = situation()
  if (!now) return undefined
  const natural = naturalPlane(vectorAt(now.array.rotation, 3 * index + 2), projection.toward)
  return moveDrag(now, projection, at, vectorAt(now.array.position, index), () => {
    const { lock } = useEditor.getState()
    return lock === 'none' ? natural : lock
  })
}

function handleDrag(
  handle: string,
  now: Situation,
  placement: Placement,
  projection: Projection,
  at: Pixel,
): Drag | undefined {
  const [kind, name] = handle.split('-')
  const axis = AXES.findIndex((each) => each.name === name)
  if (kind === 'move')
    return moveDrag(now, projection, at, meanPosition(now.array, now.selected), () => AXES[axis].name)
  if (kind === 'turn') return turnDrag(now, projection, at, axis)
  const [design, { layout }] = [currentDesign(), useResults.getState()]
  if (kind === 'plane') return layout ? planeDrag(nearFieldPlane(design, layout), projection, at) : undefined
  const beam = beamBearing(design)
  return beam && steerDrag(beam, placement, projection, at)
}

/** On the floor, or on the upright plane through the array's centre when the floor is seen edge on. */
function placeToAdd(floor: Vec3, projection: Projection, at: Pixel): Vec3 {
  const freedom = naturalPlane(AXES[2].unit, projection.toward)
  const normal = AXES.findIndex(({ name }) => !freedom.includes(name))
  const point = onPlane(projection, at, floor, AXES[normal].unit)
  point[normal] = floor[normal]
  return snapStep() ? add(point, snapped(point, [0, 0, 0], freedom, snapStep())) : point
}

function describe({ element, pattern }: Under, { elements }: Content): string {
  if (elements && element >= 0 && useEditor.getState().tool !== 'null') {
    const parts = { number: false, amplitude: true, phase: true }
    const weight = elementLabel(elements.array, parts, phaseSign(currentDesign().settings))(element).join(', ')
    return `Element ${element + 1} at ${lengthsText(vectorAt(elements.array.position, element))} · ${weight}`
  }
  const scene = useResults.getState().pattern?.scene
  if (!pattern || !scene) return ''
  const level = scene.scale.topDb + scene.scale.rangeDb * (norm(pattern) - 1)
  return `${bearingText(bearingOf(pattern))} · ${fixed(level, 1)} ${currentDesign().views.scene.normalised ? 'dB' : 'dBi'}`
}

export function editorHands(content: Content, placement: Placement, floorHeight: number): Hands {
  return {
    press(press, projection): Grip {
      const { at, adding, alt, handle } = press
      const { tool } = useEditor.getState()
      const now = situation()
      if (!now) return {}
      const { element, pattern, onBeam } = under(content, projection, at)
      if (tool === 'add') {
        return {
          click: () =>
            addElementAt(placeToAdd([placement.centre[0], placement.centre[1], floorHeight], projection, at)),
        }
      }
      if (tool === 'null' || alt) {
        return { click: () => placeNull(bearingOf(pattern ?? aimAt(projection, placement, at, true))) }
      }
      const click = (): void => {
        if (element >= 0) select([now.ids[element]], adding ? 'toggle' : 'replace')
        else if (!adding && !handle) select([])
      }
      if (handle) return { click, drag: () => handleDrag(handle, now, placement, projection, at) }
      if (tool === 'box' || (adding && element < 0)) return { click, drag: () => boxDrag(now, projection, at, adding) }
      if (element >= 0) return { click, drag: () => elementDrag(element, press, projection) }
      return { click, drag: () => (onBeam ? handleDrag('beam', now, placement, projection, at) : undefined) }
    },

    hover(at, projection) {
      const found = at && under(content, projection, at)
      const pointing = !['move', 'rotate'].includes(useEditor.getState().tool)
      const cursor = pointing ? 'crosshair' : found && found.element >= 0 ? 'move' : found?.onBeam ? 'grab' : ''
      useEditor.setState({ readout: found ? describe(found, content) : '', cursor })
    },
  }
}
