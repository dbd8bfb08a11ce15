// The design's grating lobes: the warning in the status line, and the diagram.
import type { ElementArray } from '../../engine/array'
import { wavelength, wavenumber } from '../../engine/conditions'
import { directionsOf, evenAngles } from '../../engine/field/directions'
import { powerAt } from '../../engine/field/polarisation'
import { directionOfPeak } from '../../engine/metrics/directionOfPeak'
import { type GratingLobe, lobeDiagram, type LobeDiagram, type SinePoint } from '../../engine/studies/gratingLobes'
import { findLattice, sampleIndices } from '../../engine/studies/lattice'
import { powerToDb, toDegrees, TWO_PI } from '../../engine/units'
import { directionOf, dot, scale, unitVector, type Vec3, vectorAt } from '../../engine/vector'
import type { LineChart, Trace } from '../charts'
import { aimOf, formatAngle, wrapDegrees } from '../cuts/planes'
import { subtitleOf } from '../cuts/quantities'
import { designWavelength } from '../settings'
import type { Notice, Solved } from '../stages'
import { fixed } from '../wording'

/** The elements' own pattern may hold a lobe down. Below this, relative to the peak, it is not worth a warning. */
const WARNING_DB = -20
const LOBES_WEIGHED = 24
const ELEMENTS_WEIGHED = 512
/** Rounding, in degrees or as a share, that must not decide between two answers. */
const TIE = 1e-6
/** How far the diagram reaches in u and v. */
const REACH = 2.5
const MOST_CIRCLES = 8

/** |Σ w exp(jk s·p)|, which is greatest where the phases aim. */
function coherence({ count, position, amplitude, phase }: ElementArray, k: number, sines: Vec3): number {
  let [re, im] = [0, 0]
  for (const n of sampleIndices(count, ELEMENTS_WEIGHED)) {
    const angle = phase[n] + k * dot(sines, vectorAt(position, n))
    re += amplitude[n] * Math.cos(angle)
    im += amplitude[n] * Math.sin(angle)
  }
  return Math.hypot(re, im)
}

function diagramOf({ design, resolved, analysis }: Solved): LobeDiagram | null {
  const { array, conditions, towards } = resolved
  const lattice = findLattice(array)
  if (!lattice) return null
  // The pattern's peak is pulled by the elements and may itself be a grating lobe, so it is the last resort. Before it
  // come the steering direction as phase shifters squint it, the same as delays hold it, and broadside.
  const peak = unitVector(directionOfPeak(analysis.figures))
  const squint = design.settings.designFrequencyHz / conditions.frequencyHz
  const steered = towards ? [squint, 1].map((factor) => scale(unitVector(towards), factor)) : []
  const candidates = [...steered, scale(peak, 0), peak]
  const scores = candidates.map((sines) => coherence(array, wavenumber(conditions), sines))
  const beam = candidates[scores.findIndex((score) => score >= (1 - TIE) * Math.max(...scores))]
  return lobeDiagram(lattice, wavelength(conditions), beam, peak)
}

/** θ alone, with its sign, for a direction in the beam's own θ cut. */
function describeDirection(towards: Vec3, cutPhiDeg: number): string {
  const { theta, phi } = directionOf(towards)
  const turn = Math.abs(wrapDegrees(toDegrees(phi) - cutPhiDeg))
  const inCut = turn < TIE || turn > 180 - TIE
  const thetaText = `θ = ${fixed(inCut && turn > 90 ? -toDegrees(theta) : toDegrees(theta), 1)}°`
  return inCut ? thetaText : `${thetaText}, φ = ${formatAngle(Number(((toDegrees(phi) + 360) % 360).toFixed(1)))}`
}

/** The lobes in the visible region, strongest first, with their levels relative to the peak. */
function radiatedLobes(solved: Solved, { lobes }: LobeDiagram): { where: string; levelDb: number }[] {
  const visible = lobes.flatMap(({ towards }) => (towards ? [towards] : [])).slice(0, LOBES_WEIGHED)
  if (visible.length === 0) return []
  const field = solved.field.at(directionsOf(visible.map(directionOf)), 'surface')
  const { phiDeg } = aimOf(solved)
  return visible
    .map((towards, i) => ({
      where: describeDirection(towards, phiDeg),
      levelDb: Number(powerToDb(powerAt(field, i) / solved.analysis.peakPower).toFixed(1)),
    }))
    .sort((a, b) => b.levelDb - a.levelDb)
}

