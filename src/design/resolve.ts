import { resolveCoupling } from './coupling/resolve'
import type { Design } from './document'
import { runStages, type Resolved } from './pipeline'
import type { ResolveOptions } from './stages'

export type { Resolved }

/** Geometry, then the beam and its hardware, then coupling. */
export const resolve = (design: Design, options?: ResolveOptions): Resolved =>
  runStages(design, resolveCoupling, options)
