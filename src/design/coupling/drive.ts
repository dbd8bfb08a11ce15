import type { ElementArray } from '../../engine/array'
import type { Terminals } from '../../engine/coupling/ports'
import type { ComplexVector } from '../../engine/weights/complexWeights'
import type { Notice } from '../stages'

/** What a method of coupling makes of the present weights. Everything is in the order of the elements. */
export interface Drive {
  /** Left out where the pattern is not known to include coupling. */
  radiators?: ElementArray
  feeds?: Terminals & { referenceOhms: ComplexVector }
  /** Given a field that is rE in volts, the watts sent to the ports. */
  incidentWatts?: number
  notices: Notice[]
}
