import type { Example } from '../examples/example'

export const BEAM_EXAMPLES: Example[] = []
