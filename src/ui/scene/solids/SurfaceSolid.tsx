import { useMemo, type ReactElement } from 'react'
import { BufferAttribute } from 'three'
import { surfaceMesh } from '../../../design/scene/mesh'
import { sharesOf } from '../stage/colourScale'
import type { ShownSurface } from '../stage/content'
import { geometryOf, useDisposal, useRampTexture, type Attributes } from './buffers'
import { ORDER, Shader, type ShaderSource } from './Shader'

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

/** Lets a line that lies on the surface show. */
const SET_BACK = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 2 }

export function SurfaceSolid({ surface, colours, centre, size }: ShownSurface): ReactElement {
  const { min, max } = colours
  const [skin, wires] = useMemo(() => {
    const { normals, triangles, lines } = surface.mesh ?? surfaceMesh(surface)
    const attributes: Attributes = {
      position: [surface.points, 3],
      normal: [normals, 3],
      share: [sharesOf(surface.values, { min, max }), 1],
    }
    return [triangles, lines].map((indices) => geometryOf(attributes).setIndex(new BufferAttribute(indices, 1)))
  }, [surface, min, max])
  useDisposal(skin)
  useDisposal(wires)
  const ramp = useRampTexture(colours.ramp)
  const meshed = surface.style === 'mesh'
  // A mesh's skin is drawn unseen after the elements: it hides the mesh's own far side, and nothing else.
  return (
    <group position={centre} scale={size}>
      <mesh geometry={skin} renderOrder={meshed ? ORDER.meshSkin : ORDER.surface}>
        <Shader source={MATT} values={{ ramp, shading: 1 }} colorWrite={!meshed} {...SET_BACK} />
      </mesh>
      <lineSegments geometry={wires} renderOrder={ORDER.meshWires} visible={meshed}>
        <Shader source={MATT} values={{ ramp, shading: 0 }} />
      </lineSegments>
    </group>
  )
}
