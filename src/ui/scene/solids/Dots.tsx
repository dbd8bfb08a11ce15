import { useMemo, type ReactElement } from 'react'
import { Color, GreaterDepth, SRGBColorSpace, type Texture } from 'three'
import { geometryOf, useDisposal } from './buffers'
import { ORDER, Shader, type ShaderSource } from './Shader'

const DOT: ShaderSource = {
  vertex: /* glsl */ `
    attribute float share;
    uniform float diameter;
    uniform float leastPixels;
    varying float vShare;
    void main() {
      vShare = share;
      gl_PointSize = pixelRatio * clamp(diameter / unitsPerPixel(), leastPixels, 60.0);
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform vec4 paint;
    uniform bool crossed;
    uniform float opacity;
    varying float vShare;
    void main() {
      vec2 at = abs(gl_PointCoord - 0.5);
      if (crossed ? abs(at.x - at.y) > 0.13 : dot(at, at) > 0.26) discard;
      gl_FragColor = vec4(paint.a > 0.0 ? paint.rgb : rampColour(vShare), opacity);
    }`,
}

interface Props {
  points: Float32Array
  /** One CSS colour for all, or each dot's place on a ramp. */
  colour: string | { shares: Float32Array; ramp: Texture }
  /** In the picture's units, but never under `leastPixels`. */
  diameter?: number
  leastPixels: number
  crossed?: boolean
  /** Whether the dots are drawn over everything. */
  onTop?: boolean
  /** How strongly dots show through what is in front of them. */
  showThrough?: number
}

export function Dots({
  points,
  colour,
  diameter = 0,
  leastPixels,
  crossed = false,
  onTop,
  showThrough,
}: Props): ReactElement {
  const { shares, ramp = null } = typeof colour === 'string' ? {} : colour
  const geometry = useMemo(
    () => geometryOf({ position: [points, 3], share: [shares ?? new Float32Array(points.length / 3), 1] }),
    [points, shares],
  )
  useDisposal(geometry)
  const rgb = typeof colour === 'string' && new Color(colour).getRGB({ r: 0, g: 0, b: 0 }, SRGBColorSpace)
  const values = { ramp, diameter, leastPixels, crossed, paint: rgb ? [rgb.r, rgb.g, rgb.b, 1] : [0, 0, 0, 0] }
  return (
    <>
      <points geometry={geometry} renderOrder={onTop ? ORDER.onTop : ORDER.elements}>
        <Shader
          source={DOT}
          values={{ ...values, opacity: 1 }}
          depthTest={!onTop}

          transparent={onTop}
        />
      </points>
      {showThrough && (
        <points geometry={geometry} renderOrder={ORDER.showThrough}>
          <Shader
            source={DOT}
            values={{ ...values, opacity: showThrough }}
            transparent
            depthWrite={false}
            depthFunc={GreaterDepth}
          />
        </points>
      )}
    </>
  )
}
