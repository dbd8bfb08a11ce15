import { useMemo, type ReactElement } from 'react'
import { DataTexture, LinearFilter } from 'three'
import { add } from '../../../engine/vector'
import { sharesOf } from '../stage/colourScale'
import type { ShownMap } from '../stage/content'
import { geometryOf, useDisposal } from './buffers'
import { Shader, type ShaderSource } from './Shader'

const PICTURE: ShaderSource = {
  vertex: /* glsl */ `
    varying vec2 vUv;
    void main() {
      vUv = uv;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform sampler2D picture;
    varying vec2 vUv;
    void main() {
      vec4 colour = texture2D(picture, vUv);
      if (colour.a < 0.5) discard;
      gl_FragColor = vec4(colour.rgb / colour.a, 1.0);
    }`,
}

const CORNER_UV = Float32Array.from([0, 0, 1, 0, 1, 1, 0, 1])

/** Colours are blended rather than values, so that a phase of 180° meets −180° with no seam. */
export function MapSolid({ corner, across, along, columns, rows, values, colours }: ShownMap): ReactElement {
  const { min, max, ramp } = colours
  const picture = useMemo(() => {
    const data = new Uint8Array(4 * values.length)
    sharesOf(values, { min, max }).forEach((share, n) => {
      if (share < 0) return
      data.set(ramp(share), 4 * n)
      data[4 * n + 3] = 255
    })
    const settings = { magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true }
    return Object.assign(new DataTexture(data, columns, rows), settings)
  }, [values, columns, rows, min, max, ramp])
  const geometry = useMemo(() => {
    const corners = [corner, add(corner, across), add(corner, add(across, along)), add(corner, along)]
    return geometryOf({ position: [Float32Array.from(corners.flat()), 3], uv: [CORNER_UV, 2] }).setIndex([
      0, 1, 2, 0, 2, 3,
    ])
  }, [corner, across, along])
  useDisposal(picture)
  useDisposal(geometry)
  return (
    <mesh geometry={geometry}>
      <Shader source={PICTURE} values={{ picture }} />
    </mesh>
  )
}
