import { WORST_VSWR } from '../../engine/coupling/limits'
import type { FigureRow } from '../figureRows'
import { fixed } from '../wording'
import type { PortReport } from './report'
import type { CouplingResults } from './results'

function portRows({ elements, ohms, vswr, worst, referenceOhms }: PortReport, shown: number): FigureRow[] {
  const [resistance, reactance] = [ohms[2 * shown], ohms[2 * shown + 1]]
  const ratio = vswr[worst] >= WORST_VSWR ? `over ${WORST_VSWR}` : fixed(vswr[worst], 2)
  const several = elements.length > 1
  return [
    {
      label: several ? 'Worst VSWR' : 'VSWR',
      value: several ? `${ratio} (no. ${elements[worst] + 1})` : ratio,
      hint: `Active VSWR against ${referenceOhms} Ω, under the present weights`,
    },
    {
      label: several ? `Impedance (no. ${elements[shown] + 1})` : 'Impedance',
      value: `${fixed(resistance, 1)} ${reactance < 0 ? '−' : '+'} j${fixed(Math.abs(reactance), 1)} Ω`,
      hint: 'Active impedance of the selected element, or else of the central one',
    },
  ]
}

function gainRows({ realisedGainDbi, report }: CouplingResults): FigureRow[] {
  if (realisedGainDbi === undefined) return []
  const estimate = report.gainFactor === undefined
  return [
    {
      label: 'Realised gain',
      value: `${estimate ? 'about ' : ''}${fixed(realisedGainDbi, 2)} dBi`,
      hint: estimate ? 'The directivity, less the mismatch' : 'At the peak, over the power sent to the ports',
    },
  ]
}

/** The gain and the match, as the page and the report word them. `shown` is the port whose impedance is given. */
export function couplingRows(results: CouplingResults, shown?: number): FigureRow[] {
  const { ports } = results.report
  return [...gainRows(results), ...(ports ? portRows(ports, shown ?? ports.central) : [])]
}
