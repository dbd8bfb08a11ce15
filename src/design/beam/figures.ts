import type { Design } from '../document'
import type { FigureRow } from '../figureRows'
import { fixed, significant } from '../wording'
import { describeCompliance, describeDepth } from './labels'
import type { BeamResults } from './results'

/** The figures of whatever is in use, in words, for the page and for reports. */
export function beamFigures({ hardware, settings }: Design, results: BeamResults): FigureRow[] {
  const { gainDbi, eirpDbw, compliance, monopulse } = results
  const depths = results.nullDepthsDb.filter((depth) => depth !== null)
  const rows: (FigureRow | false | undefined)[] = [
    (eirpDbw !== null || hardware.efficiencyPercent < 100) && {
      label: 'Gain',
      value: `${fixed(gainDbi, 2)} dBi`,
      hint: 'Directivity times efficiency',
    },
    eirpDbw !== null && {
      label: settings.sound ? 'Isotropic power' : 'EIRP',
      value: `${fixed(eirpDbw, 2)} dBW`,
      hint: `Input power times gain: ${fixed(eirpDbw + 30, 2)} dBm`,
    },
    depths.length > 0 && {
      label: depths.length > 1 ? 'Shallowest null' : 'Null depth',
      value: describeDepth(Math.max(...depths)),
      hint: 'Relative to the peak, with the hardware as it is set',
    },
    compliance && {
      label: 'Mask',
      value: compliance.met ? 'met' : `missed by ${fixed(compliance.excessDb, 2)} dB`,
      hint: describeCompliance(compliance),
    },
    monopulse && {
      label: 'Monopulse slope',
      value: `${significant(monopulse.slopePerDeg, 3)} per °`,
      hint: 'How fast the difference over the sum grows off the axis',
    },
  ]
  return rows.flatMap((row) => row || [])
}
