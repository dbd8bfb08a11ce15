import type { Feature } from '../kit/feature'

export const tableFeature: Feature = {
  tips: [
    { how: 'Type, or Enter, in the table', does: 'Edit the cell. Ctrl+Enter fills the selected rows' },
    { how: 'Ctrl+C, Ctrl+V in the table', does: 'Copy to and paste from a spreadsheet' },
  ],
}
