import { failedIndices } from '../../../design/beam/failures'
import type { Design } from '../../../design/document'
import { lastResult } from '../../../design/memo'
import type { Layout, PatternResults } from '../../../design/results'
import { centreOf, cornersOf, mapAxes, spansOf } from '../../../design/scene/box'
import { indicesOfIds } from '../../../design/geometry/ids'
import { shownValues } from '../../../design/nearField/charts'
import type { PlaneField } from '../../../design/nearField/sampling'
import { sidesOf } from '../../../design/nearField/placement'
import { designWavelength, phaseSign } from '../../../design/settings'
import { wavelength } from '../../../engine/conditions'
import { toRadians } from '../../../engine/units'
import { add, norm, scale, unitVector, type Vec3 } from '../../../engine/vector'
import { levelColour } from '../../../formats/figure/colours'
import { lengthUnits } from '../../kit/quantity'
import { nearFieldPlane } from '../../nearField/places'
import { phaseScale, type ColourScale } from '../stage/colourScale'
import { AXES, type Content, type Graticule, type Placement, type ShownElements, type ShownMap } from '../stage/content'
import { byAmplitude, byColumn, byPhase, elementLabel, type Colouring } from '../stage/elementLooks'
import type { Frame } from './frame'
import { vectorOf } from './bearing'
import { withPoses, type Poses } from './state'

export interface EditorInputs {
  design: Design
  layout: Layout
  pattern: PatternResults | null
  frame: Frame
  nearField: PlaneField | null
  poses?: Poses | null
  selectedIds?: ReadonlySet<number>
}

/** The floor reaches this far past the array, as a share of the array's radius. */
const FLOOR_MARGIN = 0.3
/** The floor of a line of elements is no narrower than this share of its length. */
const NARROWEST_FLOOR = 0.5
/** The x and y axes stop short of the floor's edge, clear of its numbers. The z axis comes out through the beam. */
const AXIS_REACH = { floor: 0.86, pattern: 1.14 }

const NULL_COLOUR = '#e5322d'

const lastColouring = lastResult<Colouring>()
const lastSelected = lastResult<number[]>()
const lastFailed = lastResult<number[]>()
const lastMapValues = lastResult<ReturnType<typeof shownValues>>()

const radiusOf = ({ box }: Frame): number => norm(spansOf(box)) / 2

export const showsPattern = ({ views }: Design): boolean => views.scene.pattern !== 'hidden' && !views.nearField.shown

/** The pattern stands at the array's centre. */
export function patternPlacement(frame: Frame, { views }: Design): Placement {
  return { centre: centreOf(frame.box), size: views.scene.sizeRatio * radiusOf(frame) }
}

/** Points over all of the sphere that the pattern may fill, wherever it is steered. */
function patternHull({ centre, size }: Placement, depth: number): Vec3[] {
  return [0, 30, 60, 120, 150, 180].flatMap((thetaDeg) =>
    [0, 45, 90, 135, 180, 225, 270, 315].map((phiDeg) => {
      const [x, y, z] = unitVector({ theta: toRadians(thetaDeg), phi: toRadians(phiDeg) })
      return add(centre, scale([x, y, Math.max(z, -depth)], size))
    }),
  )
}

function floorOf(frame: Frame, { settings }: Design): Graticule {
  const [centre, spans, radius] = [centreOf(frame.box), spansOf(frame.box), radiusOf(frame)]
  const half = spans.map((span) => Math.max(span / 2 + FLOOR_MARGIN * radius, NARROWEST_FLOOR * radius))
  const corner = (sign: number): Vec3 => [centre[0] + sign * half[0], centre[1] + sign * half[1], frame.floor]
  const { unit, factor } = lengthUnits(settings.lengthUnit, designWavelength(settings))
  return {
    min: corner(-1),
    max: corner(1),
    titles: [`x (${unit})`, `y (${unit})`, `z (${unit})`],
    units: mapAxes(() => 1 / factor),
  }
}

