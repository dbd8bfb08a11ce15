import { beamformerSettings } from '../../design/beam/beamformerSettings'
import type { Hardware } from '../../design/beam/schema'
import type { Design } from '../../design/document'
import { phaseSign } from '../../design/settings'
import { TWO_PI } from '../../engine/units'
import type { Weights } from '../../engine/weights/complexWeights'
import { largestMagnitude } from '../../engine/weights/window'
import { toCsv, type Cell } from '../csv'
import type { Exported } from './exported'

interface Column {
  header: string
  cell(channel: number): Cell
}

const DECIMALS = 6
const PICOSECOND = 1e-12

const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0

/** Code 0 is the least attenuation, which the strongest channel has. One that is off takes the last code. */
function attenuatorColumns({ amplitude }: Weights, { attenuatorBits: bits, attenuatorStepDb }: Hardware): Column[] {
  const peak = largestMagnitude(amplitude)
  const lossDb = (n: number): number => (amplitude[n] ? 20 * Math.log10(peak / Math.abs(amplitude[n])) : Infinity)
  const code =
    bits === null
      ? []
      : [
          {
            header: 'attenuator_code',
            cell: (n: number) => Math.min(2 ** bits - 1, Math.round(lossDb(n) / attenuatorStepDb)),
          },
        ]
  return [
    { header: 'enabled', cell: (n) => (amplitude[n] ? 1 : 0) },
    ...code,
    { header: 'attenuation_db', cell: (n) => rounded(lossDb(n)) },
  ]
}

/** A code counts steps of 360°/2^bits: of phase in the design's sense, or of delay after the earliest channel. */
function shifterColumns({ phase }: Weights, shifter: Hardware['shifter'], { hardware, settings }: Design): Column[] {
  const states = hardware.phaseBits === null ? undefined : 2 ** hardware.phaseBits
  if (shifter === 'delay') {
    const earliest = phase.reduce((most, advance) => Math.max(most, advance), -Infinity)
    const periods = (n: number): number => (earliest - phase[n]) / TWO_PI
    const code = states ? [{ header: 'delay_code', cell: (n: number) => Math.round(periods(n) * states) }] : []
    return [...code, { header: 'delay_ps', cell: (n) => rounded(periods(n) / settings.designFrequencyHz / PICOSECOND) }]
  }
  const turns = (n: number): number => {
    const all = (phaseSign(settings) * phase[n]) / TWO_PI
    return all - Math.floor(all)
  }
  const code = states ? [{ header: 'phase_code', cell: (n: number) => Math.round(turns(n) * states) % states }] : []
  return [...code, { header: `phase_${settings.phaseSense}_deg`, cell: (n) => rounded(360 * turns(n)) % 360 }]
}

/** What to set each attenuator and shifter to, a row an element. A subarray's settings repeat on its elements' rows. */
export function exportBeamformerTable(design: Design): Exported {
  const { hardware } = design
  const { element, subarray, subarrayOf } = beamformerSettings(design)
  const stage = (weights: Weights | null, shifter: Hardware['shifter']): Column[] =>
    weights ? [...attenuatorColumns(weights, hardware), ...shifterColumns(weights, shifter, design)] : []
  const columns: Column[] = [{ header: 'element', cell: (n) => n + 1 }, ...stage(element, hardware.shifter)]
  if (subarrayOf) {
    columns.push({ header: 'subarray', cell: (n) => subarrayOf[n] + 1 })
    for (const { header, cell } of stage(subarray, hardware.subarrays.shifter)) {
      columns.push({ header: `subarray_${header}`, cell: (n) => cell(subarrayOf[n]) })
    }
  }
  const rows = Array.from({ length: (subarrayOf ?? element?.phase)?.length ?? 0 }, (_, n) =>
    columns.map(({ cell }) => cell(n)),
  )
  const continuous = [hardware.attenuatorBits === null && 'attenuator', hardware.phaseBits === null && 'phase'].filter(
    Boolean,
  )
  return {
    text: toCsv([columns.map(({ header }) => header), ...rows]),
    remark:
      continuous.length > 0
        ? `The table has no ${continuous.join(' or ')} codes. For those, set the bits under Hardware.`
        : undefined,
  }
}
