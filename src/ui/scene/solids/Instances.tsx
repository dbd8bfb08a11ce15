import { useMemo, type ReactElement } from 'react'
import { GreaterDepth, InstancedBufferAttribute, InstancedBufferGeometry, type Texture } from 'three'
import type { ElementArray } from '../../../engine/array'
import { geometryOf, shaderColour, useDisposal } from './buffers'
import type { Shape } from './elementShape'
import { ORDER, Shader, type ShaderSource } from './Shader'

/** `ribbon` is the side of a wire that a vertex is on, or 0 on a face, and the wire's half width. */
const ELEMENT: ShaderSource = {
  vertex: /* glsl */ `
    attribute vec3 along;
    attribute vec2 ribbon;
    attribute vec4 tint;
    attribute vec3 origin;
    attribute vec3 localX;
    attribute vec3 localZ;
    attribute float share;
    uniform float leastHalfPixels;
    varying float vShare;
    varying float vWire;
    varying vec4 vTint;
    varying vec3 vNormal;
    void main() {
      mat3 turn = mat3(localX, cross(localZ, localX), localZ);
      vec4 seen = modelViewMatrix * vec4(origin + turn * position, 1.0);
      vNormal = mat3(viewMatrix) * turn * along;
      if (ribbon.x != 0.0) {
        float halfWidth = max(ribbon.y, unitsPerPixel() * (leastHalfPixels + (ribbon.y > 0.0 ? 0.3 : 0.0)));
        vec2 sideways = ribbon.x * normalize(vec2(-vNormal.y, vNormal.x) + 1e-6);
        // Wires stand a little proud of the faces, and local axes well clear of a patch on its board.
        seen.xyz += halfWidth * vec3(sideways, tint.a < 1.0 ? 2.0 : 12.0);
        vNormal = vec3(0.8 * sideways, 0.6);
      }
      vShare = share;
      vWire = abs(ribbon.x);
      vTint = tint;
      gl_Position = projectionMatrix * seen;
    }`,
  fragment: /* glsl */ `
    uniform vec4 paint;
    uniform vec3 rim;
    uniform float opacity;
    varying float vShare;
    varying float vWire;
    varying vec4 vTint;
    varying vec3 vNormal;
    void main() {
      vec3 own = mix(rampColour(vShare), paint.rgb, paint.a) * mix(0.7, 1.02, diffuse(vNormal));
      if (paint.a > 0.0 && vTint.a > 0.0) {
        gl_FragColor = vec4(rim, 1.0);
        return;
      }
      // Seen through the pattern, an element is a clear outline with a pale face.
      bool trim = opacity < 1.0 && vWire > 0.5 && vTint.a < 1.0;
      gl_FragColor = trim ? vec4(own, min(1.0, 3.5 * opacity)) : vec4(mix(own, vTint.rgb, vTint.a), opacity);
    }`,
}

interface Props {
  shape: Shape
  array: ElementArray
  /** Which of the array's elements to draw. */
  indices: number[]
  /** Of all the array's elements. */
  shares: Float32Array
  ramp: Texture
  /** Draws them in these colours, over everything. */
  highlight?: { fill: string; rim: string }
  /** How strongly they show through what is in front of them. */
  showThrough?: number
}

export function Instances({ shape, array, indices, shares, ramp, highlight, showThrough }: Props): ReactElement {
  const { position, rotation } = array
  const geometry = useMemo(() => {
    const result = geometryOf(shape.attributes, new InstancedBufferGeometry())
    const gather = (name: string, from: ArrayLike<number>, stride: number, offset: number, size: number): void => {
      const data = new Float32Array(size * indices.length)
      indices.forEach((n, to) => {
        for (let i = 0; i < size; i++) data[size * to + i] = from[stride * n + offset + i]
      })
      result.setAttribute(name, new InstancedBufferAttribute(data, size))
    }
    gather('origin', position, 3, 0, 3)
    gather('localX', rotation, 9, 0, 3)
    gather('localZ', rotation, 9, 6, 3)
    gather('share', shares, 1, 0, 1)
    result.instanceCount = indices.length
    return result
  }, [shape, position, rotation, indices, shares])
  useDisposal(geometry)
  const paint = highlight ? [...shaderColour(highlight.fill), 1] : [0, 0, 0, 0]
  const values = {
    ramp,
    paint,
    rim: shaderColour(highlight?.rim ?? '#000000'),
    leastHalfPixels: highlight ? 0.7 : 0.45,
  }
  return (
    <>
      <mesh geometry={geometry} renderOrder={highlight ? ORDER.onTop : ORDER.elements}>
        <Shader
          source={ELEMENT}
          values={{ ...values, opacity: 1 }}
          depthTest={!highlight}
          transparent={Boolean(highlight)}
        />
      </mesh>
      {showThrough && (
        <mesh geometry={geometry} renderOrder={ORDER.showThrough}>
          <Shader
            source={ELEMENT}
            values={{ ...values, opacity: showThrough }}
            transparent
            depthWrite={false}
            depthFunc={GreaterDepth}
          />
        </mesh>
      )}
    </>
  )
}
