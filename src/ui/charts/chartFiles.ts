import type { Chart } from '../../design/charts'
import { figureToCsv } from '../../formats/figure/csv'
import { chartToSvg } from '../../formats/figure/svg'
import { download, fileName } from '../kit/download'

/** Makes the 880 px drawing 2,200 px wide. */
const PNG_SCALE = 2.5

async function chartToPng(chart: Chart): Promise<Blob> {
  const image = new Image()
  image.src = `data:image/svg+xml,${encodeURIComponent(chartToSvg(chart))}`
  await image.decode()
  const canvas = new OffscreenCanvas(Math.round(PNG_SCALE * image.width), Math.round(PNG_SCALE * image.height))
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob({ type: 'image/png' })
}

const WRITERS = { png: chartToPng, svg: chartToSvg, csv: figureToCsv }

export type ChartFormat = keyof typeof WRITERS

export async function saveChart(chart: Chart, format: ChartFormat): Promise<void> {
  download(fileName(chart.title, format), await WRITERS[format](chart))
}
