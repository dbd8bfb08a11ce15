import { compositeRule } from '../maths/gaussLegendre'
import { dbToAmplitude, toRadians } from '../units'
import { defineElement } from './definition'
import { across, vector, writeCurrent } from './radiators'
import { closed, lineAlongX, rectangle } from './shapes'

/** The beam is a Gaussian, whose spectrum has died away at this harmonic times the beamwidth in radians. */
const SPECTRUM_WIDTH = 7
/** The pattern has kinks where its limits set in, so it is integrated on many short panels. */
const PANELS = 90
const PANEL_POINTS = 4

const beamwidth = { unit: '°', min: 2, max: 360, default: 65 } as const
const limit = { unit: 'dB', min: 0, max: 100, default: 30 } as const

/**
 * 3GPP TR 38.901, table 7.3-1, with its vertical along local x and its boresight along local z:
 * loss = min(min(12 (el/θ₃)², SLAᵥ) + 12 (az/φ₃)², Aₘₐₓ) dB, vertically polarised.
 */
export const sector = defineElement({
  label: '3GPP sector',
  summary: 'The base-station element of 3GPP TR 38.901. Its vertical, and its polarisation, lie along local x.',
  code: 14,
  parameters: {
    verticalBeamwidthDeg: { label: 'Vertical beamwidth', ...beamwidth },
    horizontalBeamwidthDeg: { label: 'Horizontal beamwidth', ...beamwidth },
    sidelobeDb: { label: 'Vertical sidelobe limit', ...limit },
    frontToBackDb: { label: 'Front-to-back', ...limit },
  },
  source: ({ verticalBeamwidthDeg, horizontalBeamwidthDeg, sidelobeDb, frontToBackDb }, { k }) => {
    const [vertical, horizontal] = [verticalBeamwidthDeg, horizontalBeamwidthDeg].map(toRadians)
    const amplitude = (elevation: number, azimuth: number): number => {
      const lossDb = Math.min(12 * (elevation / vertical) ** 2, sidelobeDb) + 12 * (azimuth / horizontal) ** 2
      return dbToAmplitude(-Math.min(lossDb, frontToBackDb))
    }
    const meanPower = (): number => {
      const edges = Array.from({ length: PANELS + 1 }, (_, panel) => (Math.PI * panel) / PANELS)
      const { nodes, weights } = compositeRule(PANEL_POINTS, edges)
      let sum = 0
      for (const [i, doubled] of nodes.entries()) {
        const ring = nodes.reduce((total, azimuth, j) => total + weights[j] * amplitude(doubled / 2, azimuth) ** 2, 0)
        sum += (weights[i] / 2) * Math.cos(doubled / 2) * ring
      }
      return sum / Math.PI
    }
    return {
      physical: vector((u, v, w, out) => {
        const level = across(v, w)
        // Straight up or down there is no azimuth, so the limit from the front is taken.
        if (level === 0) out.fill(0)[4] = -u * amplitude(Math.PI / 2, 0)
        else writeCurrent(amplitude(Math.atan2(u, level), Math.atan2(v, w)) / level, u, v, w, out)
      }),
      halfSpace: false,
      radius: SPECTRUM_WIDTH / (k * Math.min(vertical, horizontal)),
      meanPower,
    }
  },
  outline: (_, wavelength) => {
    const panel = rectangle(0.42 * wavelength, 0.3 * wavelength, 0)
    return { faces: [panel], wires: [closed(panel), lineAlongX(0.3 * wavelength, 0.05 * wavelength)] }
  },
})
