import { directiveField } from '../../design/cuts/compute'
import type { Design } from '../../design/document'
import { solve } from '../../design/solve'
import type { Report, Solved } from '../../design/stages'
import { significant } from '../../design/wording'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { voltsForGain, writeFfd, writeFfs, type FarField } from '../patterns/write'
import type { Exported } from './exported'

const STEPS_DEG = [5, 2, 1, 0.5, 0.25]
/** So many samples across the beam let a reader's spline follow the sidelobes too. */
const SAMPLES_A_BEAMWIDTH = 4
const RADIATED_WATTS = 1
const ROWS_A_BAND = 16

/** Other tools expect the true far field, whatever range the design is viewed at. */
export function solveFarField(design: Design, report: Report): Solved {
  const { settings } = design
  return solve(settings.rangeM === null ? design : { ...design, settings: { ...settings, rangeM: null } }, { report })
}

function sampleSphere(solved: Solved, stepDeg: number, report: Report): FarField {
  const [theta, phi] = [evenAngles(0, Math.PI, 180 / stepDeg), evenAngles(0, 2 * Math.PI, 360 / stepDeg)]
  const field = new Float64Array(4 * theta.length * phi.length)
  const volts = voltsForGain(RADIATED_WATTS)
  for (let row = 0; row < theta.length; row += ROWS_A_BAND) {
    report('Summing the sphere', row / theta.length)
    const band = directiveField(solved, gridDirections(theta.subarray(row, row + ROWS_A_BAND), phi), 'exact')
    field.set(
      band.map((value) => volts * value),
      4 * row * phi.length,
    )
  }
  return { frequencyHz: solved.resolved.conditions.frequencyHz, thetaCount: theta.length, phiCount: phi.length, field }
}

/** The whole pattern for 1 W radiated, at the design's step for spheres, or a finer one if the beam needs it. */
export function exportFarField(design: Design, format: 'ffd' | 'ffs', report: Report): Exported {
  const solved = solveFarField(design, report)
  const { beamwidthThetaDeg, beamwidthPhiDeg } = solved.analysis.figures
  const wanted = Math.min(beamwidthThetaDeg ?? Infinity, beamwidthPhiDeg ?? Infinity) / SAMPLES_A_BEAMWIDTH
  const stepDeg =
    STEPS_DEG.find((step) => step <= Math.min(wanted, design.views.cuts.sphereStepDeg)) ?? Math.min(...STEPS_DEG)
  const sphere = sampleSphere(solved, stepDeg, report)
  const width = significant(wanted * SAMPLES_A_BEAMWIDTH, 2)
  return {
    text: format === 'ffd' ? writeFfd([sphere]) : writeFfs(sphere, RADIATED_WATTS),
    remark:
      stepDeg > wanted
        ? `The file’s step of ${stepDeg}° is coarse for a beam ${width}° wide, so a reader may miss its peak.`
        : undefined,
  }
}
