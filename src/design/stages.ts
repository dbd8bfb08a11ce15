// What the stages of `resolve` hand to each other, and to the views.
import type { ElementArray } from '../engine/array'
import type { Conditions } from '../engine/conditions'
import type { Field, SphereGrid } from '../engine/field/types'
import type { Analysis } from '../engine/metrics/types'
import type { CouplingStage } from './coupling/output'
import type { Design } from './document'
import type { Resolved } from './resolve'

/** A sentence for the status line. A warning says what to do about it. */
export interface Notice {
  level: 'info' | 'warning'
  text: string
}

/** One more number for each element, which the table lists and the 3D view can colour by. A NaN is a blank. */
export interface ElementColumn {
  id: string
  label: string
  unit?: string
  values: Float64Array
  scale: 'sequential' | 'cyclic' | 'categories'
}

export type Quality = 'draft' | 'final'

/** Told what is being done, and the share of it that is finished. */
export type Report = (label: string, share: number) => void

export interface ResolveOptions {
  /** `draft` is asked for during a drag, and may cut corners. The default is `final`. */
  quality?: Quality
  report?: Report
}

export interface StageInput extends Required<ResolveOptions> {
  design: Design
  /** What the stage before gave. */
  array: ElementArray
  ids: Float64Array
}

export interface StageOutput {
  columns: ElementColumn[]
  notices: Notice[]
}

/** An element array at the frequency where its pattern is wanted. */
export interface Source {
  radiators: ElementArray
  conditions: Conditions
}

/** A design with its field and figures. */
export interface Solved {
  design: Design
  resolved: Resolved
  field: Field
  analysis: Analysis
  quality: Quality
  /** Couples other weights as this design's own were. */
  couple: CouplingStage
}

/** What the views that follow every edit are made from. */
export interface Displayed extends Solved {
  sphere: SphereGrid
}
