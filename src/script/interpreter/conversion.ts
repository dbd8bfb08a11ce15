// Values as the interpreter holds them, to and from values as commands take them.
import { matrix, type Value } from '../values'
import { RTV, type RuntimeValue } from './numbl'

export function fromRuntime(value: RuntimeValue): Value {
  if (typeof value === 'boolean') return Number(value)
  if (typeof value !== 'object')
    return typeof value === 'number' || typeof value === 'string' ? value : { kind: 'other' }
  switch (value.kind) {
    case 'tensor':
      return matrix(value.shape, value.data, value.imag)
    case 'complex_number':
      return matrix([1, 1], Float64Array.of(value.re), Float64Array.of(value.im))
    case 'char': {
      const [rows, width] = value.shape ?? [1, 0]
      if (rows <= 1) return value.value
      const items = Array.from({ length: rows }, (_, at) => value.value.slice(at * width, (at + 1) * width))
      return { kind: 'list', items, isTextMatrix: true }
    }
    case 'cell':
    case 'string_array':
      return { kind: 'list', items: value.data.map(fromRuntime) }
    case 'struct':
      return { kind: 'record', fields: new Map([...value.fields].map(([name, field]) => [name, fromRuntime(field)])) }
    default:
      return { kind: 'other' }
  }
}

export function toRuntime(value: Value): RuntimeValue {
  if (typeof value === 'number') return value
  if (typeof value === 'string') return RTV.char(value)
  switch (value.kind) {
    case 'matrix':
      if (value.data.length !== 1) return RTV.tensor(value.data, value.size, value.imag)
      return value.imag ? RTV.complex(value.data[0], value.imag[0]) : value.data[0]
    case 'list': {
      const { items, isTextMatrix, isColumn } = value
      if (!isTextMatrix) return RTV.cell(items.map(toRuntime), isColumn ? [items.length, 1] : [1, items.length])
      return Object.assign(RTV.char(items.join('')), { shape: [items.length, String(items[0]).length] })
    }
    case 'record':
      return RTV.struct(new Map([...value.fields].map(([name, field]) => [name, toRuntime(field)])))
    case 'other':
      return RTV.dummyHandle()
  }
}
