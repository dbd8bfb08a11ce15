import { SPEED_OF_LIGHT } from '../../engine/units'
import type { Example } from '../examples/example'
import { rowIds } from '../geometry/ids'

const YAGI_HZ = 435e6
const SCANNED_HZ = 1.3e9

/** Along the boom and across it, in wavelengths. The second is fed. */
const YAGI_WIRES = [
  { name: 'Reflector', at: -0.5, length: 0.495 },
  { name: 'Driven', at: -0.28, length: 0.465 },
  { name: 'Director 1', at: -0.16, length: 0.44 },
  { name: 'Director 2', at: 0.06, length: 0.43 },
  { name: 'Director 3', at: 0.34, length: 0.425 },
]

function yagi(): Example {
  const lambda = SPEED_OF_LIGHT / YAGI_HZ
  const ids = rowIds('boom', YAGI_WIRES.length)
  return {
    summary: 'One driven wire and four parasites at 435 MHz: drag a director and watch the match',
    design: {
      name: 'Five-element Yagi',
      settings: { designFrequencyHz: YAGI_HZ },
      elements: YAGI_WIRES.map(({ name, length }) => ({
        id: name,
        name,
        type: 'dipole',
        parameters: { length: length * lambda },
      })),
      geometry: {
        steps: [
          {
            id: 'boom',
            kind: 'table',
            positionM: Float64Array.from(YAGI_WIRES.flatMap(({ at }) => [0, at * lambda, 0])),
            designIds: YAGI_WIRES.map(({ name }) => name),
            designIndex: Uint32Array.from(YAGI_WIRES.keys()),
          },
        ],
      },
      coupling: {
        method: 'wires',
        radiusM: 0.003 * lambda,
        parasites: YAGI_WIRES.flatMap(({ name }, n) => (name === 'Driven' ? [] : [{ id: ids[n] }])),
      },
    },
  }
}

function scannedDipoles(): Example {
  const lambda = SPEED_OF_LIGHT / SCANNED_HZ
  const spacingM = 0.55 * lambda
  return {
    summary: '6 × 6 dipoles over ground, steered to 40°: each element sees its own impedance',
    design: {
      name: 'Scanned dipole array',
      settings: { designFrequencyHz: SCANNED_HZ },
      elements: [
        {
          id: 'dipole',
          name: 'Dipole',
          type: 'dipoleg',
          parameters: { length: 0.465 * lambda, height: 0.22 * lambda },
        },
      ],
      geometry: {
        steps: [{ id: 'grid', kind: 'grid', columns: 6, rows: 6, spacingXM: spacingM, spacingYM: spacingM }],
      },
      beam: { steering: { enabled: true, thetaDeg: 40, phiDeg: 0 } },
      coupling: { method: 'wires', sourceOhms: 50 },
    },
  }
}

export const COUPLING_EXAMPLES: Example[] = [yagi(), scannedDipoles()]
