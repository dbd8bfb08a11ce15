import { pickFiles } from '../../kit/download'

/** Asks for a pattern file, to take the place of the design with this id or else to be added. */
export async function importPattern(designId?: string): Promise<void> {
  const files = await pickFiles()
  if (files.length === 0) return
  const { openPatternFiles } = await import('../../files/openFiles')
  await openPatternFiles(files, designId)
}
