import { describe, expect, it } from 'vitest'
import { seededRandom } from '../engine/random'
import { checkFileSize, decodeText, MAX_FILE_BYTES } from './text'

const TEXT = 'x (µm),phase (°)\n1,–2\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16 LE', utf16(TEXT)],
    ['UTF-16 BE', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
    ['CR LF and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT))

  it('refuses binary data, by name where it can', () => {
    const random = seededRandom(1)
    const noise = Uint8Array.from({ length: 4000 }, () => 256 * random.uniform())
    expect(() => decodeText(noise)).toThrow(/binary/)
    expect(() => decodeText(new Uint8Array(100))).toThrow(/binary/)
    expect(() => decodeText(Buffer.from('PK\x03\x04abc'))).toThrow(/Excel/)
  })

  it('refuses a file past the limit', () => {
    expect(() => checkFileSize(MAX_FILE_BYTES)).not.toThrow()
    expect(() => checkFileSize(MAX_FILE_BYTES + 1)).toThrow('201 MB; the limit is 200 MB')
  })
})
