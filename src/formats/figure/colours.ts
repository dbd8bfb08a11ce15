import { interpolateViridis } from 'd3-scale-chromatic'
import { clamp, TWO_PI } from '../../engine/units'

export type Theme = 'light' | 'dark'

/** Red, green and blue in sRGB, each from 0 to 255. */
export type Rgb = readonly [number, number, number]

/** Each colour stands at least 3:1 against its theme's paper, and neighbours differ in hue and lightness. */
const TRACE_PALETTES: Record<Theme, readonly string[]> = {
  light: ['#1f6fd0', '#d9590b', '#0e8a66', '#b83a9c', '#9a7b00', '#6b4fd8', '#0b8ba6', '#c42b3d', '#5f7a1d', '#7d5a44'],
  dark: ['#62a8ff', '#ff9a4d', '#3ecf9e', '#ef86d6', '#e3c544', '#ab97ff', '#4fd0ea', '#ff7782', '#a9cb58', '#cfa88e'],
}

/** The colours of everything on a chart but its data. */
export interface Inks {
  paper: string
  text: string
  faintText: string
  axis: string
  grid: string
}

export const INKS: Record<Theme, Inks> = {
  light: { paper: '#ffffff', text: '#1b2330', faintText: '#566173', axis: '#8b95a5', grid: '#e3e7ed' },
  dark: { paper: '#171c25', text: '#e6eaf0', faintText: '#a3adbd', axis: '#667183', grid: '#2d343f' },
}

// Anything else, such as url(…), could make a viewer fetch something.
const PLAIN_COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i
const BLACK = /^(black|#000|#000000|rgb\(0,\s*0,\s*0\))$/i

/** The CSS colour of the trace at `place` in its list. Black stands for the theme's ink, so that it shows on both. */
export function traceColour(colour: string | number | undefined, place: number, theme: Theme): string {
  if (typeof colour === 'string' && PLAIN_COLOUR.test(colour)) return BLACK.test(colour) ? INKS[theme].text : colour
  const palette = TRACE_PALETTES[theme]
  return palette[(typeof colour === 'number' ? colour : place) % palette.length]
}

const STEPS = 256

const VIRIDIS = Array.from({ length: STEPS }, (_, step): Rgb => {
  const packed = Number.parseInt(interpolateViridis(step / (STEPS - 1)).slice(1), 16)
  return [packed >> 16, (packed >> 8) & 255, packed & 255]
})

function oklabToRgb(lightness: number, a: number, b: number): Rgb {
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3
  const encode = (linear: number): number =>
    Math.round(255 * clamp(linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055, 0, 1))
  return [
    encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    encode(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
  ]
}

// A circle in Oklab, so that equal steps of phase look equal. It is tilted, light at yellow and dark at blue,
// which keeps it inside sRGB and lets it be read without colour.
const WHEEL = { lightness: 0.69, tilt: 0.13, chroma: 0.115, lightestHue: 1.85 }
const PHASE_WHEEL = Array.from({ length: STEPS }, (_, step) => {
  const angle = (TWO_PI * step) / STEPS
  const hue = WHEEL.lightestHue + angle
  const lightness = WHEEL.lightness - WHEEL.tilt * Math.cos(angle)
  return oklabToRgb(lightness, -WHEEL.chroma * Math.cos(hue), -WHEEL.chroma * Math.sin(hue))
})

/** The perceptually uniform map (viridis) at a share of its range, held at its ends. Allocates nothing. */
export function levelColour(share: number): Rgb {
  return VIRIDIS[Math.round(clamp(share || 0, 0, 1) * (STEPS - 1))]
}

/** The cyclic map, for phase. Shares that differ by a whole number have one colour. Allocates nothing. */
export function cyclicColour(share: number): Rgb {
  return PHASE_WHEEL[Math.round(share * STEPS) & (STEPS - 1)]
}

export const cssColour = ([red, green, blue]: Rgb): string => `rgb(${red},${green},${blue})`
