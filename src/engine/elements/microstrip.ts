// What the two patches share.
import { toDegrees, toRadians } from '../units'
import type { Vec3 } from '../vector'
import type { Parameter } from './definition'
import { closed, lineAlongX, rectangle } from './shapes'
import type { Outline } from './types'

export const PERMITTIVITY: Omit<Parameter, 'name'> = { label: 'Permittivity', unit: '', min: 1, max: 1000, default: 1 }

/** The board that a patch is sized on unless another is given: a common PTFE laminate, 0.02 λ thick. */
export const USUAL_BOARD = { permittivity: 2.2, heightWavelengths: 0.02 }

/** The roll-off is at half its height this far above the horizon. */
export const EDGE_WIDTH = toRadians(2)
const EDGE_FLOOR = 0.001
const BOARD_MARGIN = 1.2

/** edge = 1/(1 + 1/((0.5 (θ − 90°))² + 0.001)), which stands in for a finite ground plane. */
export function edge(w: number): number {
  const q = (0.5 * toDegrees(Math.asin(Math.min(w, 1)))) ** 2 + EDGE_FLOOR
  return q / (1 + q)
}

/** A patch of the given extent, lying `height` above the edge of its board. */
export function onBoard(patch: Vec3[], length: number, width: number, height: number): Outline {
  const board = rectangle(BOARD_MARGIN * length, BOARD_MARGIN * width, 0)
  return { faces: [patch], wires: [closed(board), closed(patch), lineAlongX(length, height)] }
}
