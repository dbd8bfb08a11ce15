import { InputError } from '../../../engine/errors'
import { currentDesign } from '../../../store/design'
import { notify } from '../../../store/messages'
import { finalResults, useResults } from '../../../store/results'
import { runTask } from '../../../store/tasks'
import { runJob } from '../../../workers/jobs'
import { download, fileName } from '../../kit/download'
import { type ChartFormat, saveChart } from '../chartFiles'
import type { ChartKind } from './ScaleFields'

export function saveCutChart(kind: ChartKind, format: ChartFormat): Promise<void> {
  return runTask('Exporting the cuts', async () => {
    const { pattern, problem } = await finalResults()
    if (!pattern) throw new InputError(problem ?? 'There is no pattern to export.')
    await saveChart(pattern.cuts[kind], format)
  })
}

export function saveCuts(): Promise<void> {
  return runTask('Exporting the cuts', async (options) => {
    download(fileName('cuts', 'csv'), await runJob('cutsCsv', currentDesign(), null, options))
  })
}

export function saveSphere(): Promise<void> {
  return runTask('Exporting the sphere', async (options) => {
    const design = currentDesign()
    const stepDeg = design.views.cuts.sphereStepDeg
    download(fileName('sphere', 'csv'), await runJob('sphereCsv', design, stepDeg, options))
    const figures = useResults.getState().pattern?.analysis.figures
    if ([figures?.beamwidthThetaDeg, figures?.beamwidthPhiDeg].some((width) => width && width < 2 * stepDeg)) {
      notify(
        'info',
        `The sphere was saved in steps of ${stepDeg}°, which is coarse for this beam. The step is set in the Cuts view.`,
      )
    }
  })
}
