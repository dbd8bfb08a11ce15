import type { RootState } from '@react-three/fiber'
import { InputError } from '../../../engine/errors'
import { INKS } from '../../../formats/figure/colours'
import { contentMarks, keyMarks, viewportFor } from '../marks/contentMarks'
import { CHARACTER_WIDTH, text } from '../marks/marks'
import { paintMarks } from '../marks/paintMarks'
import { createSolidsRoot } from '../solids/root'
import { Solids } from '../solids/Solids'
import { aimCamera, createCamera, hasWebgl, NO_WEBGL } from '../solids/webgl'
import type { Content } from './content'
import { projectionOf, type Camera, type Projection } from './projection'

/** In the units of the text's sizes. The file has `PIXEL_RATIO` times as many pixels each way. */
const PAGE = { width: 800, height: 620, heading: 58 }
const PIXEL_RATIO = 2.5
const TITLE_SIZE = 17

async function paintSolids(
  context: OffscreenCanvasRenderingContext2D,
  content: Content,
  projection: Projection,
): Promise<void> {
  const { width, height } = projection
  const canvas = document.createElement('canvas')
  const root = createSolidsRoot(canvas)
  const camera = createCamera()
  aimCamera(camera, projection)
  try {
    const { gl, scene } = await new Promise<RootState>((onCreated, reject) => {
      const size = { width, height, left: 0, top: 0 }
      root
        .configure({ camera, size, dpr: PIXEL_RATIO, flat: true, frameloop: 'never', onCreated })
        .then(() => root.render(<Solids content={content} theme="light" pictureRadius={projection.radius} />), reject)
    })
    gl.render(scene, camera)
    context.drawImage(canvas, 0, 0, width, height)
  } finally {
    root.unmount()
  }
}

/** A PNG for a report, on white whatever the theme. It is drawn afresh, so the view need not be on screen. */
export async function picturePng(content: Content, camera: Camera, title: string, subtitle = ''): Promise<Blob> {
  if (!hasWebgl()) throw new InputError(NO_WEBGL)
  const { width, height, heading } = PAGE
  const canvas = new OffscreenCanvas(width * PIXEL_RATIO, height * PIXEL_RATIO)
  const context = canvas.getContext('2d')!
  const viewport = viewportFor(content, width, height, heading)
  const projection = projectionOf(camera, content.hull, viewport)
  const { under, over } = contentMarks(content, projection)
  const { fontFamily } = getComputedStyle(document.body)
  const fitted = (line: string, size: number): number => Math.min(size, width / (CHARACTER_WIDTH * line.length))

  context.scale(PIXEL_RATIO, PIXEL_RATIO)
  context.fillStyle = INKS.light.paper
  context.fillRect(0, 0, width, height)
  paintMarks(context, under, INKS.light, fontFamily)
  await paintSolids(context, content, projection)
  paintMarks(context, over, INKS.light, fontFamily)
  context.fillRect(0, 0, width, heading)
  const headings = [
    text([width / 2, 24], title, { ink: 'text', size: fitted(title, TITLE_SIZE), bold: true }),
    text([width / 2, 45], subtitle, { size: fitted(subtitle, 12) }),
  ]
  paintMarks(context, [...headings, ...keyMarks(content, viewport, 'light')], INKS.light, fontFamily)
  return canvas.convertToBlob({ type: 'image/png' })
}
