import { range } from 'd3-array'
import { failedIndices } from '../../../design/beam/failures'
import type { Design } from '../../../design/document'
import type { SpaceLine, Surface } from '../../../design/figures'
import { lastResult } from '../../../design/memo'
import type { Layout, PatternResults } from '../../../design/results'
import { boxAround, centreOf, cornersOf, mapAxes, spansOf } from '../../../design/scene/box'
import { indicesOfIds } from '../../../design/geometry/ids'
import { shownValues } from '../../../design/nearField/charts'
import type { PlaneField } from '../../../design/nearField/sampling'
import { sidesOf } from '../../../design/nearField/placement'
import { designWavelength, phaseSign } from '../../../design/settings'
import { wavelength } from '../../../engine/conditions'
import { add, norm, scale, type Vec3 } from '../../../engine/vector'
import { levelColour } from '../../../formats/figure/colours'
import { lengthUnits } from '../../kit/quantity'
import { nearFieldPlane } from '../../nearField/places'
import { phaseScale, type ColourScale } from '../stage/colourScale'
import {
  AXES,
  colourBarsOf,
  type Content,
  type Graticule,
  type Placement,
  type ShownElements,
  type ShownMap,
} from '../stage/content'
import { byAmplitude, byColumn, byPhase, elementLabel, type Colouring } from '../stage/elementLooks'
import type { Frame } from './frame'
import { vectorOf } from './bearing'
import { radiusTowards } from './picking'
import { withPoses, type Poses } from './state'

interface EditorInputs {
  design: Design
  layout: Layout
  pattern: PatternResults | null
  frame: Frame
  nearField: PlaneField | null
  poses?: Poses | null
  selectedIds?: ReadonlySet<number>
  /** The camera's. */
  zoom: number
}

/** The floor reaches this far past the array, as a share of the array's radius. */
const FLOOR_MARGIN = 0.3
/** The floor of a line of elements is no narrower than this share of its length. */
const NARROWEST_FLOOR = 0.5
/** The x and y axes stop short of the floor's edge, clear of its numbers. Any axis comes out through the pattern. */
const AXIS_REACH = { floor: 0.86, pattern: 1.14 }

/** The sine of the steering angle that always stays in sight. */
const ROOM_TO_STEER = 0.8
/** A pattern that reaches this far below the floor, in radii, would swallow one of the array's size. */
const SWALLOWING_REACH = 0.5
/** Cuts are drawn in full on a beam this wide, or a narrower one that is zoomed to look so. */
const ROOMY_BEAM_DEG = 6
const NULL_COLOUR = '#e5322d'

const lastColouring = lastResult<Colouring>()
const lastSelected = lastResult<number[]>()
const lastFailed = lastResult<number[]>()
const lastNullLines = lastResult<SpaceLine[]>()
const lastMapValues = lastResult<ReturnType<typeof shownValues>>()

const radiusOf = ({ box }: Frame): number => norm(spansOf(box)) / 2

export const showsPattern = ({ views }: Design): boolean => views.scene.pattern !== 'hidden' && !views.nearField.shown

/** The pattern stands at the array's centre. */
export function patternPlacement(frame: Frame, { views }: Design): Placement {
  return { centre: frame.centre, size: views.scene.sizeRatio * radiusOf(frame) }
}

/** Rings round the part of the sphere that the pattern fills, with room for its beam to be steered. */
function patternHull({ centre, size }: Placement, { down, out }: Frame['reach']): Vec3[] {
  const widest = Math.max(out, ROOM_TO_STEER)
  return range(0, 181, 30).flatMap((thetaDeg) =>
    range(0, 360, 30).map((phiDeg) => {
      const [x, y, z] = vectorOf({ thetaDeg, phiDeg })
      const narrowed = Math.min(1, widest / Math.hypot(x, y))
      return add(centre, scale([narrowed * x, narrowed * y, Math.max(z, -down)], size))
    }),
  )
}

