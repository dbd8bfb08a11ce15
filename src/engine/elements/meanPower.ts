import { InputError } from '../errors'
import { compositeRule } from '../maths/gaussLegendre'
import { TWO_PI } from '../units'
import type { Source } from './definition'
import { magnitudeOf } from './radiators'

/** Sixteen Gauss points integrate a panel over which the phase turns by 24 radians to 1e-8. */
const PANEL_POINTS = 16
const PANEL_RADIANS = 24
/** Harmonics that the vector factors add to those of the aperture. */
const SPARE_HARMONICS = 12
const MOST_HARMONICS = 2e5
const MOST_SAMPLES = 1e8

/** Edges of panels in θ. The horizon is one of them, and they crowd towards it where the field rolls off there. */
function panelEdges({ halfSpace, rollOff }: Source, harmonics: number): number[] {
  const horizon = Math.PI / 2
  const panels = Math.ceil((harmonics * horizon) / PANEL_RADIANS)
  const edges = Array.from({ length: (halfSpace ? 1 : 2) * panels + 1 }, (_, panel) => (horizon * panel) / panels)
  for (let gap = rollOff ?? Infinity; gap < horizon / panels; gap *= 3) edges.push(horizon - gap)
  return edges.sort((a, b) => a - b)
}

/**
 * The mean of |g|² over the sphere: Gauss-Legendre in θ and even steps in φ. The power of sources within
 * radius a holds harmonics up to 2ka, so a rule that is sized for those has converged, however large the element.
 */
export function meanPower(source: Source, k: number): number {
  const { physical, radius, symmetry } = source
  const amplitude = physical.kind === 'vector' ? magnitudeOf(physical.field) : physical.amplitude
  const harmonicsOf = (band: number): number => band + 4 * Math.cbrt(band) + SPARE_HARMONICS
  const span = symmetry ? Math.PI / 2 : TWO_PI
  const columnsAt = (sine: number): number =>
    symmetry === 'round' ? 1 : Math.ceil((harmonicsOf(2 * k * radius * sine) * span) / TWO_PI)
  const harmonics = harmonicsOf(2 * k * radius)
  if (harmonics > MOST_HARMONICS || harmonics * columnsAt(1) > MOST_SAMPLES) {
    const size = Math.round((k * radius) / Math.PI).toLocaleString('en')
    throw new InputError(`The element is ${size} wavelengths across, too large to compute. Are its sizes in metres?`)
  }
  const { nodes, weights } = compositeRule(PANEL_POINTS, panelEdges(source, harmonics))
  let sum = 0
  for (let row = 0; row < nodes.length; row++) {
    const [sine, cosine] = [Math.sin(nodes[row]), Math.cos(nodes[row])]
    const columns = columnsAt(sine)
    let ring = 0
    for (let column = 0; column < columns; column++) {
      const phi = (span * (column + 0.5)) / columns
      ring += amplitude(sine * Math.cos(phi), sine * Math.sin(phi), cosine) ** 2
    }
    sum += (weights[row] * sine * ring) / columns
  }
  return sum / 2
}
