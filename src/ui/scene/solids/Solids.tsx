import { Line } from '@react-three/drei'
import { memo, type ReactElement } from 'react'
import { Color } from 'three'
import type { Vec3 } from '../../../engine/vector'
import { traceColour, type Theme } from '../../../formats/figure/colours'
import { AXES, type Content } from '../stage/content'
import { ElementSolids } from './ElementSolids'
import { LineSolid } from './LineSolid'
import { MapSolid } from './MapSolid'
import { SurfaceSolid } from './SurfaceSolid'

/**
 * Drawn at unit length and scaled, and coloured by vertex as the cuts are: drei's line compiles its shader again when the
 * points change of every line that shares it.
 */
const AXIS_ENDS = AXES.map(({ unit }): Vec3[] => [[0, 0, 0], unit])
const AXIS_COLOURS = AXES.map(({ colour }) => [new Color(colour), new Color(colour)])

interface Props {
  content: Content
  theme: Theme
  pictureRadius: number
}

/** All of a picture that has depth. */
export const Solids = memo(function Solids({ content, theme, pictureRadius }: Props): ReactElement {
  const { axes, elements, surfaces, lines, map } = content
  return (
    <>
      {axes?.map((length, axis) => (
        <Line
          key={axis}
          points={AXIS_ENDS[axis]}
          scale={length}
          segments
          vertexColors={AXIS_COLOURS[axis]}
          lineWidth={1.2}
          frustumCulled={false}
        />
      ))}
      {surfaces.map((surface, n) => (
        <SurfaceSolid key={n} {...surface} />
      ))}
      {map && <MapSolid {...map} />}
      {lines.map((line, n) => (
        <LineSolid key={n} {...line} colour={traceColour(line.colour, n, theme)} pictureRadius={pictureRadius} />
      ))}
      {elements && (
        <ElementSolids elements={elements} theme={theme} veiled={surfaces.length > 0 || map !== undefined} />
      )}
    </>
  )
})
