import { magnitudeAt, type Polarisation } from '../../engine/field/polarisation'
import { amplitudeToDb, toRadians } from '../../engine/units'
import type { ComputedCut, CutResults } from '../cuts/results'
import type { SpaceLine } from '../figures'
import { lastResult } from '../memo'
import type { Displayed } from '../stages'
import { fieldSurface, type FieldSurface, type SurfaceOptions } from './fieldSurface'
import { cutLine } from './patternShape'

interface SceneCut {
  line: SpaceLine
  /** The cut's directions at the top of the scale: the edge of its plane, or of its cone. */
  rim: Float32Array
  /** Its place in the palette. */
  colour: number
}

/** Everything is about the origin, with the top of the scale at a radius of 1. */
export interface SceneResults extends FieldSurface {
  cuts: SceneCut[]
}

/** A cut is thinned to about this many even points, besides its peaks and nulls. */
const CUT_POINTS = 720

const lastSurface = lastResult<FieldSurface>()
const lastCuts = lastResult<SceneCut[]>()

/** In the surface's polarisation rather than the charts', so that the cut lies on the surface. */
function sceneCut(cut: ComputedCut, { scale, offsetDb }: FieldSurface, polarisation: Polarisation): SceneCut {
  const { thetaDeg, phiDeg, field, label, colour } = cut
  const levelDb = phiDeg.map((phi, n) => amplitudeToDb(magnitudeAt(field, n, polarisation, toRadians(phi))) + offsetDb)
  const stride = Math.ceil(levelDb.length / CUT_POINTS)
  const isEven = (_: number, n: number): boolean => n % stride === 0 || n === levelDb.length - 1
  const isKept = (level: number, n: number): boolean =>
    isEven(level, n) || (levelDb[n] - levelDb[n - 1]) * (levelDb[n + 1] - levelDb[n]) < 0
  const thinned = { thetaDeg: thetaDeg.filter(isKept), phiDeg: phiDeg.filter(isKept), levelDb: levelDb.filter(isKept) }
  const rim = {
    thetaDeg: thetaDeg.filter(isEven),
    phiDeg: phiDeg.filter(isEven),
    levelDb: levelDb.filter(isEven).fill(scale.topDb),
  }
  return { line: cutLine(thinned, scale, { label }), rim: cutLine(rim, scale).points, colour }
}

export function sceneResults({ design, sphere, analysis }: Displayed, { cuts }: CutResults): SceneResults {
  const { scene } = design.views
  const { sound } = design.settings
  const options: SurfaceOptions = {
    polarisation: sound ? 'total' : scene.polarisation,
    patternColour: sound ? 'level' : scene.patternColour,
    normalised: scene.normalised,
    rangeDb: scene.rangeDb,
    style: scene.pattern === 'mesh' ? 'mesh' : 'surface',
  }
  const shape = lastSurface([sphere, analysis, ...Object.values(options)], () =>
    fieldSurface(sphere, analysis, options),
  )
  return {
    ...shape,
    cuts: lastCuts([cuts, shape], () => cuts.map((cut) => sceneCut(cut, shape, options.polarisation))),
  }
}
