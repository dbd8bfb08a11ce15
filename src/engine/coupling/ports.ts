import type { Wave } from '../conditions'
import type { ComplexVector } from '../weights/complexWeights'
import { WORST_VSWR } from './limits'
import { mediumOhmsOver4Pi } from './medium'

/** The peak voltage across, and current into, each element's terminals. */
export interface Terminals {
  volts: ComplexVector
  amps: ComplexVector
}

/** a/b, entry by entry. */
export function quotients(a: ComplexVector, b: ComplexVector): ComplexVector {
  const result = new Float64Array(a.length)
  for (let i = 0; i < a.length; i += 2) {
    const size = b[i] * b[i] + b[i + 1] * b[i + 1]
    result[i] = (a[i] * b[i] + a[i + 1] * b[i + 1]) / size
    result[i + 1] = (a[i + 1] * b[i] - a[i] * b[i + 1]) / size
  }
  return result
}

/** Turns |rE|² in volts² into gain over this much power: G = 4π|rE|²/2ηP. */
export function gainFactor(watts: number, wave: Wave): number {
  return 1 / (2 * mediumOhmsOver4Pi(wave) * watts)
}

/** Kurokawa's power waves: a = (V + Z₀I)/2√R₀ and b = (V − Z₀*I)/2√R₀, so that a wave carries ½|a|² watts. */
export function powerWaves(
  { volts, amps }: Terminals,
  referenceOhms: ComplexVector,
): { incident: ComplexVector; reflected: ComplexVector } {
  const incident = new Float64Array(volts.length)
  const reflected = new Float64Array(volts.length)
  for (let i = 0; i < volts.length; i += 2) {
    const [r, x] = [referenceOhms[i], referenceOhms[i + 1]]
    const [re, im] = [volts[i] - x * amps[i + 1], volts[i + 1] + x * amps[i]]
    const scale = 1 / (2 * Math.sqrt(r))
    incident[i] = scale * (re + r * amps[i])
    incident[i + 1] = scale * (im + r * amps[i + 1])
    reflected[i] = scale * (re - r * amps[i])
    reflected[i + 1] = scale * (im - r * amps[i + 1])
  }
  return { incident, reflected }
}

/** (1 + |Γ|)/(1 − |Γ|). */
export function vswr(reflection: number): number {
  return reflection >= 1 ? WORST_VSWR : Math.min(WORST_VSWR, (1 + reflection) / (1 - reflection))
}

/** The terminals of a network with real reference impedances: b = S a, V = √R (a + b) and I = (a − b)/√R. */
export function driveNetwork(s: ComplexVector, referenceOhms: number[], incident: ComplexVector): Terminals {
  const volts = new Float64Array(incident.length)
  const amps = new Float64Array(incident.length)
  referenceOhms.forEach((ohms, port) => {
    const row = port * incident.length
    const reflected = [0, 0]
    for (let j = 0; j < incident.length; j += 2) {
      reflected[0] += s[row + j] * incident[j] - s[row + j + 1] * incident[j + 1]
      reflected[1] += s[row + j] * incident[j + 1] + s[row + j + 1] * incident[j]
    }
    reflected.forEach((b, part) => {
      volts[2 * port + part] = (incident[2 * port + part] + b) * Math.sqrt(ohms)
      amps[2 * port + part] = (incident[2 * port + part] - b) / Math.sqrt(ohms)
    })
  })
  return { volts, amps }
}
