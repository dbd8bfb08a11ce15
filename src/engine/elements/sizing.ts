import { wavelength, type Wave } from '../conditions'
import { InputError } from '../errors'
import { toRadians } from '../units'

/** εₑ = (εr + 1)/2 + (εr − 1)/(2√(1 + 12h/W)). */
function effectivePermittivity(permittivity: number, width: number, height: number): number {
  return (permittivity + 1) / 2 + (permittivity - 1) / (2 * Math.sqrt(1 + (12 * height) / width))
}

/** How far the field fringes past each end of a rectangular patch: Hammerstad's ΔL. */
export function fringeLength(permittivity: number, width: number, height: number): number {
  const effective = effectivePermittivity(permittivity, width, height)
  const aspect = width / height
  return (0.412 * height * (effective + 0.3) * (aspect + 0.264)) / ((effective - 0.258) * (aspect + 0.8))
}

/** aₑ/a = √(1 + 2h/(πaεr) · (ln(πa/2h) + 1.7726)) for a circular patch. */
export function fringeFactor(permittivity: number, radius: number, height: number): number {
  const aspect = (Math.PI * radius) / (2 * height)
  return Math.sqrt(1 + (Math.log(aspect) + 1.7726) / (aspect * permittivity))
}

function checkFrequency(frequencyHz: number): void {
  if (!(frequencyHz > 0 && frequencyHz < Infinity)) throw new InputError('The frequency must be more than 0.')
}

function checkBoard(permittivity: number, height: number, frequencyHz: number): void {
  if (!(permittivity >= 1)) throw new InputError('The permittivity must be at least 1.')
  if (!(height > 0)) throw new InputError('The substrate height must be more than 0.')
  checkFrequency(frequencyHz)
}

function checkFits(size: number, height: number): void {
  if (size > 0) return
  throw new InputError(
    `A substrate ${height} m high is too thick for a patch at this frequency. Heights are in metres.`,
  )
}

/** W = (λ/2)√(2/(εr + 1)) and L = λ/(2√εₑ) − 2ΔL. */
export function sizeRectangularPatch(
  permittivity: number,
  height: number,
  wave: Wave,
): Record<'permittivity' | 'width' | 'length' | 'height', number> {
  checkBoard(permittivity, height, wave.frequencyHz)
  const half = wavelength(wave) / 2
  const width = half * Math.sqrt(2 / (permittivity + 1))
  const resonant = half / Math.sqrt(effectivePermittivity(permittivity, width, height))
  const length = resonant - 2 * fringeLength(permittivity, width, height)
  checkFits(length, height)
  return { permittivity, width, length, height }
}

/** 1.8412 c/2π in m·Hz, as the textbook rounds it, for c = 3e8 m/s. */
const DISC_RESONANCE = 8.791e7

/** F = 8.791e7/(f√εr) metres, less its fringe. The formula has the speed of light built in. */
export function sizeCircularPatch(
  permittivity: number,
  height: number,
  { frequencyHz }: Wave,
): Record<'permittivity' | 'radius' | 'height', number> {
  checkBoard(permittivity, height, frequencyHz)
  const resonant = DISC_RESONANCE / (frequencyHz * Math.sqrt(permittivity))
  const radius = resonant / fringeFactor(permittivity, resonant, height)
  checkFits(radius, height)
  return { permittivity, radius, height }
}

export const HELIX_PITCH_ANGLE = toRadians(12.5)
const HELIX_TURN_WAVELENGTHS = 1.2

/** S = 1.2 λ sin 12.5°. */
export function sizeHelix(turns: number, wave: Wave): Record<'turns' | 'spacing', number> {
  checkFrequency(wave.frequencyHz)
  return { turns, spacing: HELIX_TURN_WAVELENGTHS * wavelength(wave) * Math.sin(HELIX_PITCH_ANGLE) }
}
