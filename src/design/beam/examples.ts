import type { DesignInput } from '../document'
import { tuned, type Example } from '../examples/example'
import { SHAPING_VIEW } from './labels'
import { boundsFrom } from './presets'

/** Patches at a frequency, on a square lattice of so many wavelengths. */
function patches(frequencyHz: number, columns: number, rows: number, pitch = 0.5): Omit<DesignInput, 'name'> {
  const { λ, ...parts } = tuned('patchr', frequencyHz)
  return {
    ...parts,
    geometry: { steps: [{ id: 'grid', kind: 'grid', columns, rows, spacingXM: pitch * λ, spacingYM: pitch * λ }] },
  }
}

const { λ: cylinderλ, ...cylinderParts } = tuned('patchr', 3e9)

export const BEAM_EXAMPLES: Example[] = [
  {
    summary: 'A narrow and a wide null, and what 6-bit phase shifters leave of them',
    design: {
      name: 'Nulls on two interferers',
      ...patches(3.5e9, 12, 8),
      beam: { steering: { enabled: true, thetaDeg: 10 }, nulls: [{ thetaDeg: -28 }, { thetaDeg: 42, widthDeg: 6 }] },
      hardware: { phaseBits: 6 },
    },
  },
  {
    summary: 'Weights solved to keep a radar’s elevation pattern between two bounds',
    view: SHAPING_VIEW,
    design: {
      name: 'Cosecant-squared mask',
      ...patches(2.8e9, 32, 2),
      beam: {
        shape: 'mask',
        mask: boundsFrom(
          { kind: 'cosecant', fromDeg: 6, toDeg: 40, rippleDb: 2, sidelobeDb: 30, transitionDeg: 8 },
          { lobeDeg: 3.6, reachDeg: 90 },
        ),
      },
    },
  },
  {
    summary: 'Sidelobes held 25 dB down over the whole sphere, where no taper fits',
    design: {
      name: 'Cylinder under a sidelobe ceiling',
      ...cylinderParts,
      geometry: {
        steps: [
          {
            id: 'drum',
            kind: 'cylinder',
            perRing: 24,
            rings: 6,
            spacingM: cylinderλ / 2,
            ringSpacingM: cylinderλ / 2,
          },
        ],
      },
      beam: { steering: { enabled: true, thetaDeg: 90, sectorDeg: 90 }, shape: 'ceiling' },
    },
  },
  {
    summary: 'Sixteen tiles of 4 × 4, steered by tile, and their quantisation lobes',
    design: {
      name: 'Subarrays',
      ...patches(10e9, 16, 16),
      beam: { steering: { enabled: true, thetaDeg: 7 } },
      hardware: { subarrays: { grouping: 'tiles', columns: 4, rows: 4 } },
      views: { scene: { elementColour: 'subarray' } },
    },
  },
  {
    summary: 'Delay between tiles holds the beam at 45°, 10 % above the design frequency',
    design: {
      name: 'Wideband steering',
      ...patches(10e9, 32, 4, 0.48),
      settings: { designFrequencyHz: 10e9, analysisFrequencyHz: 11e9 },
      beam: { steering: { enabled: true, thetaDeg: 45 }, taper: { type: 'taylor', along: 'x' } },
      hardware: {
        subarrays: { grouping: 'tiles', columns: 2, rows: 4, weightAt: 'element', steerAt: 'both', shifter: 'delay' },
      },
    },
  },
]
