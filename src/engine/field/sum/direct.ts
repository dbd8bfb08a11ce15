// The array factor term by term, in the SIMD kernel.
import { SOURCE_NUMBERS } from './assembly/layout'
import { kernel, resident } from './kernel'
import { COST, lazyPart, type Part } from './part'
import { boxOf, countOf, GLOBAL_AXES, type Sources } from './sources'

/** Within this many wavelengths of their centre, f32 holds each source's phase to about 5e-5 radians. */
const NARROW_RADIUS = 64

/** In f64, good to 1e-10 of Σ|w|. The range is in wavelengths. */
export function wideFactor(sources: Sources, range = Infinity): Part {
  const count = countOf(sources)
  return {
    setUpNs: () => 0,
    directionNs: count * (range < Infinity ? COST.wideTermAtRange : COST.wideTerm),
    add: (directions) => kernel().addWide(resident(sources), count, directions, range),
  }
}

/** At infinite range in f32, with phases from the sources' centre, or in f64 if they are too far apart for that. */
export function narrowFactor(sources: Sources): Part {
  const count = countOf(sources)
  const { centre, half } = boxOf(sources, SOURCE_NUMBERS, GLOBAL_AXES)
  if (Math.hypot(...half) > NARROW_RADIUS) return wideFactor(sources)
  return lazyPart(count * COST.packing, count * COST.narrowTerm + COST.wideTerm, () => {
    const centred = new Float32Array(sources)
    for (let at = 0; at < sources.length; at += SOURCE_NUMBERS) {
      for (let axis = 0; axis < 3; axis++) centred[at + axis] = sources[at + axis] - centre[axis]
    }
    return (directions) => {
      kernel().addNarrow(resident(centred), count, directions)
      kernel().addCentred(centre[0], centre[1], centre[2], directions)
    }
  })
}
