import { readDesign } from '../../formats/design/file'
import { decodeText } from '../../formats/text'
import { replaceDesign } from '../../store/design'

/** Opens what was dropped on the page or picked with the Open button. */
export async function openFiles(files: File[]): Promise<void> {
  for (const file of files) replaceDesign(readDesign(decodeText(new Uint8Array(await file.arrayBuffer()))))
}
