import jsep from 'jsep'
import { InputError, messageOf } from '../errors'
import { besselJ0, jinc } from '../maths/bessel'
import { toDegrees, toRadians } from '../units'
import { sinc } from './radiators'

/** A function of θ and φ in radians. */
export type AngleFunction = (theta: number, phi: number) => number

const LONGEST_FORMULA = 1000
const POWER_PRECEDENCE = 11
/** The name given to plain brackets, which the parser would otherwise forget. */
const BRACKETS = '$'

jsep.addBinaryOp('^', POWER_PRECEDENCE, true)

const names = new Map<string, AngleFunction>(
  Object.entries<AngleFunction>({
    theta: (theta) => theta,
    phi: (_, phi) => phi,
    u: (theta, phi) => Math.sin(theta) * Math.cos(phi),
    v: (theta, phi) => Math.sin(theta) * Math.sin(phi),
    w: (theta) => Math.cos(theta),
    pi: () => Math.PI,
    e: () => Math.E,
    deg: () => toRadians(1),
  }),
)
const ALIASES = new Map(Object.entries({ θ: 'theta', ϑ: 'theta', φ: 'phi', ϕ: 'phi', π: 'pi' }))

const FROM_MATH = 'sin cos tan asin acos atan atan2 sinh cosh tanh exp log log10 sqrt abs sign floor round min max pow'
type Operation = (a: number, b: number) => number
const functions = new Map<string, Operation>([
  ...FROM_MATH.split(' ').map((name) => [name, Math[name as keyof Math] as Operation] as const),
  ['ln', Math.log],
  ['sinc', sinc],
  ['jinc', jinc],
  ['j0', besselJ0],
  ['j1', (z) => (z * jinc(z)) / 2],
  ['rad2deg', toDegrees],
  ['deg2rad', toRadians],
])
const TAKES_TWO = new Set(['atan2', 'min', 'max', 'pow'])

const operators = new Map<string, (a: AngleFunction, b: AngleFunction) => AngleFunction>([
  ['+', (a, b) => (t, p) => a(t, p) + b(t, p)],
  ['-', (a, b) => (t, p) => a(t, p) - b(t, p)],
  ['*', (a, b) => (t, p) => a(t, p) * b(t, p)],
  ['/', (a, b) => (t, p) => a(t, p) / b(t, p)],
  ['^', (a, b) => (t, p) => a(t, p) ** b(t, p)],
  ['<', (a, b) => (t, p) => Number(a(t, p) < b(t, p))],
  ['<=', (a, b) => (t, p) => Number(a(t, p) <= b(t, p))],
  ['>', (a, b) => (t, p) => Number(a(t, p) > b(t, p))],
  ['>=', (a, b) => (t, p) => Number(a(t, p) >= b(t, p))],
  ['&&', (a, b) => (t, p) => Number(a(t, p) !== 0 && b(t, p) !== 0)],
  ['||', (a, b) => (t, p) => Number(a(t, p) !== 0 || b(t, p) !== 0)],
])

function compileCall({ callee, arguments: given }: jsep.CallExpression): AngleFunction {
  const name = callee.type === 'Identifier' ? String(callee.name).toLowerCase() : ''
  const [a, b = (): number => 0] = given.map(compile)
  if (name === BRACKETS && given.length === 1) return a
  if (name === BRACKETS || name === '') throw new InputError('The formula needs an operator, such as *, at a bracket.')
  const apply = functions.get(name)
  if (!apply) {
    throw new InputError(`The formula has no function “${name}”. It knows ${[...functions.keys()].join(', ')}.`)
  }
  const wanted = TAKES_TWO.has(name) ? 2 : 1
  if (given.length !== wanted) throw new InputError(`${name} takes ${wanted === 1 ? 'one value' : 'two values'}.`)
  return (theta, phi) => apply(a(theta, phi), b(theta, phi))
}

function compileBinary(node: jsep.BinaryExpression): AngleFunction {
  // The parser binds a sign tighter than a power, but −x² means −(x²).
  if (node.operator === '^' && node.left.type === 'UnaryExpression') {
    return compile({ ...node.left, argument: { ...node, left: node.left.argument } })
  }
  const combine = operators.get(node.operator)
  if (!combine) throw new InputError(`The formula cannot use “${node.operator}”.`)
  return combine(compile(node.left), compile(node.right))
}

function compile(expression: jsep.Expression): AngleFunction {
  const node = expression as jsep.CoreExpression
  if (node.type === 'CallExpression') return compileCall(node)
  if (node.type === 'BinaryExpression') return compileBinary(node)
  if (node.type === 'Literal' && typeof node.value === 'number') {
    const { value } = node
    return () => value
  }
  if (node.type === 'Identifier') {
    const value = names.get(ALIASES.get(node.name) ?? node.name.toLowerCase())
    if (value) return value
    throw new InputError(`The formula has no “${node.name}”. It knows ${[...names.keys()].join(', ')}.`)
  }
  if (node.type === 'UnaryExpression' && '+-'.includes(node.operator)) {
    const argument = compile(node.argument)
    return node.operator === '+' ? argument : (theta, phi) => -argument(theta, phi)
  }
  if (node.type === 'ConditionalExpression') {
    const [test, yes, no] = [node.test, node.consequent, node.alternate].map(compile)
    return (theta, phi) => (test(theta, phi) ? yes(theta, phi) : no(theta, phi))
  }
  if (node.type === 'Compound') throw new InputError('The formula needs an operator, such as *, between its terms.')
  throw new InputError('A formula holds only numbers, theta, phi, operators and functions.')
}

function parse(text: string): jsep.Expression {
  try {
    return jsep(text)
  } catch (error) {
    throw new InputError(`The formula cannot be read: ${messageOf(error)}.`)
  }
}

/** Turns a formula such as `cos(theta)^1.5` into a function. The text is parsed, never run as code. */
export function compileFormula(formula: string): AngleFunction {
  if (formula.trim() === '') throw new InputError('The formula is empty. Try cos(theta)^2.')
  if (formula.length > LONGEST_FORMULA) throw new InputError(`A formula may be ${LONGEST_FORMULA} characters long.`)
  // MATLAB's, Python's and typeset spellings.
  const text = formula
    .replace(/\*\*/g, ' ^')
    .replace(/\.([*/^])/g, ' $1')
    .replace(/[−–]/g, '-')
    .replace(/[×·]/g, '*')
    .replace(/²/g, '^2')
    .replace(/([\d.]+)°/g, 'deg2rad($1)')
  // Once before the brackets are marked, so that the place of a fault is the one that the user sees.
  parse(text)
  const marked = text.replace(/(?<=(?:^|[-+*/^(,<>=?:&|])\s*)\(/g, () => `${BRACKETS}(`)
  return compile(parse(marked))
}
