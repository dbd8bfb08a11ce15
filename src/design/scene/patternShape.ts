// A pattern in space: each direction is drawn at a distance that is linear in dB.
import { toRadians } from '../../engine/units'
import type { Vec3 } from '../../engine/vector'
import type { SpaceLine, Surface } from '../figures'
import { surfaceMesh } from './mesh'

/** How levels become distances: `topDb` lies at `radius`, and `rangeDb` below it is the centre. */
export interface RadialScale {
  topDb: number
  rangeDb: number
  /** 1 unless given. */
  radius?: number
  /** The origin unless given. */
  centre?: Vec3
}

/** Levels on every pairing of θ with φ, with φ running fastest. */
interface LevelGrid {
  thetaDeg: Float64Array
  phiDeg: Float64Array
  levelDb: ArrayLike<number>
}

interface SurfaceLook {
  /** What the colour bar says, with its unit. */
  label: string
  style: Surface['style']
  /** Colours the surface by something other than its level, such as the axial ratio. */
  colourBy?: { values: ArrayLike<number>; min: number; max: number }
}

/** r = radius · (1 + (level − top) / range), and 0 below the floor. */
export function distanceOf(levelDb: number, { topDb, rangeDb, radius = 1 }: RadialScale): number {
  const share = 1 + (levelDb - topDb) / rangeDb
  return share > 0 ? radius * share : 0
}

export function patternSurface(grid: LevelGrid, scale: RadialScale, look: SurfaceLook): Surface {
  const { thetaDeg, phiDeg, levelDb } = grid
  const [rows, columns] = [thetaDeg.length, phiDeg.length]
  const [x, y, z] = scale.centre ?? [0, 0, 0]
  const cosPhi = phiDeg.map((phi) => Math.cos(toRadians(phi)))
  const sinPhi = phiDeg.map((phi) => Math.sin(toRadians(phi)))
  const points = new Float32Array(3 * rows * columns)
  for (let row = 0, n = 0; row < rows; row++) {
    const [sinTheta, cosTheta] = sinCos(thetaDeg[row])
    for (let column = 0; column < columns; column++, n++) {
      const r = distanceOf(levelDb[n], scale)
      points[3 * n] = x + r * sinTheta * cosPhi[column]
      points[3 * n + 1] = y + r * sinTheta * sinPhi[column]
      points[3 * n + 2] = z + r * cosTheta
    }
  }
  const { values, min, max } = look.colourBy ?? { values: levelDb, min: scale.topDb - scale.rangeDb, max: scale.topDb }
  const shape = { rows, columns, points, style: look.style }
  return {
    ...shape,
    values: new Float32Array(values),
    scale: { label: look.label, min, max },
    thetaDeg,
    phiDeg,
    mesh: surfaceMesh(shape),
  }
}

/** A cut as a line in space. Either angle may be one number, and θ may be negative. */
export function cutLine(
  cut: { thetaDeg: ArrayLike<number> | number; phiDeg: ArrayLike<number> | number; levelDb: ArrayLike<number> },
  scale: RadialScale,
  look: Omit<SpaceLine, 'points'> = {},
): SpaceLine {
  const angleAt = (angles: ArrayLike<number> | number, n: number): number =>
    typeof angles === 'number' ? angles : angles[n]
  const [x, y, z] = scale.centre ?? [0, 0, 0]
  const points = new Float32Array(3 * cut.levelDb.length)
  for (let n = 0; n < cut.levelDb.length; n++) {
    const r = distanceOf(cut.levelDb[n], scale)
    const [sinTheta, cosTheta] = sinCos(angleAt(cut.thetaDeg, n))
    const [sinPhi, cosPhi] = sinCos(angleAt(cut.phiDeg, n))
    points.set([x + r * sinTheta * cosPhi, y + r * sinTheta * sinPhi, z + r * cosTheta], 3 * n)
  }
  return { ...look, points }
}

function sinCos(degrees: number): [number, number] {
  const radians = toRadians(degrees)
  return [Math.sin(radians), Math.cos(radians)]
}
