import type { Trace } from '../../design/charts'
import { cssColour } from '../../formats/figure/colours'
import { asMatrix, asScalar, type Value } from '../values'

export type Pen = Pick<Trace, 'dash' | 'marker' | 'width'> & { colour?: string }

/** MATLAB's colour letters, in shades that show on a light page and on a dark one. */
const COLOURS = new Map([
  ['r', '#e03131'],
  ['g', '#2f9e44'],
  ['b', '#2f6fed'],
  ['c', '#15aabf'],
  ['m', '#c83cc8'],
  ['y', '#d9a400'],
  ['k', '#000000'],
  ['w', '#adb5bd'],
])
const COLOUR_NAMES = /black|blue|cyan|green|magenta|red|white|yellow/
const DASHES = new Map<string, Pen['dash']>([
  ['--', 'dashed'],
  ['-.', 'dashed'],
  ['-', 'solid'],
  [':', 'dotted'],
  ['none', 'none'],
])

/** A line style such as `'r--o'`, or undefined if the text is not one. */
export function readPen(style: string): Pen | undefined {
  const letters = style.toLowerCase().replace(COLOUR_NAMES, (name) => (name === 'black' ? 'k' : name[0]))
  const pen: Pen = {}
  for (const [part] of letters.matchAll(/--|-\.|square|diamond|\S/g)) {
    if (COLOURS.has(part)) pen.colour = COLOURS.get(part)
    else if (DASHES.has(part)) pen.dash = DASHES.get(part)
    else if (/^[.ox+*sdv^<>ph]/.test(part)) pen.marker = true
    else return undefined
  }
  return pen.marker ? { dash: 'none', ...pen } : pen
}

function readColour(value: Value): string | undefined {
  if (typeof value === 'string') return readPen(value)?.colour
  const shares = asMatrix(value)?.data
  if (shares?.length !== 3 || !shares.every((share) => share >= 0 && share <= 1)) return undefined
  const [red, green, blue] = shares.map((share) => Math.round(255 * share))
  return cssColour([red, green, blue])
}

const WIDEST = 8

/** Applies one of MATLAB's line properties, named in lower case. Those with no counterpart here are ignored. */
export function restyle(pen: Pen, property: string, value: Value): void {
  const width = asScalar(value)
  if (property === 'color') pen.colour = readColour(value) ?? pen.colour
  else if (property === 'linewidth' && width && width > 0) pen.width = Math.min(WIDEST, Math.max(1, width))
  else if (property === 'linestyle' && typeof value === 'string') pen.dash = DASHES.get(value) ?? pen.dash
  else if (property === 'marker') pen.marker = value !== 'none'
}

/** Arguments that come as name, value, name, value, with the names in lower case. */
export function propertiesOf(args: Value[]): [string, Value][] {
  return args.flatMap((name, at): [string, Value][] =>
    at % 2 === 0 && typeof name === 'string' && at + 1 < args.length ? [[name.toLowerCase(), args[at + 1]]] : [],
  )
}

const SYMBOLS = new Map(
  'alpha α,beta β,gamma γ,delta δ,Delta Δ,epsilon ε,eta η,theta θ,Theta Θ,lambda λ,mu μ,pi π,rho ρ,sigma σ,tau τ,phi φ,Phi Φ,psi ψ,omega ω,Omega Ω,circ °,pm ±,times ×,infty ∞,leq ≤,geq ≥,rightarrow →,leftarrow ←,bf ,it ,rm '
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
)

/** A label with the TeX that MATLAB would typeset turned into plain characters. */
export function plainLabel(label: string): string {
  return label
    .replace(/\^\{?(\\circ|o\b)\}?/g, '°')
    .replace(/\\fontsize\{\d+\}|\\(bf|it|rm)/g, '')
    .replace(/\\([a-z]+)/gi, (command, name: string) => SYMBOLS.get(name) ?? command)
    .replace(/\^\{(\d+)\}|\^(\d)/g, (_, many, one) =>
      (many ?? one).replace(/\d/g, (digit: number) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]),
    )
    .replace(/\\_/g, '_')
    .replace(/\s+/g, ' ')
    .trim()
}
