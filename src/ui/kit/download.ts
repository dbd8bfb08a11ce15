import { currentDesign } from '../../store/design'

const RELEASE_AFTER_MS = 60_000
const MAX_STEM_LENGTH = 80

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, MAX_STEM_LENGTH)
    .replace(/^-|-$/g, '')

/** The open design's name, then `part`: `patch-panel-cuts.csv`. */
export function fileName(part: string, extension: string): string {
  return `${[slug(currentDesign().name) || 'design', slug(part)].filter(Boolean).join('-')}.${extension}`
}

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS)
}

/** Asks for files. Resolves with none if the user thinks better of it. */
export function pickFiles(accept = ''): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept })
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}
