import { angleUnitOf, synonyms, wordsOf } from '../sheet/names'
import { isAxis, ROLES, type ColumnChoice, type Role, type Unit } from './roles'

/** What a header says of its column. */
export interface ColumnName extends ColumnChoice {
  /** The words besides the role and the unit: `etrs` for `ETRS-X`. Columns of one family belong together. */
  family: string
  /** The word that gave the role. */
  word: string
  /** What stands in the unit's place, if it is no unit that we know. */
  strangeUnit?: string
}

const lengthUnitOf = synonyms({
  m: 'm metre metres meter meters',
  mm: 'mm millimetre millimetres millimeter millimeters',
  cm: 'cm centimetre centimetres centimeter centimeters',
  µm: 'um micron microns micrometre micrometres micrometer micrometers',
  km: 'km kilometre kilometres kilometer kilometers',
  in: 'in inch inches',
  ft: 'ft foot feet',
  mil: 'mil mils thou',
  λ: 'lambda lambdas lambda0 lam wl wavelength wavelengths',
})

const levelUnitOf = synonyms({
  dB: 'db dbm dbw dbv dbi dbfs dbc decibel decibels',
  linear: 'lin linear v volt volts mv',
  power: 'w mw watt watts',
})

const roleOf = synonyms({
  x: 'x xs xpos posx xcoord xloc xposition east easting',
  y: 'y ys ypos posy ycoord yloc yposition north northing',
  z: 'z zs zpos posz zcoord zloc zposition up height',
  amplitude:
    'amplitude amplitudes amp amps ampl mag magn magnitude abs weight weights wt taper gain level power pwr ' +
    'voltage current excitation apod apodisation apodization attenuation atten att attn',
  phase: 'phase phases pha phs ph arg',
  re: 're real',
  im: 'im imag imaginary',
  rx: 'rx rotx xrot roll',
  ry: 'ry roty yrot',
  rz: 'rz rotz zrot yaw',
  type: 'type eltype',
  on: 'on enabled enable active',
  index: 'index idx id no nr num number element elem port channel ch',
})

/** Where a name has several of these, as `weight_phase` or `element_x` has, the first decides. */
const PRECEDENCE: Role[] = ['rx', 'ry', 'rz', 'x', 'y', 'z', 're', 'im', 'phase', 'amplitude', 'type', 'on', 'index']
const TURNS = /^(rot|rotation|rotate|angle|ang|tilt|euler|orientation|turn)$/
const PLAIN_WORDS = /^(pos|position|coord|coordinate|loc|location|element|elem|about|axis|value|rel|relative|of)$/
const NOT_A_VALUE = /^(err|error|std|sigma|tol|tolerance|normal|norm|dir|direction|size|spacing|pitch|code|bits|count)$/
/** Names that say nothing alone, but do in company: E with N, I with Q. */
const LETTERS: Record<string, Role> = {
  e: 'x',
  n: 'y',
  u: 'z',
  i: 're',
  q: 'im',
  a: 'amplitude',
  w: 'amplitude',
  angle: 'phase',
  phi: 'phase',
  delay: 'phase',
}

export function unitOf(role: Role, word: string): Unit | undefined {
  if (isAxis(role)) return lengthUnitOf(word)
  if (role === 'amplitude') return levelUnitOf(word)
  return ROLES[role].units.length > 0 ? angleUnitOf(word) : undefined
}

/** `xmm` and `phasedeg` as two words. */
function unglued(word: string): string[] {
  const match = roleOf(word) ? null : /^([xyz](?=[mcu]?m$|\d$)|\w{3,}?(?=(?:db|deg|rad|lin)$))(.+)$/.exec(word)
  return match && roleOf(match[1]) ? [match[1], match[2]] : [word]
}

export function readName(name: string): ColumnName {
  const words = wordsOf(name).flatMap(unglued)
  let role = PRECEDENCE.find((candidate) => words.some((word) => roleOf(word) === candidate)) ?? 'none'
  let word = words.find((candidate) => roleOf(candidate) === role) ?? words[0] ?? ''
  if (isAxis(role) && words.some((other) => TURNS.test(other) || angleUnitOf(other))) role = `r${role}` as Role
  if (role === 'amplitude' && words.some(angleUnitOf)) role = 'phase'
  if (role === 'none' && /^pos(itions?)?$/.test(word) && words.slice(1).every((other) => unitOf('x', other))) role = 'x'
  if (role === 'none' && /^(rot|rotation|orientation)$/.test(word)) role = 'rz'
  if (role === 'none' && Object.hasOwn(LETTERS, word) && words.slice(1).every((other) => unitOf(LETTERS[word], other)))
    role = LETTERS[word]
  if (words.some((other) => NOT_A_VALUE.test(other)) && role !== 'amplitude') role = 'none'
  if (role === 'amplitude' && words.includes('code')) role = 'none'

  // In `x in mm` the unit is the last word that could be one.
  const unitWord = words.findLast((other) => other !== word && unitOf(role, other))
  let unit = unitWord === undefined ? undefined : unitOf(role, unitWord)
  const rest = words.filter(
    (other) => other !== word && other !== unitWord && other !== 'in' && !PLAIN_WORDS.test(other),
  )
  if (role === 'amplitude' && word.startsWith('att') && unit !== 'linear') unit = 'dB of loss'
  if (role === 'amplitude' && words.some((other) => /^(power|pwr)$/.test(other)) && unit === 'linear') unit = 'power'
  if (role === 'phase' && words.some((other) => /^(delay|lag)$/.test(other))) word = 'delay'
  const bracketed = /[[(]([^\])]+)[\])]\s*$/.exec(name.slice(-60))?.[1].trim()
  const suffix = rest.find((other) => /^(nm|dm|yd|ns|ps|us|ms|s|mrad|turns?|cycles?|px|pixels?)$/.test(other))
  const strange = bracketed && !/^(-|a\.?u\.?|norm\w*|rel\w*|A|%|1|[xyzw])$/i.test(bracketed) ? bracketed : suffix
  return {
    role,
    unit,
    word,
    family: rest.join(' '),
    strangeUnit: unit || ROLES[role].units.length === 0 ? undefined : strange,
  }
}

/** Whether a header's cell names a position, a weight or a rotation. */
export function isElementColumn(name: string): boolean {
  const { role, family } = readName(name)
  return !['none', 'index', 'type', 'on'].includes(role) && family.split(' ').length <= 2
}