function shownElements({ design, layout, poses = null, selectedIds }: EditorInputs): ShownElements {
  const { elementColour, labels, localAxes } = design.views.scene
  const { failures } = design.hardware
  const array = withPoses(layout, poses)
  const sign = phaseSign(design.settings)
  const column = layout.columns.find(({ id }) => id === elementColour)
  const phase = elementColour === 'phase'
  return {
    array,
    wavelength: wavelength(layout.conditions),
    ...lastColouring([column ?? (phase ? array.phase : array.amplitude), sign], () =>
      column ? byColumn(column) : phase ? byPhase(array.phase, sign) : byAmplitude(array.amplitude),
    ),
    failed: lastFailed([failures, layout.ids], () => [...failedIndices(failures, layout.ids)]),
    selected: lastSelected([layout.ids, selectedIds], () => [...indicesOfIds(layout.ids, selectedIds ?? [])]),
    localAxes,
    label: Object.values(labels).includes(true) ? elementLabel(array, labels, sign) : undefined,
  }
}

/** The plane is drawn where the design has it now, with the latest values, so that it follows a drag at once. */
function shownMap({ design, layout }: EditorInputs, field: PlaneField): ShownMap {
  const { quantity, rangeDb } = design.views.nearField
  const { values, label } = lastMapValues([field, quantity, design.settings], () =>
    shownValues(field, quantity, design.settings),
  )
  const colours: ColourScale =
    quantity === 'phase'
      ? phaseScale(`${label} (°)`)
      : { label: `${label} (dB)`, min: -rangeDb, max: 0, ramp: levelColour }
  return { ...sidesOf(nearFieldPlane(design, layout)), columns: field.columns, rows: field.rows, values, colours }
}

/** A dashed ray for each null, out to the top of the scale. */
function shownNulls({ design, layout }: EditorInputs, placement: Placement): Pick<Content, 'lines' | 'texts'> {
  const rays = design.beam.nulls.map(vectorOf)
  return {
    lines: rays.map((ray) => ({
      ...placement,
      line: { points: Float32Array.of(0, 0, 0, ...ray), dash: 'dashed', marker: true },
      colour: NULL_COLOUR,
    })),
    texts: rays.map((ray, n) => ({
      at: add(placement.centre, scale(ray, placement.size)),
      text: `  Null ${n + 1}${'problem' in (layout.beam.nulls[n] ?? {}) ? ' (left out)' : ''}`,
    })),
  }
}

export function editorContent(inputs: EditorInputs): Content {
  const { design, frame, nearField } = inputs
  const options = design.views.scene
  const scene = showsPattern(design) ? inputs.pattern?.scene : undefined
  const placement = patternPlacement(frame, design)
  const floor = floorOf(frame, design)
  const elements = options.elements ? shownElements(inputs) : undefined
  const map = design.views.nearField.shown && nearField ? shownMap(inputs, nearField) : undefined
  const surfaces = scene
    ? [{ ...placement, surface: scene.surface, colours: { ...scene.surface.scale, ramp: levelColour } }]
    : []
  const nulls = scene ? shownNulls(inputs, placement) : { lines: [], texts: [] }
  const cuts = options.cuts ? (scene?.cuts ?? []) : []

  const height = showsPattern(design)
    ? AXIS_REACH.pattern * placement.size
    : Math.max(radiusOf(frame), spansOf(frame.box)[2]) / 1.5
  const axes: Vec3 = [AXIS_REACH.floor * floor.max[0], AXIS_REACH.floor * floor.max[1], placement.centre[2] + height]
  const originInSight =
    [0, 1].every((axis) => floor.min[axis] < 0 && floor.max[axis] > 0) && axes[2] > 0 && frame.floor < radiusOf(frame)
  return {
    hull: [
      ...cornersOf(floor),
      ...cornersOf(frame.box),
      ...(originInSight ? [scale(AXES[2].unit, axes[2])] : []),
      ...(frame.plane ? cornersOf(frame.plane) : []),
      ...(showsPattern(design) ? patternHull(placement, frame.depth) : []),
    ],
    graticule: options.grid ? floor : undefined,
    axes: originInSight ? axes : undefined,
    elements,
    surfaces,
    map,
    lines: [...cuts.map((cut) => ({ ...placement, ...cut })), ...nulls.lines],
    texts: nulls.texts,
    colourBars: [surfaces[0]?.colours, map?.colours, elements?.colours].filter((colours) => colours !== undefined),
  }
}
