import { Line } from '@react-three/drei'
import { memo, useMemo, type ReactElement } from 'react'
import { scale, type Vec3 } from '../../../engine/vector'
import { traceColour, type Theme } from '../../../formats/figure/colours'
import { AXES, type Content } from '../stage/content'
import { ElementSolids } from './ElementSolids'
import { LineSolid } from './LineSolid'
import { MapSolid } from './MapSolid'
import { SurfaceSolid } from './SurfaceSolid'

function AxisLine({ axis, length }: { axis: number; length: number }): ReactElement {
  const { unit, colour } = AXES[axis]
  const ends = useMemo((): Vec3[] => [[0, 0, 0], scale(unit, length)], [unit, length])
  return <Line points={ends} segments color={colour} lineWidth={1.2} frustumCulled={false} />
}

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
        <AxisLine key={axis} axis={axis} length={length} />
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
