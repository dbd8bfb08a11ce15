import { useMemo, type ReactElement } from 'react'
import { INKS, type Theme } from '../../../formats/figure/colours'
import { sharesOf } from '../stage/colourScale'
import type { ShownElements } from '../stage/content'
import { useRampTexture } from './buffers'
import { Dots } from './Dots'
import { elementShape, localAxesShape } from './elementShape'
import { Instances } from './Instances'

/** Past either limit, elements are drawn as points. */
const MOST_SHAPES = 4096
const MOST_TRIANGLES = 150_000

/** Elements behind the pattern show through it. Those of a dense array do so faintly, or they would veil it. */
const SHOW_THROUGH = { few: 0.27, many: 0.14 }
const FEW = 300

const SELECTED_COLOUR = '#19a7ff'
const FAILED_COLOUR = '#e5322d'
const LOCAL_AXIS_WAVELENGTHS = 0.25

function pointsAt(position: Float64Array, indices: number[]): Float32Array {
  const points = new Float32Array(3 * indices.length)
  indices.forEach((n, to) => {
    for (let i = 0; i < 3; i++) points[3 * to + i] = position[3 * n + i]
  })
  return points
}

function byDesign(designIndex: Uint32Array, indices: Iterable<number>): [design: number, indices: number[]][] {
  const groups = new Map<number, number[]>()
  for (const n of indices) {
    const group = groups.get(designIndex[n])
    if (group) group.push(n)
    else groups.set(designIndex[n], [n])
  }
  return [...groups]
}

interface Props {
  elements: ShownElements
  /** Whether anything may stand in front of the elements. */
  veiled: boolean
  theme: Theme
}

export function ElementSolids({ elements, veiled, theme }: Props): ReactElement {
  const { array, wavelength, values, colours, failed, selected, localAxes } = elements
  const { position, designIndex, designs, count } = array
  const { min, max } = colours
  const ramp = useRampTexture(colours.ramp)
  const shares = useMemo(() => {
    const result = sharesOf(values, { min, max })
    for (const n of failed) result[n] = -1
    return result
  }, [values, min, max, failed])
  const groups = useMemo(
    () => (count > MOST_SHAPES ? [] : byDesign(designIndex, designIndex.keys())),
    [designIndex, count],
  )
  const shapes = designs.map((design) => elementShape(design, wavelength))
  const triangles = groups.reduce((sum, [design, indices]) => sum + shapes[design].triangles * indices.length, 0)
  const asPoints = count > MOST_SHAPES || triangles > MOST_TRIANGLES

  const points = useMemo(() => asPoints && new Float32Array(position), [asPoints, position])
  const selectedPoints = useMemo(() => asPoints && pointsAt(position, selected), [asPoints, position, selected])
  const selectedGroups = useMemo(
    () => (asPoints ? [] : byDesign(designIndex, selected)),
    [asPoints, designIndex, selected],
  )
  const failedPoints = useMemo(() => pointsAt(position, failed), [position, failed])
  const axesShape = useMemo(() => localAxesShape(LOCAL_AXIS_WAVELENGTHS * wavelength), [wavelength])

  const showThrough = veiled ? SHOW_THROUGH[count <= FEW ? 'few' : 'many'] : undefined
  const diameter = Math.max(0, ...shapes.map(({ radius }) => radius)) * Math.SQRT2
  const common = { array, shares, ramp }
  return (
    <>
      {points && (
        <Dots points={points} colour={{ shares, ramp }} diameter={diameter} leastPixels={2} showThrough={showThrough} />
      )}
      {selectedPoints && (
        <Dots points={selectedPoints} colour={SELECTED_COLOUR} diameter={diameter} leastPixels={4} onTop />
      )}
      {!asPoints &&
        groups.map(([design, indices]) => (
          <Instances key={design} {...common} shape={shapes[design]} indices={indices} showThrough={showThrough} />
        ))}
      {selectedGroups.map(([design, indices]) => (
        <Instances
          key={design}
          {...common}
          shape={shapes[design]}
          indices={indices}
          highlight={{ fill: SELECTED_COLOUR, rim: INKS[theme].text }}
        />
      ))}
      {localAxes &&
        groups.map(([design, indices]) => (
          <Instances key={design} {...common} shape={axesShape} indices={indices} showThrough={showThrough} />
        ))}
      {failed.length > 0 && (
        <Dots
          points={failedPoints}
          colour={FAILED_COLOUR}
          diameter={diameter / 2}
          leastPixels={count <= FEW ? 9 : 4}
          crossed
          onTop
        />
      )}
    </>
  )
}
