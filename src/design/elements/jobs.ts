import { createField } from '../../engine/field/field'
import { evenAngles, gridDirections } from '../../engine/field/directions'
import { powerAt } from '../../engine/field/polarisation'
import { single } from '../../engine/geometry/builders'
import { analyse } from '../../engine/metrics/analyse'
import type { Figures } from '../../engine/metrics/types'
import { powerToDb, toDegrees } from '../../engine/units'
import type { LineChart } from '../charts'
import type { Design } from '../document'
import { analysisConditions } from '../settings'
import { formatFrequency } from '../wording'

/** Half a degree, which shows the beam of a dish up to about a hundred wavelengths across. */
const STEPS = 720
const RANGE_DB = 40
const RING_DB = 10

const PLANES = [
  { plane: 'x-z', name: 'E-plane', phi: 0, dash: 'solid' },
  { plane: 'y-z', name: 'H-plane', phi: Math.PI / 2, dash: 'dashed' },
] as const

export interface ElementPreview {
  chart: LineChart
  figures: Figures
}

/** One element of a design on its own, in the far field: its two principal cuts in dBi, and its figures. */
function elementPreview({ elements, settings }: Design, designId: string): ElementPreview {
  const design = elements.find(({ id }) => id === designId) ?? elements[0]
  const conditions = { ...analysisConditions(settings), range: Infinity }
  const alone = single(design, [0, 0, 0])
  const { figures, meanPower } = analyse(alone, conditions)
  const field = createField(alone, conditions)
  const theta = evenAngles(-Math.PI, Math.PI, STEPS)
  const traces = PLANES.map(({ plane, name, phi, dash }) => {
    // A file's pattern need not be polarised along x, and sound has no E-plane.
    const label = design.type === 'interp' || settings.sound ? `${plane} plane` : `${name} (${plane})`
    const samples = field.at(gridDirections(theta, [phi]), 'exact')
    return { label, dash, x: theta.map(toDegrees), y: theta.map((_, n) => powerToDb(powerAt(samples, n) / meanPower)) }
  })
  const max = RING_DB * Math.floor(figures.directivityDbi / RING_DB + 1)
  const chart: LineChart = {
    kind: 'polar',
    title: `Element pattern: ${design.name}`,
    subtitle: formatFrequency(conditions.frequencyHz),
    x: { label: 'θ', unit: '°', min: -180, max: 180 },
    y: { label: 'Directivity', unit: 'dBi', min: max - RANGE_DB, max, step: RING_DB },
    traces,
  }
  return { chart, figures }
}

export const elementJobs = { elementPreview }
