export const SPEED_OF_LIGHT = 299_792_458
export const TWO_PI = 2 * Math.PI
/** Points that each turn by this from the last never line up, as a sunflower's seeds don't. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

/** The level that stands for a field of zero, so that no −∞ reaches a chart or a file. */
export const FLOOR_DB = -300

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI

export const amplitudeToDb = (amplitude: number): number => Math.max(FLOOR_DB, 20 * Math.log10(amplitude))
export const powerToDb = (power: number): number => Math.max(FLOOR_DB, 10 * Math.log10(power))
export const dbToAmplitude = (levelDb: number): number => 10 ** (levelDb / 20)

/** The same angle in (−π, π]. */
export const wrapPhase = (radians: number): number => radians - TWO_PI * Math.ceil(radians / TWO_PI - 0.5)

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value))
