import type { Example } from '../examples/example'

export const COUPLING_EXAMPLES: Example[] = []
