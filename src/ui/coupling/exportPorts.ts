import { currentDesign } from '../../store/design'
import { runTask } from '../../store/tasks'
import { runJob } from '../../workers/jobs'
import { download, fileName } from '../kit/download'

/** Over ±`spanPercent`, or at the analysis frequency alone if that is null. */
export function exportTouchstone(spanPercent: number | null): Promise<void> {
  return runTask('Exporting the S-matrix', async (options) => {
    const { text, extension } = await runJob('writeTouchstone', currentDesign(), spanPercent, options)
    download(fileName('', extension), text)
  })
}

export function exportEmbedded(): Promise<void> {
  return runTask('Exporting the embedded patterns', async (options) => {
    download(fileName('embedded', 'zip'), await runJob('writeEmbedded', currentDesign(), null, options))
  })
}
