import { Line } from '@react-three/drei'
import { useMemo, type ReactElement } from 'react'
import { Color, SRGBColorSpace } from 'three'
import { norm, vectorAt, type Vec3 } from '../../../engine/vector'
import { levelColour } from '../../../formats/figure/colours'
import type { ShownLine } from '../stage/content'
import { Dots } from './Dots'
import { Sheet } from './Sheet'

/** Dashes and gaps as shares of the picture's radius. */
const DASHES = { dashed: [0.03, 0.02], dotted: [0.005, 0.012] }
const MARKER_PX = 6

const isDrawn = (point: Vec3): boolean => point.every(Number.isFinite)

/** The two ends of each piece of the line, less those that touch a NaN or have no length. */
function segmentEnds(points: Float32Array): Vec3[] {
  const ends: Vec3[] = []
  for (let n = 1; 3 * n < points.length; n++) {
    const [from, to] = [vectorAt(points, n - 1), vectorAt(points, n)]
    if (isDrawn(from) && isDrawn(to) && from.some((value, axis) => value !== to[axis])) ends.push(from, to)
  }
  return ends
}

/** The line's own colour, mixed as `weight` falls with that of the level which each point's radius stands for. */
function coloursOf(ends: Vec3[], colour: string, weight: number): Color[] {
  const own = new Color(colour)
  return ends.map((point) => {
    if (weight === 1) return own
    const [red, green, blue] = levelColour(norm(point)).map((part) => part / 255)
    return new Color().setRGB(red, green, blue, SRGBColorSpace).lerp(own, weight)
  })
}

type Props = Omit<ShownLine, 'colour'> & { colour: string; pictureRadius: number }

export function LineSolid({ line, colour, centre, size, pictureRadius, weight = 1, sheet }: Props): ReactElement {
  const ends = useMemo(() => segmentEnds(line.points), [line.points])
  const colours = useMemo(() => coloursOf(ends, colour, weight), [ends, colour, weight])
  const dashes = line.dash === 'dashed' || line.dash === 'dotted' ? DASHES[line.dash] : undefined
  const [dashSize, gapSize] = (dashes ?? [1, 0]).map((share) => (share * pictureRadius) / size)
  return (
    <group position={centre} scale={size}>
      {ends.length > 0 && line.dash !== 'none' && (
        <Line
          points={ends}
          segments
          vertexColors={colours}
          lineWidth={1 + weight}
          dashed={Boolean(dashes)}
          dashSize={dashSize}
          gapSize={gapSize}
          frustumCulled={false}
        />
      )}
      {sheet && <Sheet rim={sheet} colour={colour} />}
      {line.marker && <Dots points={line.points} colour={colour} leastPixels={MARKER_PX} />}
    </group>
  )
}
