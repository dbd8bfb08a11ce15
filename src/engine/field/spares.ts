// A sweep gets through megabytes of short-lived buffers. Using the same few again keeps them in the processor's cache
// and out of the garbage collector's way.

const KEPT_EACH = 4
const LONGEST_KEPT = 2 ** 18
const sparesByLength = new Map<number, ArrayBufferLike[]>()

/** An array with anything in it. */
export function borrow(length: number): Float64Array {
  const rounded = length > LONGEST_KEPT ? length : 2 ** Math.ceil(Math.log2(length))
  return new Float64Array(sparesByLength.get(rounded)?.pop() ?? new ArrayBuffer(8 * rounded), 0, length)
}

/** Nothing may use the array afterwards. */
export function giveBack({ buffer }: Float64Array): void {
  const length = buffer.byteLength / 8
  if (length > LONGEST_KEPT || !Number.isInteger(Math.log2(length))) return
  const spares = sparesByLength.get(length) ?? []
  if (spares.length < KEPT_EACH) sparesByLength.set(length, [...spares, buffer])
}