/** A floor under the array, which grows walls to hold the near-field plane. */
function floorOf(frame: Frame, design: Design): Graticule {
  const { settings } = design
  const { size } = patternPlacement(frame, design)
  const below = frame.reach.down - (frame.centre[2] - frame.floor) / size
  const patternRadius = showsPattern(design) && below > SWALLOWING_REACH ? frame.reach.out * size : 0
  const [centre, spans, radius] = [centreOf(frame.box), spansOf(frame.box), radiusOf(frame)]
  const half = spans.map((span) => Math.max(span / 2 + FLOOR_MARGIN * radius, NARROWEST_FLOOR * radius, patternRadius))
  const corner = (sign: number): Vec3 => [centre[0] + sign * half[0], centre[1] + sign * half[1], frame.floor]
  const { unit, factor } = lengthUnits(settings.lengthUnit, designWavelength(settings))
  return {
    ...boxAround(corner(-1), corner(1), frame.plane?.min ?? [], frame.plane?.max ?? []),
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
  const { nulls } = design.beam
  const rays = nulls.map(vectorOf)
  const lines = lastNullLines([nulls], () =>
    rays.map((ray) => ({ points: Float32Array.of(0, 0, 0, ...ray), dash: 'dashed', marker: true })),
  )
  return {
    lines: lines.map((line) => ({ ...placement, line, colour: NULL_COLOUR })),
    texts: rays.map((ray, n) => ({
      at: add(placement.centre, scale(ray, placement.size)),
      text: `  Null ${n + 1}${'problem' in (layout.beam.nulls[n] ?? {}) ? ' (left out)' : ''}`,
    })),
  }
}

/** Each axis comes out through the pattern. There are none for an array that is far from the origin. */
function axisLengths({ design, frame }: EditorInputs, floor: Graticule, surface?: Surface): Vec3 | undefined {
  const { centre, size } = patternPlacement(frame, design)
  const radius = radiusOf(frame)
  if (floor.min[0] > 0 || floor.min[1] > 0 || floor.max[0] < 0 || floor.max[1] < 0 || Math.abs(centre[2]) > radius)
    return undefined
  const [x, y] = [0, 1].map((axis) => {
    const throughPattern = surface ? AXIS_REACH.pattern * size * radiusTowards(surface, AXES[axis].unit) : 0
    return Math.max(AXIS_REACH.floor * floor.max[axis], throughPattern)
  })
  const height = showsPattern(design) ? AXIS_REACH.pattern * size : 0
  return [x, y, Math.max(centre[2] + height, frame.box.max[2] + FLOOR_MARGIN * radius)]
}

function shownCuts({ design, pattern, zoom }: EditorInputs, placement: Placement): Content['lines'] {
  const { cuts, cutPlanes, patternColour } = design.views.scene
  if (!pattern || !(cuts || cutPlanes)) return []
  const { beamwidthThetaDeg, beamwidthPhiDeg } = pattern.analysis.figures
  const narrowestDeg = Math.min(beamwidthThetaDeg ?? Infinity, beamwidthPhiDeg ?? Infinity)
  const weight = patternColour === 'level' ? Math.min(1, ((zoom * narrowestDeg) / ROOMY_BEAM_DEG) ** 2) : 1
  return pattern.scene.cuts.map(({ line, rim, colour }) => ({
    ...placement,
    line: cuts ? line : { ...line, points: new Float32Array() },
    colour,
    weight,
    sheet: cutPlanes ? rim : undefined,
  }))
}

export function editorContent(inputs: EditorInputs): Content {
  const { design, frame, nearField } = inputs
  const options = design.views.scene
  const scene = showsPattern(design) ? inputs.pattern?.scene : undefined
  const placement = patternPlacement(frame, design)
  const floor = floorOf(frame, design)
  const elements = options.elements && inputs.layout.array.count > 0 ? shownElements(inputs) : undefined
  const map = design.views.nearField.shown && nearField ? shownMap(inputs, nearField) : undefined
  const surfaces = scene
    ? [{ ...placement, surface: scene.surface, colours: { ...scene.surface.scale, ramp: levelColour } }]
    : []
  const nulls = scene ? shownNulls(inputs, placement) : { lines: [], texts: [] }
  const cuts = scene ? shownCuts(inputs, placement) : []

  const axes = frame.plane && options.grid ? undefined : axisLengths(inputs, floor, scene?.surface)
  return {
    hull: [
      ...cornersOf(floor),
      ...cornersOf(frame.box),
      ...(axes ? [scale(AXES[2].unit, axes[2])] : []),

      ...(showsPattern(design) ? patternHull(placement, frame.reach) : []),
    ],
    graticule: options.grid ? floor : undefined,
    axes,
    elements,
    surfaces,
    map,
    lines: [...cuts, ...nulls.lines],
    texts: nulls.texts,
    colourBars: colourBarsOf([surfaces[0]?.colours, map?.colours], elements),
  }
}
