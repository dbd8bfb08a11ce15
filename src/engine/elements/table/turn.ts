import { toRadians } from '../../units'
import { dot, unitVector, type Direction, type Vec3 } from '../../vector'
import { multiply, rotateVector, rotationY, rotationZ } from '../../geometry/rotation'
import type { PatternTable } from '../types'
import { evenAngles, median, stepsOf, strongestSample, widthOf } from './grid'
import { tableField } from './radiation'

const STEPS_DEG = [2.5, 2, 1, 0.5]

/** Where the strongest sample at the first frequency lies. */
export function peakDirection({ thetaDeg, phiDeg, content, blocks }: PatternTable): Direction {
  const { sample } = strongestSample(blocks[0], widthOf(content))
  const theta = thetaDeg[Math.floor(sample / phiDeg.length)]
  return { theta: toRadians(theta), phi: theta % 180 === 0 ? 0 : toRadians(phiDeg[sample % phiDeg.length]) }
}

/** The same antenna turned so that `boresight` becomes +z. The θ̂ and φ̂ there become x and y. */
export function turnTable(table: PatternTable, boresight: Direction): PatternTable {
  const toOld = multiply(rotationZ(boresight.phi), rotationY(boresight.theta))
  const ownStep = median(stepsOf(table.thetaDeg))
  const step = STEPS_DEG.find((candidate) => candidate <= ownStep) ?? Math.min(...STEPS_DEG)
  const thetaDeg = evenAngles(0, 180, 180 / step + 1)
  const phiDeg = evenAngles(0, 360 - step, 360 / step)
  const width = widthOf(table.content)
  const out = new Float64Array(6)
  const oldAxis = (theta: number, phi: number): Vec3 =>
    rotateVector(toOld, unitVector({ theta: toRadians(theta), phi: toRadians(phi) }))
  const blocks = table.blocks.map((_, block) => {
    const field = tableField(table, table.frequenciesHz[block] ?? 0)
    const values = new Float32Array(thetaDeg.length * phiDeg.length * width)
    let at = 0
    for (const theta of thetaDeg) {
      for (const phi of phiDeg) {
        field(...oldAxis(theta, phi), out)
        if (width === 1) values[at++] = Math.hypot(...out)
        else {
          for (const axis of [oldAxis(theta + 90, phi), oldAxis(90, phi + 90)]) {
            values[at++] = dot(axis, [out[0], out[2], out[4]])
            values[at++] = dot(axis, [out[1], out[3], out[5]])
          }
        }
      }
    }
    return values
  })
  return { ...table, thetaDeg, phiDeg, blocks }
}
