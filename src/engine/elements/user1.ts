import { InputError } from '../errors'
import { toDegrees } from '../units'
import { choice, defineElement, type Source } from './definition'
import { compileFormula, type AngleFunction } from './formula'
import { across, linear, vector, writeLudwig } from './radiators'
import { circle, plate } from './shapes'
import { surveyPattern, type Effort } from './survey'
import type { Amplitude, ElementDesign } from './types'

/** How far to step aside, in radians, to take the limit at a 0/0. */
const NUDGE = 1e-7
/** A pattern's spectrum is taken to end at this many times its typical harmonic. */
const SPECTRUM_WIDTHS = 3.5

const FORMULA_EFFORT: Effort = { rows: 180, columns: 181, tolerance: 1e-4, budget: 6e6 }
/** Enough to find most faults while the user types. */
const GLANCE = { rows: 24, columns: 25, tolerance: Infinity, budget: 0 }
/** A script's function runs in the interpreter, thousands of times slower than a formula. */
const SCRIPT_EFFORT: Effort = { rows: 24, columns: 9, tolerance: 1e-3, budget: 2e5 }

/** The pattern, or its limit where it has no value of its own. */
function withLimits(pattern: AngleFunction): AngleFunction {
  return (theta, phi) => {
    const value = pattern(theta, phi)
    if (Number.isFinite(value)) return value
    const beside = pattern(theta + (theta < 1 ? NUDGE : -NUDGE), phi + (phi < 0 ? NUDGE : -NUDGE))
    if (Number.isFinite(beside)) return beside
    const [thetaDeg, phiDeg] = [theta, phi].map((angle) => toDegrees(angle).toFixed(1))
    throw new InputError(`The element’s pattern has no real value at θ = ${thetaDeg}°, φ = ${phiDeg}°.`)
  }
}

function patternOf({ custom, formula = '1' }: ElementDesign): AngleFunction {
  return withLimits(custom ? (theta, phi) => custom(theta, phi).amplitude : compileFormula(formula))
}

function polarised(amplitude: Amplitude, hand: number): Pick<Source, 'physical' | 'classic'> {
  if (hand !== 0) return { physical: { kind: 'circular', amplitude, hand: hand < 0 ? -1 : 1 } }
  const physical = vector((u, v, w, out) => writeLudwig(amplitude(u, v, w), u, v, w, out))
  return { physical, classic: linear(amplitude) }
}

/** The user's own amplitude, with θ in 0…π and φ in −π…π. A script's function decides for itself what is behind it. */
export const user1 = defineElement({
  label: 'Formula',
  summary: 'Your own field amplitude, as a formula in theta and phi (radians), such as cos(theta)^1.5.',
  code: 12,
  parameters: {
    hand: choice('Polarisation', [1, 'Unpolarised (reads as RHCP)'], [0, 'Linear, along x'], [-1, 'LHCP']),
    behind: choice('Radiates', [0, 'In front only'], [1, 'All round']),
  },
  check: ({ behind }, design) => {
    if (!design.custom) surveyPattern(patternOf(design), !behind, GLANCE)
  },
  source: ({ hand, behind }, { k, design }) => {
    const { custom } = design
    const pattern = patternOf(design)
    const survey = surveyPattern(pattern, !custom && !behind, custom ? SCRIPT_EFFORT : FORMULA_EFFORT)
    const lowest = survey.zeroBehind ? Math.PI / 2 : Math.PI
    const amplitude: Amplitude = (u, v, w) => pattern(Math.min(lowest, Math.atan2(across(u, v), w)), Math.atan2(v, u))
    return {
      ...polarised(amplitude, custom ? custom(0, 0).hand : hand),
      halfSpace: survey.zeroBehind,
      radius: (SPECTRUM_WIDTHS * survey.harmonic) / k,
      meanPower: () => survey.meanPower,
    }
  },
  outline: (_, wavelength) => plate(circle(0.18 * wavelength, 0), 0.36 * wavelength),
})
