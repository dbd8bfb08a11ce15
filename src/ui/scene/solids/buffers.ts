import { useEffect, useMemo } from 'react'
import { BufferAttribute, BufferGeometry, DataTexture, Sphere } from 'three'
import type { Ramp } from '../stage/colourScale'

const RAMP_STEPS = 1024

/** Frees what the GPU holds for an object once it is replaced or no longer drawn. */
export function useDisposal(resource: { dispose(): void }): void {
  useEffect(() => () => resource.dispose(), [resource])
}

export function useRampTexture(ramp: Ramp): DataTexture {
  const texture = useMemo(() => {
    const data = new Uint8Array(4 * RAMP_STEPS).fill(255)
    for (let step = 0; step < RAMP_STEPS; step++) data.set(ramp((step + 0.5) / RAMP_STEPS), 4 * step)
    return Object.assign(new DataTexture(data, RAMP_STEPS, 1), { needsUpdate: true })
  }, [ramp])
  useDisposal(texture)
  return texture
}

/** Each attribute is its numbers, and how many of them a vertex has. */
export type Attributes = Record<string, [Float32Array, number]>

export function geometryOf<Geometry extends BufferGeometry>(attributes: Attributes, geometry: Geometry): Geometry
export function geometryOf(attributes: Attributes): BufferGeometry
export function geometryOf(attributes: Attributes, geometry = new BufferGeometry()): BufferGeometry {
  for (const [name, [data, size]] of Object.entries(attributes)) {
    geometry.setAttribute(name, new BufferAttribute(data, size))
  }
  // Nothing is culled, so three need not walk the points for their bounds.
  geometry.boundingSphere = new Sphere(undefined, Infinity)
  return geometry
}

/** A colour written #rrggbb, as a shader takes it. */
export function shaderColour(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
}
