// Numbers to text and back, where the interpreter's own functions differ from MATLAB's.
import { numberText, printf } from '../printf'
import { canScan, scanf, type Scanned } from '../scanf'
import { asLines, asMatrix, asScalar, column, empty, isReal, matrix, type Value } from '../values'
import { freeCommand, unlisted, type Command } from './command'

const sprintf: Command['run'] = (args, { machine }, outputs) =>
  typeof args[0] === 'string' ? [printf(args[0], args.slice(1)), ''] : machine.callOwn('sprintf', args, outputs)

const fprintf: Command['run'] = (args, { machine }, outputs) => {
  const file = args.length > 1 && typeof args[0] === 'number' ? args.slice(0, 1) : []
  const [format, ...values] = args.slice(file.length)
  return machine.callOwn(
    'fprintf',
    typeof format === 'string' ? [...file, '%s', printf(format, values)] : args,
    outputs,
  )
}

const num2str: Command['run'] = (args, { machine }) => {
  const [value, style] = [asMatrix(args[0]), args[1]]
  if (value?.data.length !== 1) return machine.callOwn('num2str', args, 1)
  const [real, imaginary] = [value.data[0], Math.abs(value.imag?.[0] ?? 0)].map((part) => {
    if (style === undefined) return numberText(part)
    return typeof style === 'string' ? printf(style, [part]).trim() : printf('%.*g', [style, part])
  })
  return [isReal(value) ? real : `${real}${Number(value.imag?.[0]) < 0 ? '-' : '+'}${imaginary}i`]
}

/** `size` is the most values to read, or [rows, columns] to fill. */
function resultsOf({ values, isText, count, length }: Scanned, size: Float64Array): Value[] {
  const shaped = (): Value => {
    if (isText) return values.map((code) => String.fromCharCode(code)).join('')
    if (values.length === 0) return empty()
    if (size.length < 2 || values.length < size[0]) return column(values)
    const columns = Math.ceil(values.length / size[0])
    const data = new Float64Array(size[0] * columns)
    data.set(values)
    return matrix([size[0], columns], data)
  }
  return [shaped(), count, '', length + 1]
}

const scanner = (name: 'sscanf' | 'fscanf'): Command =>
  freeCommand(name, 'Reads numbers and words.', (args, { machine }, outputs) => {
    const [source, format] = args
    const file = name === 'fscanf' ? asScalar(source) : undefined
    if (typeof format !== 'string' || !canScan(format) || (file === undefined && typeof source !== 'string'))
      return machine.callOwn(name, args, outputs)
    const size = asMatrix(args[2])?.data ?? Float64Array.of(Infinity)
    const unread = file === undefined ? undefined : machine.unread(file)
    const most = size.reduce((product, length) => product * length, 1)
    const scanned = scanf(unread?.text ?? asLines(source)[0], format, most)
    unread?.consume(scanned.length)
    return resultsOf(scanned, size)
  })

export const TEXT: Command[] = [
  freeCommand('sprintf', 'Formats text.', sprintf),
  freeCommand('fprintf', 'Prints formatted text.', fprintf),
  freeCommand('num2str', 'A number as text.', num2str),
  scanner('sscanf'),
  scanner('fscanf'),
].map(unlisted)
