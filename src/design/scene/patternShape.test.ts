import { describe, expect, test } from 'vitest'
import { dot, norm, subtract, vectorAt } from '../../engine/vector'
import { surfaceMesh } from './mesh'
import { cutLine, patternSurface } from './patternShape'

const steps = (last, step) => Float64Array.from({ length: last / step + 1 }, (_, n) => n * step)
const gridOf = (level, step = 5) => {
  const [thetaDeg, phiDeg] = [steps(180, step), steps(360, step)]
  return { thetaDeg, phiDeg, levelDb: [...thetaDeg].flatMap((theta) => [...phiDeg].map((phi) => level(theta, phi))) }
}
const LOOK = { label: 'dB', style: 'surface' } as const

describe('a pattern surface', () => {
  test('of an even level is a sphere about the centre, with radial normals', () => {
    const centre = [1, 2, 3]
    const surface = patternSurface(
      gridOf(() => 0),
      { topDb: 10, rangeDb: 40, radius: 2, centre },
      LOOK,
    )
    expect(surface.scale).toEqual({ label: 'dB', min: -30, max: 10 })
    for (const n of new Set(surface.mesh.triangles)) {
      const offset = subtract(vectorAt(surface.points, n), centre)
      expect(norm(offset)).toBeCloseTo(1.5, 5)
      expect(Math.abs(dot(offset, vectorAt(surface.mesh.normals, n)))).toBeGreaterThan(1.49)
    }
  })

  test('has no triangles below the floor, and keeps the true levels for its CSV', () => {
    const surface = patternSurface(
      gridOf((theta) => (theta < 90 ? 0 : -300)),
      { topDb: 0, rangeDb: 40 },
      LOOK,
    )
    expect(Math.floor(Math.max(...surface.mesh.triangles) / surface.columns)).toBe(90 / 5)
    expect(surface.values.at(-1)).toBe(-300)
    expect(surface.mesh.normals.every(Number.isFinite)).toBe(true)
  })

  test('keeps its shape when coloured by something else', () => {
    const grid = gridOf((theta) => -theta / 10)
    const colourBy = { values: grid.levelDb.map(() => 0.5), min: 0, max: 1 }
    const plain = patternSurface(grid, { topDb: 0, rangeDb: 40 }, LOOK)
    const coloured = patternSurface(grid, { topDb: 0, rangeDb: 40 }, { ...LOOK, colourBy })
    expect(coloured.points).toEqual(plain.points)
    expect([coloured.values[7], coloured.scale.min, coloured.scale.max]).toEqual([0.5, 0, 1])
  })
})

test('a NaN point leaves a hole in a surface and in a mesh', () => {
  const points = Float32Array.from([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, NaN])
  expect([...surfaceMesh({ rows: 2, columns: 2, points, style: 'surface' }).triangles]).toEqual([0, 2, 1])
  expect([...surfaceMesh({ rows: 2, columns: 2, points, style: 'mesh' }).lines]).toEqual([0, 1, 0, 2])
})

test('a cut through negative θ lies on the far side of the z axis', () => {
  const { points } = cutLine({ thetaDeg: [-90, 0, 90], phiDeg: 90, levelDb: [0, -20, -50] }, { topDb: 0, rangeDb: 40 })
  const expected = [0, -1, 0, 0, 0, 0.5, 0, 0, 0]
  expected.forEach((value, n) => expect(points[n]).toBeCloseTo(value, 6))
})