/** In the design's wavelengths, as spacings are typed, and rounded down so that it is safe. */
function spacingText({ design }: Solved, { largestSpacing }: LobeDiagram): string {
  return `${fixed(Math.floor((1000 * largestSpacing) / designWavelength(design.settings) + TIE) / 1000, 3).replace(/\.?0+$/, '')} λ`
}

export function gratingLobeNotices(solved: Solved): Notice[] {
  const diagram = diagramOf(solved)
  const strongest = diagram && radiatedLobes(solved, diagram).at(0)
  if (!diagram || !strongest || strongest.levelDb < WARNING_DB) return []
  return [
    {
      level: 'warning',
      text: `Grating lobe at ${strongest.where}: keep spacing under ${spacingText(solved, diagram)}.`,
    },
  ]
}

export interface GratingLobeStudy {
  chart: LineChart
  rows: { label: string; value: string }[]
}

function points(label: string, list: SinePoint[], pen: Partial<Trace>): Trace[] {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(list, (point) => point[axis]))
  return list.length ? [{ label, x, y, ...pen }] : []
}

const PEN_UP: SinePoint = [NaN, NaN]
const circle = ([u, v]: SinePoint): SinePoint[] =>
  Array.from(evenAngles(0, TWO_PI, 120), (angle) => [u + Math.cos(angle), v + Math.sin(angle)])
const upright = (u: number): SinePoint[] => [[u, -REACH], [u, REACH], PEN_UP]

function axisName(letter: string, axis: Vec3): string {
  const along = axis.findIndex((part) => part > 1 - TIE)
  return `${letter}, along ${along < 0 ? `(${axis.map((part) => fixed(part, 2)).join(', ')})` : 'xyz'[along]}`
}

/** Null where the elements lie on no lattice. */
export function gratingLobeStudy(solved: Solved): GratingLobeStudy | null {
  const diagram = diagramOf(solved)
  if (!diagram) return null
  const { axes, line, beam, lobes } = diagram
  const marks = (label: string, list: Pick<GratingLobe, 'at'>[], colour: number): Trace[] => {
    const shown = list.map(({ at }) => at).filter((at) => at.every((sine) => Math.abs(sine) <= REACH))
    return line
      ? points(
          label,
          shown.flatMap(([u]) => upright(u)),
          { colour },
        )
      : points(label, shown, { colour, dash: 'none', width: 5 })
  }
  // A beam steered into the unit circle about −λG brings the lobe of G into view.
  const limits = lobes.slice(0, line ? 2 : MOST_CIRCLES).flatMap(({ at }) => {
    const centre: SinePoint = [beam[0] - at[0], beam[1] - at[1]]
    return line ? upright(centre[0] - Math.sign(centre[0])) : [...circle(centre), PEN_UP]
  })
  const range = { min: -REACH, max: REACH }
  const chart: LineChart = {
    kind: 'cartesian',
    title: 'Grating lobes',
    subtitle: subtitleOf(solved, null),
    x: { label: axisName('u', axes[0]), ...range },
    y: { label: line ? 'v, across the line' : axisName('v', axes[1]), ...range },
    square: true,
    traces: [
      ...points('Visible region', circle([0, 0]), { colour: 'black' }),
      ...points('Scan limits', limits, { colour: '#8b95a5', dash: 'dashed', width: 1 }),
      ...marks('Beam', [{ at: beam }], 0),
      ...marks(
        'Radiated lobes',
        lobes.filter(({ towards }) => towards),
        7,
      ),
      ...marks(
        'Hidden lobes',
        lobes.filter(({ towards }) => !towards),
        2,
      ),
    ],
  }
  const radiated = radiatedLobes(solved, diagram).slice(0, 4)
  const rows = radiated.map(({ where, levelDb }) => ({ label: `Lobe at ${where}`, value: `${fixed(levelDb, 1)} dB` }))
  return {
    chart,
    rows: [
      ...(rows.length ? rows : [{ label: 'Radiated grating lobes', value: 'none' }]),
      { label: 'Largest spacing for this beam', value: spacingText(solved, diagram) },
    ],
  }
}
