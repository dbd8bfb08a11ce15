import type { Inks } from '../../../formats/figure/colours'
import { colourOf, HALO_WIDTH, type Mark, type RampMark, type TextMark } from './marks'

function paintRamp(context: OffscreenCanvasRenderingContext2D, { at: [x, y], width, height, stops }: RampMark): void {
  const gradient = context.createLinearGradient(0, y + height, 0, y)
  stops.forEach((colour, n) => gradient.addColorStop(n / (stops.length - 1), colour))
  context.fillStyle = gradient
  context.fillRect(x, y, width, height)
}

function paintText(context: OffscreenCanvasRenderingContext2D, mark: TextMark, inks: Inks, fontFamily: string): void {
  context.translate(...mark.at)
  if (mark.upright) context.rotate(-Math.PI / 2)
  context.font = `${mark.bold ? 600 : 400} ${mark.size}px ${fontFamily}`
  context.textAlign = mark.anchor === 'middle' ? 'center' : mark.anchor
  context.textBaseline = 'middle'
  context.lineJoin = 'round'
  context.lineWidth = HALO_WIDTH
  context.strokeStyle = inks.paper
  context.strokeText(mark.text, 0, 0)
  context.fillStyle = colourOf(mark.ink, inks)
  context.fillText(mark.text, 0, 0)
}

export function paintMarks(
  context: OffscreenCanvasRenderingContext2D,
  marks: Mark[],
  inks: Inks,
  fontFamily: string,
): void {
  for (const mark of marks) {
    context.save()
    if (mark.kind === 'ramp') paintRamp(context, mark)
    else if (mark.kind === 'text') paintText(context, mark, inks, fontFamily)
    else {
      context.strokeStyle = colourOf(mark.ink, inks)
      context.lineWidth = mark.width
      context.setLineDash(mark.dash ?? [])
      context.stroke(new Path2D(mark.path))
    }
    context.restore()
  }
}
