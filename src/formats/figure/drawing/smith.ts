import type { SmithChart } from '../../../design/charts'
import { INKS } from '../colours'
import { type Box, type Point, smithFrame } from '../frames'
import { formatTick } from '../scales'
import { clipped, halo, label, line, type Look, pathPoint, type Shape, shape } from './shapes'
import { drawTraces } from './traces'

/** Resistances and reactances of the grid, over the reference impedance. */
const GRID = [0.2, 0.5, 1, 2, 5]

export function drawSmith(chart: SmithChart, area: Box, look: Look): Shape[] {
  const frame = smithFrame(area, look.em)
  const { centre, radius, toPixel } = frame
  const { grid, axis, faintText, text, paper } = INKS[look.theme]
  const small = { fill: faintText, 'font-size': 0.9 * look.em, ...halo(paper) }
  const ohms = (normalised: number): string => formatTick(Number((normalised * chart.referenceOhms).toPrecision(3)))
  const circle = (at: Point, r: number, stroke: string): Shape =>
    shape('circle', { cx: at[0], cy: at[1], r, fill: 'none', stroke })

  // Constant r is a circle of radius 1/(1 + r) through Γ = 1.
  const resistances = GRID.map((r) => circle(toPixel(r / (1 + r), 0), radius / (1 + r), grid))
  const resistanceLabels = GRID.map((r) => {
    const [x, y] = toPixel((r - 1) / (r + 1), 0)
    return label(ohms(r), [x + 0.2 * look.em, y + 0.8 * look.em], 'start', small)
  })
  // Constant x is an arc of radius 1/|x| from Γ = 1 to the rim at (jx − 1)/(jx + 1).
  const reactances = [...GRID, ...GRID.map((x) => -x)].flatMap((x) => {
    const [re, im] = [(x * x - 1) / (x * x + 1), (2 * x) / (x * x + 1)]
    const r = radius / Math.abs(x)
    const d = `M${pathPoint(toPixel(1, 0))}A${pathPoint([r, r])} 0 0 ${x > 0 ? 1 : 0} ${pathPoint(toPixel(re, im))}`
    const at: Point = [centre[0] + (radius + 2 * look.em) * re, centre[1] - (radius + look.em) * im]
    const name = `${x > 0 ? '+' : '−'}j${ohms(Math.abs(x))}`
    return [shape('path', { d, fill: 'none', stroke: grid }), label(name, at, 'middle', small)]
  })
  const corner: Point = [Math.max(area.left, frame.box.left - 3 * look.em), centre[1] + radius + look.em]
  return [
    ...resistances,
    ...reactances,
    line(toPixel(-1, 0), toPixel(1, 0), { stroke: axis }),
    circle(centre, radius, axis),
    ...resistanceLabels,
    label(`Z₀ = ${ohms(1)} Ω`, corner, 'start', { fill: text }),
    // An active reflection can be larger than 1, so points may lie outside the rim.
    clipped(area, drawTraces(chart.traces, frame, look)),
  ]
}
