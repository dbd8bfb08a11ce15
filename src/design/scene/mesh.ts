import type { Surface, SurfaceMesh } from '../figures'

type Grid = Pick<Surface, 'rows' | 'columns' | 'points' | 'style'>

/** A wire mesh with more lines than this each way reads as a solid. */
const MOST_MESH_LINES = 72

export function surfaceMesh(grid: Grid): SurfaceMesh {
  const triangles = gridTriangles(grid)
  return {
    normals: vertexNormals(grid.points, triangles),
    triangles,
    lines: grid.style === 'mesh' ? gridLines(grid) : new Uint32Array(),
  }
}

const isPoint = (points: Float32Array, n: number): boolean =>
  Number.isFinite(points[3 * n] + points[3 * n + 1] + points[3 * n + 2])

/** Whether a line from point a to point b has a length. A NaN leaves a hole. */
function isEdge(points: Float32Array, a: number, b: number): boolean {
  const same =
    points[3 * a] === points[3 * b] &&
    points[3 * a + 1] === points[3 * b + 1] &&
    points[3 * a + 2] === points[3 * b + 2]
  return !same && isPoint(points, a) && isPoint(points, b)
}

/** Leaves out triangles with no area: all that is below a pattern's floor has collapsed onto its centre. */
function gridTriangles({ rows, columns, points }: Grid): Uint32Array {
  const indices = new Uint32Array(6 * Math.max(0, rows - 1) * Math.max(0, columns - 1))
  let at = 0
  const addTriangle = (a: number, b: number, c: number): void => {
    if (!isEdge(points, a, b) || !isEdge(points, b, c) || !isEdge(points, c, a)) return
    indices[at++] = a
    indices[at++] = b
    indices[at++] = c
  }
  for (let row = 0; row + 1 < rows; row++) {
    for (let corner = row * columns; corner + 1 < (row + 1) * columns; corner++) {
      addTriangle(corner, corner + columns, corner + 1)
      addTriangle(corner + 1, corner + columns, corner + columns + 1)
    }
  }
  return indices.slice(0, at)
}

/** Every few rows and columns, each through all of its points so that narrow lobes keep their shape. */
function gridLines({ rows, columns, points }: Grid): Uint32Array {
  const [rowStride, columnStride] = [rows, columns].map((count) => Math.ceil((count - 1) / MOST_MESH_LINES) || 1)
  const indices: number[] = []
  for (let row = 0; row < rows; row++) {
    const rowIsDrawn = row % rowStride === 0 || row === rows - 1
    for (let column = 0; column < columns; column++) {
      const n = row * columns + column
      const columnIsDrawn = column % columnStride === 0 || column === columns - 1
      if (rowIsDrawn && column + 1 < columns && isEdge(points, n, n + 1)) indices.push(n, n + 1)
      if (columnIsDrawn && row + 1 < rows && isEdge(points, n, n + columns)) indices.push(n, n + columns)
    }
  }
  return Uint32Array.from(indices)
}

/** The sum of the normals of the triangles at each point, weighted by their areas. */
function vertexNormals(points: Float32Array, triangles: Uint32Array): Float32Array {
  const sums = new Float64Array(points.length)
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at]
    const b = 3 * triangles[at + 1]
    const c = 3 * triangles[at + 2]
    const ux = points[b] - points[a]
    const uy = points[b + 1] - points[a + 1]
    const uz = points[b + 2] - points[a + 2]
    const vx = points[c] - points[a]
    const vy = points[c + 1] - points[a + 1]
    const vz = points[c + 2] - points[a + 2]
    for (let corner = at; corner < at + 3; corner++) {
      const to = 3 * triangles[corner]
      sums[to] += uy * vz - uz * vy
      sums[to + 1] += uz * vx - ux * vz
      sums[to + 2] += ux * vy - uy * vx
    }
  }
  const normals = new Float32Array(points.length)
  for (let at = 0; at < sums.length; at += 3) {
    const length = Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2)
    if (length === 0) normals[at + 2] = 1
    else for (let i = 0; i < 3; i++) normals[at + i] = sums[at + i] / length
  }
  return normals
}
