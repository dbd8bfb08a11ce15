// Functions of numbers, where the interpreter's own differ from MATLAB's.
import { EXTENDED } from '../library/library'
import { asMatrix, isReal, matrix, NOT_OURS, row, type Matrix, type Value } from '../values'
import { freeCommand, unlisted, type Command } from './command'

/** The interpreter needs rising x, and takes the smooth methods for 'linear', both without a word. */
const interp1: Command['run'] = (args, session) => {
  const { machine } = session
  if (args.length > 1 && typeof (args[2] ?? '') === 'string') {
    const count = asMatrix(args[0])?.size.find((length) => length > 1) ?? 1
    return interp1([row(Array.from({ length: count }, (_, at) => at + 1)), ...args], session, 1)
  }
  const method = args[3]
  if (typeof method === 'string' && /spline|cubic|pchip/.test(method))
    return machine.call(method.includes('spline') ? 'spline' : 'pchip', args.slice(0, 3), 1)
  const [x, y] = args.map(asMatrix)
  if (!x || !y || args.length < 3 || y.data.length % x.data.length !== 0) return NOT_OURS
  const order = Array.from(x.data.keys()).sort((a, b) => x.data[a] - x.data[b])
  const sorted = ({ size }: Matrix, data: Float64Array): Matrix =>
    matrix(
      size,
      data.map((_, at) => data[at - (at % order.length) + order[at % order.length]]),
    )
  const rest = args.slice(2).map((value) => (typeof value === 'string' ? value.replace('*', '') : value))
  const along = (data: Float64Array): Value =>
    machine.callOwn('interp1', [sorted(x, x.data), sorted(y, data), ...rest], 1)[0]
  return y.imag ? machine.call('complex', [along(y.data), along(y.imag)], 1) : [along(y.data)]
}

/** The interpreter works down the columns even of a 1×1×N slice of `array_config`. */
const diff: Command['run'] = (args, { machine }) => {
  const along = (asMatrix(args[0])?.size.findIndex((length) => length > 1) ?? 0) + 1
  return along > 2 && args.length < 3 ? machine.callOwn('diff', [args[0], args[1] ?? 1, along], 1) : NOT_OURS
}

/** MATLAB takes a quotient within rounding of a whole number for that number, so that mod(0.3, 0.1) is 0. */
const remainder = (name: string): Command =>
  freeCommand(name, 'The remainder.', (args, { machine }) => {
    const [x, y] = args.map(asMatrix)
    if (!x || !y || y.data.every(Number.isInteger)) return NOT_OURS
    const [rest, quotient] = [name, 'rdivide'].map((own) => asMatrix(machine.callOwn(own, args, 1)[0]) as Matrix)
    const isWhole = (q: number): boolean => q !== 0 && Math.abs(q - Math.round(q)) <= Number.EPSILON * Math.abs(q)
    return [
      matrix(
        rest.size,
        rest.data.map((value, at) => (isWhole(quotient.data[at]) ? 0 : value)),
      ),
    ]
  })

/** A fractional order makes a negative argument complex, and MATLAB 5 made a table of a row and a column. */
function isHardBessel([order, z]: Matrix[]): boolean {
  const isTable = order.data.length > 1 && z?.data.length > 1 && order.size[0] !== z.size[0]
  return isTable || (!order.data.every(Number.isInteger) && z?.data.some((value) => value < 0))
}

const extended = (name: string): Command =>
  freeCommand(name, 'Takes complex numbers too.', (args, { machine }, outputs) => {
    const numbers = args.flatMap((value) => asMatrix(value) ?? [])
    const isOurs =
      !numbers.every(isReal) || (name.startsWith('bessel') && numbers.length === 2 && isHardBessel(numbers))
    return isOurs ? machine.call(`complex_${name}`, args, Math.max(1, outputs)) : NOT_OURS
  })

export const NUMBERS: Command[] = [
  freeCommand('diff', 'Differences.', diff),
  freeCommand('interp1', 'Interpolates.', interp1),
  ...['mod', 'rem'].map(remainder),
  ...EXTENDED.map(extended),
].map(unlisted)
