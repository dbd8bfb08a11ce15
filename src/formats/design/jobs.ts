import type { Design } from '../../design/document'
import { writeDesign } from './file'
import { readLink, writeLink } from './link'

export const designJobs = {
  designFile: (design: Design): Blob => new Blob([writeDesign(design), '\n'], { type: 'application/json' }),
  designLink: writeLink,
  linkedDesign: (_open: Design, fragment: string): Promise<Design> => readLink(fragment),
}
