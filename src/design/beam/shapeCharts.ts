import { axesAcross, spreadOf } from '../../engine/geometry/principalAxes'
import { powerToDb } from '../../engine/units'
import { directionOf, unitVector, type Direction } from '../../engine/vector'
import type { Polarisation } from '../../engine/field/polarisation'
import { cutReachDeg, directionOnCut, type CutPlane } from '../../engine/weights/mask/cutMask'
import type { Mask } from '../../engine/weights/mask/mask'
import type { LineChart, Trace } from '../charts'
import { formatAngle } from '../cuts/planes'
import { peakOf, subtitleOf } from '../cuts/quantities'
import type { Solved } from '../stages'
import { POLARISATION_LABELS } from './labels'
import { levelScale } from './levelScale'
import { anglesWithin, greatCircle, levelsDb, relativeTo } from './traces'

/** A pattern that stays below this beyond 90° from the beam has nothing there to show. */
const SILENT_DB = -100

interface ShapedCut {
  chart: LineChart
  offCutDb: number
}

/** The pattern on a cut with its peak at `topDb`. The page draws the profile or the bounds over it, as they are edited. */
function cutChart(
  solved: Solved,
  title: string,
  plane: CutPlane,
  reachDeg: number,
  polarisation: Polarisation,
  topDb = 0,
): ShapedCut {
  const x = anglesWithin(reachDeg, solved)
  const levels = levelsDb(
    solved.field,
    Array.from(x, (angle) => directionOnCut(plane, angle)),
    polarisation,
  )
  const [varying, held] = plane.varies === 'theta' ? 'θφ' : 'φθ'
  const chart: LineChart = {
    kind: 'cartesian',
    title,
    subtitle: subtitleOf(solved, null, POLARISATION_LABELS[polarisation], `${held} = ${formatAngle(plane.fixedDeg)}`),
    x: { label: varying, unit: '°', min: -reachDeg, max: reachDeg, step: reachDeg / 6 },
    y: levelScale(0),
    traces: [{ label: 'Pattern', x, y: relativeTo(levels, peakOf(levels) - topDb) }],
  }
  return { chart, offCutDb: powerToDb(solved.analysis.peakPower) - peakOf(levels) }
}

export function profileChart(solved: Solved): ShapedCut {
  const { axis, points } = solved.design.beam.profile
  const topDb = points.length > 0 ? Math.max(...points.map(({ levelDb }) => levelDb)) : 0
  return cutChart(solved, 'Fourier synthesis', { varies: 'theta', fixedDeg: axis === 'x' ? 0 : 90 }, 90, 'total', topDb)
}

export function maskChart(solved: Solved): ShapedCut {
  const { mask } = solved.design.beam
  return cutChart(solved, 'Pattern and mask', mask, cutReachDeg(mask), mask.polarisation)
}

/** The two principal great circles through the beam, each under its own part of the ceiling. */
export function ceilingChart(solved: Solved, aim: Direction, { sampleAt }: NonNullable<Mask['ceiling']>): LineChart {
  const { design, resolved, field, analysis } = solved
  const beam = unitVector(aim)
  const x = anglesWithin(180, solved)
  const traces = axesAcross(beam, spreadOf(resolved.array.position)).flatMap((way, colour): Trace[] => {
    const vectors = greatCircle(beam, way, x)
    const ceiling = Float64Array.from(vectors, (vector) => sampleAt(vector).upperDb)
    if (colour > 0 && ceiling.every((level, m) => level === 0 || Math.abs(x[m]) > 45)) return []
    const plane = colour === 0 ? 'along the array' : 'across it'
    const y = relativeTo(levelsDb(field, vectors.map(directionOf)), powerToDb(analysis.peakPower))
    return [
      { label: `Pattern ${plane}`, x, y, colour },
      { label: `Ceiling ${plane}`, x, y: ceiling, colour, dash: 'dashed', width: 1 },
    ]
  })
  const radiatesBehind = traces.some(
    ({ y, dash }) => !dash && y.some((level, m) => level > SILENT_DB && Math.abs(x[m]) > 90),
  )
  const reachDeg = radiatesBehind ? 180 : 90
  return {
    kind: 'cartesian',
    title: 'Pattern and sidelobe ceiling',
    subtitle: subtitleOf(solved, null, POLARISATION_LABELS.total),
    x: { label: 'Angle from the beam', unit: '°', min: -reachDeg, max: reachDeg, step: reachDeg / 6 },
    y: levelScale(-design.beam.ceiling.sidelobeDb - 5),
    traces,
  }
}
