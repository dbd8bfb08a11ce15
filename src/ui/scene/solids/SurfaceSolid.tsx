import { useMemo, type ReactElement } from 'react'
import { BufferAttribute } from 'three'
import { surfaceMesh } from '../../../design/scene/mesh'
import { sharesOf } from '../stage/colourScale'
import type { ShownSurface } from '../stage/content'
import { geometryOf, useDisposal, useRampTexture } from './buffers'
import { Shader, type ShaderSource } from './Shader'

/** Matt: no highlight that could be read as a level. Edges darken a little, which parts one lobe from the next. */
const MATT: ShaderSource = {
  vertex: /* glsl */ `
    attribute float share;
    varying float vShare;
    varying vec3 vNormal;
    void main() {
      vShare = share;
      vNormal = mat3(viewMatrix) * normal;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform float shading;
    varying float vShare;
    varying vec3 vNormal;
    void main() {
      vec3 normal = normalize(vNormal + vec3(0.0, 0.0, 1e-6));
      float light = mix(0.56, 1.04, diffuse(normal)) * mix(0.84, 1.0, smoothstep(0.0, 0.5, abs(normal.z)));
      gl_FragColor = vec4(rampColour(vShare) * mix(0.9, light, shading), 1.0);
    }`,
}

export function SurfaceSolid({ surface, colours, centre, size }: ShownSurface): ReactElement {
  const { min, max } = colours
  const geometry = useMemo(() => {
    const { normals, indices } = surface.mesh ?? surfaceMesh(surface)
    const share = sharesOf(surface.values, { min, max })
    return geometryOf({ position: [surface.points, 3], normal: [normals, 3], share: [share, 1] }).setIndex(
      new BufferAttribute(indices, 1),
    )
  }, [surface, min, max])
  useDisposal(geometry)
  const ramp = useRampTexture(colours.ramp)
  const placed = { geometry, position: centre, scale: size }
  return surface.style === 'mesh' ? (
    <lineSegments {...placed}>
      <Shader source={MATT} values={{ ramp, shading: 0 }} />
    </lineSegments>
  ) : (
    <mesh {...placed}>
      {/* The offset lets a cut that lies on the surface show. */}
      <Shader
        source={MATT}
        values={{ ramp, shading: 1 }}
        polygonOffset
        polygonOffsetFactor={2}
        polygonOffsetUnits={2}
      />
    </mesh>
  )
}
