import { tuned, type Example } from './example'

const { λ, ...hardware } = tuned('patchr', 2.45e9)

/** What a newcomer sees first. */
export const STARTER: Example = {
  summary: '4 × 4 microstrip patches at 2.45 GHz',
  design: {
    name: 'Patch panel',
    ...hardware,
    geometry: { steps: [{ id: 'grid', kind: 'grid', columns: 4, rows: 4, spacingXM: 0.6 * λ, spacingYM: 0.6 * λ }] },
  },
}
