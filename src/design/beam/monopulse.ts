import { directionsOf } from '../../engine/field/directions'
import { createField } from '../../engine/field/field'
import type { Field } from '../../engine/field/types'
import { amplitudeToDb, dbToAmplitude, powerToDb } from '../../engine/units'
import { directionOf, dot, norm, normalise, scale, subtract, unitVector, type Direction } from '../../engine/vector'
import { inner, scaled, squaredNorm, type Complex } from '../../engine/weights/complexWeights'
import { narrowestLobeDeg } from '../../engine/weights/mask/cutMask'
import { AXES } from '../../engine/weights/taper'
import type { LineChart } from '../charts'
import { peakOf, subtitleOf } from '../cuts/quantities'
import { resolveGeometry } from '../geometry/resolve'
import type { Solved } from '../stages'
import { createBeamStage } from './resolve'
import { levelScale } from './levelScale'
import { anglesWithin, greatCircle, levelsDb, relativeTo } from './traces'

export interface Monopulse {
  /** The difference pattern's peak, relative to the sum pattern's, with the same power in each channel. */
  differencePeakDb: number
  /** The difference over the sum on the beam's axis. */
  nullDb: number
  /** How fast |Δ/Σ| grows off the axis. */
  slopePerDeg: number
}

/** The slope is measured over this share of a lobe. */
const SLOPE_STEP = 0.05
/** The chart shows at most this many lobes on each side. */
const LOBES_SHOWN = 12

const otherStage = createBeamStage()

interface Channel {
  field: Field
  powerDb: number
}

const powerDbOf = (amplitude: Float64Array): number => powerToDb(amplitude.reduce((sum, value) => sum + value ** 2, 0))

/** The sum and the difference. The design has one of them, and the other goes through the same steps. */
function bothChannels({ design, resolved, field, quality, couple }: Solved): [Channel, Channel] {
  const { beam } = design
  const isSum = beam.monopulse.channel === 'sum'
  const other = {
    ...design,
    beam: { ...beam, monopulse: { ...beam.monopulse, channel: isSum ? 'difference' : 'sum' } },
  } as const
  const geometry = resolveGeometry(design.geometry, design.elements)
  const input = { design: other, ids: resolved.ids, quality, report: () => {} }
  const { array } = otherStage({ ...input, array: geometry.array }, geometry)
  const { radiators } = couple({ ...input, array })
  const own = { field, powerDb: powerDbOf(resolved.array.amplitude) }
  const opposite = { field: createField(radiators, resolved.conditions), powerDb: powerDbOf(array.amplitude) }
  return isSum ? [own, opposite] : [opposite, own]
}

/** Δ/Σ in the sum's polarisation. It is zero where there is no sum. */
function ratioAt(channels: Channel[], direction: Direction): Complex {
  const [sum, difference] = channels.map(({ field, powerDb }) =>
    scaled(field.at(directionsOf([direction])), dbToAmplitude(-powerDb)),
  )
  const [re, im] = inner(sum, difference)
  const power = squaredNorm(sum) || Infinity
  return [re / power, im / power]
}

/** Both patterns on the great circle through the beam and the axis. Null if the beam lies along that axis. */
export function monopulseOf(solved: Solved): { monopulse: Monopulse; chart: LineChart } | null {
  const { design, resolved } = solved
  const { axis, sidelobeDb } = design.beam.monopulse
  const beam = unitVector(resolved.towards ?? { theta: 0, phi: 0 })
  const sideways = subtract(AXES[axis], scale(beam, dot(AXES[axis], beam)))
  if (norm(sideways) < 1e-6) return null
  const channels = bothChannels(solved)
  const along = (anglesDeg: ArrayLike<number>): Direction[] =>
    greatCircle(beam, normalise(sideways), anglesDeg).map(directionOf)

  const lobeDeg = narrowestLobeDeg(resolved.array, resolved.conditions)
  const reachDeg = Math.min(90, Math.ceil(LOBES_SHOWN * lobeDeg))
  const x = anglesWithin(reachDeg, solved)
  const [sum, difference] = channels.map(({ field, powerDb }) => relativeTo(levelsDb(field, along(x)), powerDb))
  const peakDb = peakOf(sum)
  const stepDeg = SLOPE_STEP * lobeDeg
  const [before, centre, after] = along([-stepDeg, 0, stepDeg]).map((direction) => ratioAt(channels, direction))
  return {
    monopulse: {
      differencePeakDb: peakOf(difference) - peakDb,
      nullDb: amplitudeToDb(Math.hypot(...centre)),
      slopePerDeg: Math.hypot(after[0] - before[0], after[1] - before[1]) / (2 * stepDeg),
    },
    chart: {
      kind: 'cartesian',
      title: 'Monopulse sum and difference',
      subtitle: subtitleOf(solved, null, 'Total field', 'equal power in each channel'),
      x: { label: `Angle from the beam, towards ${axis}`, unit: '°', min: -reachDeg, max: reachDeg },
      y: levelScale(-sidelobeDb - 15),
      traces: [
        { label: 'Sum', x, y: relativeTo(sum, peakDb) },
        { label: 'Difference', x, y: relativeTo(difference, peakDb) },
      ],
    },
  }
}
