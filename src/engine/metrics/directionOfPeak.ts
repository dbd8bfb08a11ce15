import { directionOfDegrees, type Direction } from '../vector'
import type { Figures } from './types'

export const directionOfPeak = ({ peakThetaDeg, peakPhiDeg }: Figures): Direction =>
  directionOfDegrees({ thetaDeg: peakThetaDeg, phiDeg: peakPhiDeg })
