import { InputError } from '../errors'
import { TWO_PI } from '../units'
import type { Vec3 } from '../vector'
import { choice, defineElement, metres } from './definition'
import { across, vector } from './radiators'
import { circle } from './shapes'
import { HELIX_PITCH_ANGLE, sizeHelix } from './sizing'

const USUAL_TURNS = 6
/** Raises the far sidelobes towards measured ones: by 15 dB at θ = 180°. */
const SIDELOBE_LIFT = 10 ** 0.75 - 1
/** Where sin(ψ/2) is smaller than this, the ratio of sines is replaced by its limit. */
const AT_GRATING_LOBE = 1e-8
const POINTS_PER_TURN = 16
const MOST_TURNS_DRAWN = 40
const GROUND_RADII = 1.6

/**
 * An end-fire line of N turns: g = H e^{−jφ} (1, −j)/√2 when right-handed, with ψ = kS(1 − w) + π/N and
 * H = sin(π/2N) w sin(Nψ/2)/sin(ψ/2) · (1 + (10^0.75 − 1)(θ/π)²).
 */
export const helix = defineElement({
  label: 'Helix',
  summary: 'An axial-mode helix on a ground plane, circularly polarised.',
  code: 5,
  parameters: {
    turns: { label: 'Turns', unit: '', min: 1, max: 1000, default: USUAL_TURNS },
    spacing: metres('Turn spacing', 0.27),
    hand: choice('Hand', [1, 'Right-handed'], [-1, 'Left-handed']),
  },
  sized: (wave) => sizeHelix(USUAL_TURNS, wave),
  source: ({ turns, spacing, hand }, { k }) => {
    if (!Number.isInteger(turns) && k * spacing + Math.PI / turns >= TWO_PI) {
      throw new InputError('A helix whose turns are about a wavelength apart or more needs a whole number of turns.')
    }
    const peak = Math.sin(Math.PI / (2 * turns))
    const amplitude = (u: number, v: number, w: number): number => {
      const half = (k * spacing * (1 - w) + Math.PI / turns) / 2
      const sine = Math.sin(half)
      const line =
        Math.abs(sine) < AT_GRATING_LOBE
          ? (turns * Math.cos(turns * half)) / Math.cos(half)
          : Math.sin(turns * half) / sine
      return peak * w * line * (1 + SIDELOBE_LIFT * (Math.atan2(across(u, v), w) / Math.PI) ** 2)
    }
    return {
      // e^{∓jφ}(θ̂ ∓ jφ̂) is Ludwig's x ∓ j Ludwig's y, which is smooth through the axis.
      physical: vector((u, v, w, out) => {
        const re = Math.SQRT1_2 * amplitude(u, v, w)
        const im = -hand * re
        const bend = 1 / (1 + w)
        out[0] = re * (1 - bend * u * u)
        out[1] = -im * bend * u * v
        out[2] = -re * bend * u * v
        out[3] = im * (1 - bend * v * v)
        out[4] = -re * u
        out[5] = -im * v
      }),
      // ArrayCalc's helix keeps its phase when it is turned about its axis.
      classic: { kind: 'circular', amplitude: (u, v, w) => Math.abs(amplitude(u, v, w)), hand: hand < 0 ? -1 : 1 },
      halfSpace: true,
      radius: (turns * spacing) / 2,
      symmetry: 'round',
    }
  },
  outline: ({ turns, spacing, hand }) => {
    const radius = spacing / (TWO_PI * Math.tan(HELIX_PITCH_ANGLE))
    const drawn = Math.min(turns, MOST_TURNS_DRAWN)
    const steps = Math.ceil(POINTS_PER_TURN * drawn)
    const wire = Array.from({ length: steps + 1 }, (_, step): Vec3 => {
      const angle = (hand * TWO_PI * drawn * step) / steps
      return [radius * Math.cos(angle), radius * Math.sin(angle), (turns * spacing * step) / steps]
    })
    return { wires: [wire], faces: [circle(GROUND_RADII * radius, 0)] }
  },
})
