import { beamFigures } from '../../design/beam/figures'
import { couplingRows } from '../../design/coupling/figureRows'
import { couplingLabel } from '../../design/coupling/report'
import { figureRows } from '../../design/figureRows'
import { counted, dotted, fixed, formatFrequency } from '../../design/wording'
import { InputError } from '../../engine/errors'
import { writeReport } from '../../formats/out/report'
import { finalResults } from '../../store/results'
import type { JobOptions } from '../../workers/jobs'
import { scenePng } from '../scene/scenePng'
import { inputFacts } from './reportInputs'

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.addEventListener('load', () => resolve(String(reader.result)))
    reader.addEventListener('error', () => reject(reader.error))
    reader.readAsDataURL(blob)
  })
}

/** Undefined without WebGL, when the report goes without it. */
async function picture(options: JobOptions): Promise<string | undefined> {
  try {
    return await dataUrl(await scenePng(options))
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** The open design's inputs, figures and plots as one page of HTML. */
export async function reportPage(options: JobOptions): Promise<string> {
  const { design, layout, pattern, problem } = await finalResults()
  if (!design || !layout || !pattern) throw new InputError(`There is no pattern to report. ${problem ?? ''}`)
  const { figures } = pattern.analysis
  const facts = [
    counted(layout.array.count, 'element'),
    formatFrequency(layout.conditions.frequencyHz),
    couplingLabel(layout.coupling),
  ]
  const used = design.elements.filter(({ id }) => layout.designIds.includes(id))
  return writeReport({
    title: design.name,
    subtitle: dotted(...facts),
    inputs: inputFacts(design, used, layout.beam),
    figures: [
      { label: 'Directivity', value: `${fixed(figures.directivityDbi, 2)} dBi` },
      ...figureRows(figures, design.settings.sound),
      ...beamFigures(design, pattern.beam),
      ...couplingRows(pattern.coupling),
    ],
    notes: [
      ...[...layout.notices, ...pattern.notices].map(({ text }) => text),
      ...used.flatMap(({ source }) => source?.assumptions ?? []),
    ],
    picture: await picture(options),
    charts: [pattern.cuts.polar, pattern.cuts.cartesian],
  })
}
