import { useMemo, type ReactElement } from 'react'
import { geometryOf, shaderColour, useDisposal } from './buffers'
import { Shader, type ShaderSource } from './Shader'

/** Clearest at the centre, where the elements are. */
const TINT: ShaderSource = {
  vertex: /* glsl */ `
    varying float vRadius;
    void main() {
      vRadius = length(position);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform vec3 colour;
    varying float vRadius;
    void main() { gl_FragColor = vec4(colour, 0.05 + 0.1 * vRadius); }`,
}

/** The faint plane or cone that a cut runs in: a fan from the origin to `rim`, whose radius is 1. */
export function Sheet({ rim, colour }: { rim: Float32Array; colour: string }): ReactElement {
  const geometry = useMemo(() => {
    const triangles = Array.from({ length: rim.length / 3 - 1 }, (_, n) => [0, n + 1, n + 2])
    return geometryOf({ position: [Float32Array.of(0, 0, 0, ...rim), 3] }).setIndex(triangles.flat())
  }, [rim])
  useDisposal(geometry)
  return (
    <mesh geometry={geometry}>
      <Shader source={TINT} values={{ colour: shaderColour(colour) }} transparent depthWrite={false} />
    </mesh>
  )
}
