import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import { DoubleSide, type ShaderMaterial, type ShaderMaterialParameters } from 'three'

/** What every vertex shader can use. Colours are sRGB throughout, so that they match the colour bars. */
const VERTEX_PRELUDE = /* glsl */ `
  uniform float viewHeight;
  uniform float pixelRatio;
  float unitsPerPixel() { return 2.0 / (projectionMatrix[1][1] * viewHeight); }
`

/** The light is over the viewer's shoulder, and lights both sides alike. A share of −1 is a blank, drawn grey. */
const FRAGMENT_PRELUDE = /* glsl */ `
  uniform sampler2D ramp;
  vec3 rampColour(float share) {
    return share < -0.5 ? vec3(0.58, 0.61, 0.66) : texture2D(ramp, vec2(share, 0.5)).rgb;
  }
  float diffuse(vec3 normal) {
    vec3 facing = normalize(normal.z < 0.0 ? -normal : normal);
    return 0.5 + 0.5 * dot(facing, vec3(-0.36, 0.48, 0.8));
  }
`

/** The order of drawing. */
export const ORDER = { surface: 0, elements: 1, meshSkin: 2, meshWires: 3, showThrough: 4, onTop: 5 }

export interface ShaderSource {
  vertex: string
  fragment: string
}

type Props = { source: ShaderSource; values: Record<string, unknown> } & Pick<
  ShaderMaterialParameters,
  | 'transparent'
  | 'colorWrite'
  | 'depthTest'
  | 'depthWrite'
  | 'depthFunc'
  | 'polygonOffset'
  | 'polygonOffsetFactor'
  | 'polygonOffsetUnits'
>

/** A material whose uniforms follow `values`, with no new compilation. */
export function Shader({ source, values, ...settings }: Props): ReactElement {
  const material = useRef<ShaderMaterial>(null)
  const viewHeight = useThree((state) => state.size.height)
  const pixelRatio = useThree((state) => state.viewport.dpr)
  const invalidate = useThree((state) => state.invalidate)
  const all = Object.entries({ ...values, viewHeight, pixelRatio })
  const [parameters] = useState((): [ShaderMaterialParameters] => [
    {
      vertexShader: VERTEX_PRELUDE + source.vertex,
      fragmentShader: FRAGMENT_PRELUDE + source.fragment,
      uniforms: Object.fromEntries(all.map(([name, value]) => [name, { value }])),
      side: DoubleSide,
      forceSinglePass: true,
    },
  ])
  useLayoutEffect(() => {
    if (material.current) for (const [name, value] of all) material.current.uniforms[name].value = value
    invalidate()
  })
  return <shaderMaterial ref={material} args={parameters} {...settings} />
}
