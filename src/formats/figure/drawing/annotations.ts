import type { LineChart } from '../../../design/charts'
import { INKS, traceColour } from '../colours'
import type { Box, Frame, Point } from '../frames'
import { drawSwatch, SWATCH_EMS } from './legend'
import { halo, label, line, type Look, type Shape, shape } from './shapes'

/** The marked values that are on the scales: lines on a cartesian chart, rings and spokes on a polar one. */
export function drawMarks(chart: LineChart, frame: Frame, { theme, em }: Look): Shape[] {
  const { faintText, paper } = INKS[theme]
  const stroke = { fill: 'none', stroke: faintText, 'stroke-width': 0.8, 'stroke-dasharray': '4 3' }
  const text = { fill: faintText, 'font-size': 0.9 * em, ...halo(paper) }
  const onScale = (chart.marks ?? []).filter(({ y }) => y > frame.y.min && y < frame.y.max)
  const posts = (chart.posts ?? [])
    .filter(({ x }) => chart.kind === 'polar' || (x >= frame.x.min && x <= frame.x.max))
    .flatMap(({ x, label: name, colour }) => {
      const [foot, head] = [frame.toPixel(x, frame.y.min), frame.toPixel(x, frame.y.max)]
      const inwards = (0.7 * em) / Math.hypot(head[0] - foot[0], head[1] - foot[1])
      const at: Point = [head[0] + inwards * (foot[0] - head[0]), head[1] + inwards * (foot[1] - head[1])]
      const ink = traceColour(colour ?? faintText, 0, theme)
      return [line(foot, head, { ...stroke, stroke: ink }), label(name, at, 'middle', { ...text, fill: ink })]
    })
  const levels = onScale.flatMap(({ y, label: name }) => {
    if (chart.kind === 'cartesian') {
      const [from, to] = [frame.toPixel(frame.x.min, y), frame.toPixel(frame.x.max, y)]
      return [line(from, to, stroke), label(name, [to[0] - 0.4 * em, to[1] + 0.8 * em], 'end', text)]
    }
    const [left, right, at] = [-90, 90, -68].map((angleDeg) => frame.toPixel(angleDeg, y))
    const arc = (to: Point): string => `A${(right[0] - left[0]) / 2} ${(right[0] - left[0]) / 2} 0 0 1 ${to.join(' ')}`
    const d = `M${left.join(' ')}${arc(right)}${chart.upperHalf ? '' : arc(left)}`
    return [shape('path', { d, ...stroke }), label(name, [at[0] + 0.4 * em, at[1]], 'start', text)]
  })
  return [...levels, ...posts]
}

/** Notes and rules. Those placed by shares of the frame are kept inside `area`, where they can be seen. */
export function drawNotes(chart: LineChart, frame: Frame, area: Box, look: Look): Shape[] {
  const { text, paper } = INKS[look.theme]
  // The shares of a polar chart are of the oblong around it, which leaves its corners for text.
  const margin = chart.kind === 'polar' ? Math.min(frame.box.width / 4, frame.box.left - area.left) : 0
  const { left, top, width, height } = {
    ...frame.box,
    left: frame.box.left - margin,
    width: frame.box.width + 2 * margin,
  }
  const byShare = ([x, y]: Point): Point => [
    Math.max(area.left, left + x * width),
    Math.max(area.top + look.em / 2, top + (1 - y) * height),
  ]
  const rules = (chart.rules ?? [])
    .filter(({ from, to }) => [...from, ...to].every(Number.isFinite))
    .map(({ from, to, colour }) =>
      line(byShare(from), byShare(to), { stroke: traceColour(colour ?? 'black', 0, look.theme), 'stroke-width': 1.5 }),
    )
  const notes = (chart.notes ?? [])
    .filter(({ x, y }) => Number.isFinite(x + y))
    .flatMap((note) => {
      const [x, y] = note.frame === 'data' ? frame.toPixel(note.x, note.y) : byShare([note.x, note.y])
      const indent = note.swatch ? (SWATCH_EMS + 0.5) * look.em : 0
      const words = label(note.text, [x + indent, y], 'start', { fill: text, ...halo(paper) })
      return note.swatch ? [drawSwatch({ pen: note.swatch, place: 0 }, [x, y], look), words] : [words]
    })
  return [...rules, ...notes]
}
