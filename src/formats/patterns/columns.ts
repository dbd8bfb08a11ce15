import { hertzPer, solverNumber, splitUnit } from '../numbers'
import { angleUnitOf, synonyms, wordsOf } from '../sheet/names'

/** How a column of levels is to be read. */
export type LevelScale = 'dB' | 'power' | 'field'

export type Coordinate = 'theta' | 'phi' | 'azimuth' | 'elevation' | 'angle' | 'frequency'
export type Component = 'total' | 'theta' | 'phi' | 'left' | 'right' | 'x' | 'y' | 'co' | 'cross'

/** A column that places a sample. `scale` turns it into degrees or hertz, if its name has a unit. */
export interface CoordinateColumn {
  kind: Coordinate
  scale?: number
}

export interface ValueColumn {
  kind: 'value'
  component: Component
  form: 'level' | 're' | 'im' | 'phase'
  level?: LevelScale
  /** To volts for a field, and to degrees for a phase. */
  scale?: number
  /** What the level is called, if it is a gain over isotropic. */
  gainName?: string
  /** What a wide table's name holds fixed: `Theta=90deg Freq=120MHz`. */
  fixed: Partial<Record<Coordinate, number>>
  /** Any other variables in the name, which tell the runs of a parameter sweep apart. */
  variation: string
}

export type PatternColumn = CoordinateColumn | ValueColumn | { kind: 'cut' | 'other' }

const coordinateOf = synonyms({
  theta: 'theta th thetas zenith',
  phi: 'phi phis',
  azimuth: 'az azi azim azimuth',
  elevation: 'el elev elevation',
  angle: 'angle angles ang degrees deg',
  frequency: 'f freq frequency',
})

const COMPONENTS: [Component, RegExp][] = [
  ['left', /lhcp|left/],
  ['right', /rhcp|right/],
  ['x', /l3x/],
  ['y', /l3y/],
  ['cross', /cross|xpol|\bcx\b/],
  ['co', /\bco ?(pol|\b)/],
  ['theta', /theta|\b[ef]th?\b|vertical|\bvp\b/],
  ['phi', /phi|\b[ef]ph?\b|horizontal|\bhp\b/],
]
const LEVEL_WORD =
  /^(db\w*|gain|dir|directivity|level|total|tot|mag|magnitude|amp|amplitude|abs|power|field|pattern|value|s21|r?e|re(total|theta|phi)|[ef](theta|phi|total|tot)|[lr]hcp|co ?pol)$/
const VOLTS: Record<string, number> = { kv: 1e3, v: 1, mv: 1e-3, uv: 1e-6, nv: 1e-9 }
const VARIABLE = /([\w$]{1,40}) ?= ?'?([^\s',]{1,40})'?/g

/** Degrees or hertz for one of a unit. */
export function scaleOf(kind: Coordinate, unit: string): number | undefined {
  if (kind === 'frequency') return hertzPer(unit)
  const angleUnit = angleUnitOf(wordsOf(unit)[0] ?? '')
  return angleUnit && (angleUnit === 'rad' ? 180 / Math.PI : 1)
}

function variablesOf(name: string): Pick<ValueColumn, 'fixed' | 'variation'> {
  const result: Pick<ValueColumn, 'fixed' | 'variation'> = { fixed: {}, variation: '' }
  for (const [whole, variable, written] of name.matchAll(VARIABLE)) {
    const kind = coordinateOf(variable.toLowerCase())
    const [number, unit] = splitUnit(written)
    const value = kind ? solverNumber(number) * (unit ? (scaleOf(kind, unit) ?? NaN) : 1) : NaN
    if (kind && Number.isFinite(value)) result.fixed[kind] = value
    else result.variation += `${whole} `
  }
  return result
}

function valueColumn(words: string[]): Omit<ValueColumn, 'fixed' | 'variation'> | undefined {
  const text = words.join(' ')
  if (/axial|ratio|tilt|sense/.test(text)) return undefined
  const component = COMPONENTS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'total'
  const volts = words.map((word) => (Object.hasOwn(VOLTS, word) ? VOLTS[word] : undefined)).findLast(Boolean)
  if (/\b(phase|ang|cang|arg|pha)\b/.test(text)) {
    return {
      kind: 'value',
      component,
      form: 'phase',
      scale: words.map((word) => scaleOf('angle', word)).findLast(Boolean),
    }
  }
  // HFSS's rETheta is r·Eθ, not a real part.
  const part = component === 'total' ? undefined : /\b(re|real|im|imag)\b/.exec(text)?.[1]
  if (part) return { kind: 'value', component, form: part[0] === 'r' ? 're' : 'im', scale: volts }
  if (!words.some((word) => LEVEL_WORD.test(word))) return undefined
  const isGain = /gain|\bdir(ectivity)?\b/.test(text)
  // HFSS's own names, such as GainTotal, are linear unless they are inside dB( ).
  const isLinear = /\b(lin|linear|mag|abs)\b|(gain|dir) (total|theta|phi|[lr]hcp|l3[xy])/.test(text)
  let level: LevelScale | undefined
  if (/\bdb/.test(text)) level = 'dB'
  else if ((isGain || /power/.test(text)) && (isLinear || /\bm?w\b/.test(text))) level = 'power'
  else if (
    volts ||
    (!isGain && isLinear && !/^(lin|linear|level lin\w*)$/.test(text)) ||
    /\bfield\b|^r?[ef] ?(total|theta|phi)$/.test(text)
  )
    level = 'field'
  const absolute = (isGain || /\bdbi\b/.test(text)) && !/normali[sz]|\bnorm\b|\brel/.test(text) && level !== 'field'
  const gainName = /reali[sz]ed/.test(text) ? 'Realised gain' : /\bdir/.test(text) ? 'Directivity' : 'Gain'
  return {
    kind: 'value',
    component,
    form: 'level',
    level,
    scale: level === 'field' ? volts : undefined,
    gainName: absolute ? gainName : undefined,
  }
}

export function readPatternName(name: string): PatternColumn {
  const short = name.slice(0, 400)
  const words = wordsOf(short.replace(VARIABLE, ''))
  if (words.join() === 'cut') return { kind: 'cut' }
  const kind = coordinateOf(words[0] ?? '')
  if (kind && words.slice(1).every((word) => scaleOf(kind, word) || word === 'angle' || word === 'in')) {
    return { kind, scale: words.map((word) => scaleOf(kind, word)).findLast(Boolean) }
  }
  const value = valueColumn(words)
  return value ? { ...value, ...variablesOf(short) } : { kind: 'other' }
}

export const isPatternColumn = (name: string): boolean =>
  readPatternName(name).kind !== 'other' && wordsOf(name.replace(VARIABLE, '')).length <= 6
