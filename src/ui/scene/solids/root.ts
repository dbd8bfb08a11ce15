import { createRoot, extend, type ReconcilerRoot } from '@react-three/fiber'
import { Group, LineSegments, Mesh, Points, ShaderMaterial } from 'three'

/** Stands in for fiber's `Canvas`, which would put all of three in the first load. */
export function createSolidsRoot(canvas: HTMLCanvasElement): ReconcilerRoot<HTMLCanvasElement> {
  extend({ Group, LineSegments, Mesh, Points, ShaderMaterial })
  return createRoot(canvas)
}
