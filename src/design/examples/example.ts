import type { DesignInput } from '../document'

export interface Example {
  /** One line on what it shows. */
  summary: string
  design: DesignInput & { name: string }
  /** The id of the view that shows it best, if that is not the 3D view. */
  view?: string
}
