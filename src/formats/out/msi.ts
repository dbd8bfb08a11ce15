import { directiveField } from '../../design/cuts/compute'
import type { Design } from '../../design/document'
import type { Report, Solved } from '../../design/stages'
import { directionsOf } from '../../engine/field/directions'
import { powerAt } from '../../engine/field/polarisation'
import { inverse, rotateVector, type Rotation } from '../../engine/geometry/rotation'
import { directionOfPeak } from '../../engine/metrics/directionOfPeak'
import { powerToDb, toRadians } from '../../engine/units'
import { directionOf, unitVector } from '../../engine/vector'
import { plainLine, type Exported } from './exported'
import { solveFarField } from './farField'

const ROWS = 360
const MOST_LOSS_DB = 99.99
/** A cut in whole degrees cannot hold a beam narrower than this. */
const NARROWEST_BEAM_DEG = 2

/** Where the mast's forward, left and up lie on the design's axes. */
const UPRIGHT: Rotation = [1, 0, 0, 0, 1, 0, 0, 0, 1]
const STOOD_UP: Rotation = [0, 0, 1, 1, 0, 0, 0, 1, 0]

/** A panel that faces +z is stood up, however far it is scanned. So is anything whose beam is nearer z than the horizon. */
function facesUp({ resolved: { array }, analysis: { figures } }: Solved): boolean {
  const isPanel =
    array.designs.every(({ type }) => !['iso', 'dipole', 'interp'].includes(type)) &&
    array.rotation.every((value, at) => at % 9 !== 8 || value > 0.5)
  return isPanel || Math.abs(figures.peakThetaDeg - 90) > 45
}

/** The horizontal and vertical cuts through the peak, as loss from it. Horizontal runs clockwise, and vertical downward. */
export function exportMsi(design: Design, report: Report): Exported {
  const solved = solveFarField(design, report)
  const { directivityDbi, beamwidthThetaDeg, beamwidthPhiDeg } = solved.analysis.figures
  const mast = facesUp(solved) ? STOOD_UP : UPRIGHT
  const peak = directionOf(rotateVector(inverse(mast), unitVector(directionOfPeak(solved.analysis.figures))))
  // The vertical cut's 0° is on the front side, even for a beam that points backward.
  const cut = (name: string, towards: (angle: number) => { theta: number; phi: number }): string[] => {
    const directions = Array.from({ length: ROWS }, (_, row) =>
      directionOf(rotateVector(mast, unitVector(towards(toRadians(row))))),
    )
    const field = directiveField(solved, directionsOf(directions), 'exact')
    const lossAt = (row: number): number =>
      Math.min(MOST_LOSS_DB, Math.max(0, directivityDbi - powerToDb(powerAt(field, row))))
    return [`${name} ${ROWS}`, ...directions.map((_, row) => `${row} ${lossAt(row).toFixed(2)}`)]
  }
  const frontPhi = Math.abs(peak.phi) > Math.PI / 2 ? peak.phi + Math.PI : peak.phi
  const axes = mast === STOOD_UP ? '+z is forward and +y is up' : '+x is forward and +z is up'
  const gainDbi = directivityDbi + powerToDb(design.hardware.efficiencyPercent / 100)
  const lines = [
    `NAME ${plainLine(design.name) || 'Array'}`,
    'MAKE Beamwright',
    `FREQUENCY ${Number((solved.resolved.conditions.frequencyHz / 1e6).toFixed(9))}`,
    `GAIN ${gainDbi.toFixed(2)} dBi`,
    'TILT ELECTRICAL',
    `COMMENT Cuts through the peak; the design's ${axes}`,
    ...cut('HORIZONTAL', (angle) => ({ theta: peak.theta, phi: -angle })),
    ...cut('VERTICAL', (angle) => ({ theta: Math.PI / 2 + angle, phi: frontPhi })),
  ]
  const narrow = Math.min(beamwidthThetaDeg ?? Infinity, beamwidthPhiDeg ?? Infinity) < NARROWEST_BEAM_DEG
  return {
    text: `${lines.join('\r\n')}\r\n`,
    remark: `In the MSI file, the design’s ${axes}.${narrow ? ' Its 1° steps are coarse for this beam.' : ''}`,
  }
}
