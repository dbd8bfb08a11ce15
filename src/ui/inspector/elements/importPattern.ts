import { pickFiles } from '../../kit/download'

/** Asks for a pattern file, to take the place of the design with this id or else to be added. */
export async function importPattern(_designId?: string): Promise<void> {
  const files = await pickFiles()
  const { openFiles } = await import('../../files/openFiles')
  await openFiles(files)
}
