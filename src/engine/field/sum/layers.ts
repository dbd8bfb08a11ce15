// The array factor of sources in or near a plane. Their height z is interpolated away,
// exp(j2πwz) = Σⱼ Lⱼ(z) exp(j2πwzⱼ), which leaves one flat layer, and so one NUFFT, for each Chebyshev node zⱼ.
// Sources too far from the plane to be worth more layers are added directly.
import { chebyshevNodes, lagrangeBasis } from '../../maths/polynomial'
import { add, scale } from '../../vector'
import { SOURCE_NUMBERS } from './assembly/layout'
import { wideFactor } from './direct'
import { kernel } from './kernel'
import { createNufft, NO_EXTENT, nufftCost } from './nufft'
import { cheapest, COST, lazyPart, type Part, together } from './part'
import { fitPlane } from './planeFit'
import { type Box, boxOf, countOf, filterSources, offsetIn, type Sources } from './sources'

const MOST_LAYERS = 64

/** The greatest height that J layers hold as well as one holds NO_EXTENT: the error is 2(πh)ᴶ/J!. */
const HEIGHTS = Array.from({ length: MOST_LAYERS }, (_, index) => {
  let logFactorial = 0
  for (let i = 2; i <= index + 1; i++) logFactorial += Math.log(i)
  return Math.exp((Math.log(Math.PI * NO_EXTENT) + logFactorial) / (index + 1)) / Math.PI
})

/** How many layers a height needs, or more than MOST_LAYERS. */
function layersFor(height: number): number {
  let layers = 1
  while (layers <= MOST_LAYERS && height > HEIGHTS[layers - 1]) layers++
  return layers
}

function layeredFactor(sources: Sources, box: Box): Part {
  const nodes = chebyshevNodes(layersFor(box.half[2]))
  const { setUpNs, directionNs } = nufftCost(box, countOf(sources), nodes.length)
  return lazyPart(setUpNs, directionNs, () => {
    const layers = nodes.map((node, layer) => {
      const share = (n: number): number => lagrangeBasis(nodes, layer, offsetIn(box, 2, sources, n) / box.half[2])
      return {
        centre: add(box.centre, scale(box.axes[2], node * box.half[2])),
        interpolate: createNufft(sources, box, nodes.length > 1 ? share : undefined),
      }
    })
    return (directions) => {
      for (const { centre, interpolate } of layers) {
        interpolate(directions)
        kernel().addCentred(centre[0], centre[1], centre[2], directions)
      }
    }
  })
}

/** The ways to sum these sources by NUFFT: all of them in layers, or only the bulk. `directions` is how many will come. */
export function flatFactors(sources: Sources, directions: number): Part[] {
  const plane = fitPlane(sources)
  const count = countOf(sources)
  const whole = boxOf(sources, SOURCE_NUMBERS, plane.axes)
  const ways = layersFor(whole.half[2]) <= MOST_LAYERS ? [layeredFactor(sources, whole)] : []
  if (whole.half[2] <= NO_EXTENT) return ways

  const needed = new Uint8Array(count)
  const needing = new Uint32Array(MOST_LAYERS + 2)
  for (let n = 0; n < count; n++) needing[(needed[n] = layersFor(Math.abs(offsetIn(plane, 2, sources, n))))]++
  let outliers = count
  const splits = HEIGHTS.map((_, index) => {
    outliers -= needing[index + 1]
    const { setUpNs, directionNs } = nufftCost(whole, count - outliers, index + 1)
    return { layers: index + 1, outliers, setUpNs: () => setUpNs, directionNs: directionNs + outliers * COST.wideTerm }
  })
  const split = cheapest(splits, directions)
  if (split.outliers === 0 || split.outliers === count) return ways
  const bulk = filterSources(sources, (n) => needed[n] <= split.layers)
  const rest = filterSources(sources, (n) => needed[n] > split.layers)
  return [...ways, together([layeredFactor(bulk, boxOf(bulk, SOURCE_NUMBERS, plane.axes)), wideFactor(rest)])]
}
