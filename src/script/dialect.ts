import { codeOf } from './source'

export const DIALECTS = ['2.4', '2.5'] as const
export type Dialect = (typeof DIALECTS)[number]

/** Turns a script's phase into an advance, and back: a positive phase is a delay in 2.4. */
export const phaseSign = (dialect: Dialect): 1 | -1 => (dialect === '2.4' ? -1 : 1)

/** Commands of 2.5 that are not provided. */
export const MISSING_PLOTS = [
  'plot_field_slice',
  'plot_field_slice1',
  'plot_line_slice',
  'plot_wave_slice',
  'plot_wave_slice1',
  'plot_wave_anim',
]
export const MISSING_CALCULATIONS = ['lmsoptimise', 'calc_patchr_eff', 'calc_patchc_eff']

const NEWER_NAMES = ['arrayeff_config', 'arraypwr_config', 'impedance_config', 'waveanim_config', 'norm_array']
const NEWER_NAME = new RegExp(`\\b(${[...NEWER_NAMES, ...MISSING_PLOTS, ...MISSING_CALCULATIONS].join('|')})\\b`, 'i')
const TWO_OUTPUTS = /\[\s*[^\s,[\]]+[\s,]+[^\s,[\]]+\s*\]\s*=\s*calc_directivity\b/i
/** A result of `fieldsum` or a cut, later read at one of the columns 8 to 10. */
const PHASE_COLUMN = /\b([a-z]\w*)\s*\]?\s*=\s*(?:fieldsum|theta_cut|phi_cut)\b[^]*?\b\1\([^(),]+,\s*(?:8|9|10)\s*\)/i

export interface DialectChoice {
  dialect: Dialect
  /** Why, to follow the word "since". */
  reason: string
}

/** 2.5 if the code uses something that only 2.5 has. */
export function detectDialect(sources: string[]): DialectChoice {
  for (const code of sources.map(codeOf)) {
    const sign =
      NEWER_NAME.exec(code)?.[1] ??
      (TWO_OUTPUTS.test(code) ? 'two results of calc_directivity' : PHASE_COLUMN.test(code) && 'the phase columns')
    if (sign) return { dialect: '2.5', reason: `the script uses ${sign}` }
  }
  return { dialect: '2.4', reason: 'nothing in the script marks it as 2.5' }
}
