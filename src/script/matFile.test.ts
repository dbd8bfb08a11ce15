import { zlibSync } from 'fflate'
import { expect, test } from 'vitest'
import { looksLikeMat, readMat, writeMat } from './matFile'
import { matrix } from './values'

const bytesOf = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => [...new Uint8Array(part.buffer, part.byteOffset, part.byteLength)]))
const ascii = (text) => new TextEncoder().encode(text)
const HEADER = ascii(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\u0001IM`)

/** x = [1 3; 2 250] as MATLAB stores it: a double matrix whose name and whole numbers are packed into their tags. */
const PACKED = bytesOf(
  Uint32Array.of(14, 48, 6, 8, 6, 0, 5, 8, 2, 2, 0x10001),
  ascii('x\0\0\0'),
  Uint32Array.of(0x40002),
  Uint8Array.of(1, 2, 3, 250),
)
const X = new Map([['x', matrix([2, 2], Float64Array.of(1, 2, 3, 250))]])
const compressed = zlibSync(PACKED)

test.each([
  ['level 5', bytesOf(HEADER, PACKED)],
  ['compressed', bytesOf(HEADER, Uint32Array.of(15, compressed.length), compressed)],
  ['level 4', bytesOf(Uint32Array.of(0, 2, 2, 0, 2), ascii('x\0'), Float64Array.of(1, 2, 3, 250))],
])('reads a %s file, and refuses it cut short', (_, bytes) => {
  expect(looksLikeMat(bytes)).toBe(true)
  expect(readMat(bytes, 'a.mat')).toEqual(X)
  expect(() => readMat(bytes.subarray(0, -9), 'a.mat')).toThrow("'a.mat' is damaged")
})

test('reads back what it writes', () => {
  const variables = [
    ['cube', matrix([1, 2, 2], Float64Array.of(1, 2, NaN, 4), Float64Array.of(0, 1, 0, -Infinity))],
    ['label', 'θ cut'],
  ]
  expect([...readMat(writeMat(variables), 'a.mat')]).toEqual(variables)
})
