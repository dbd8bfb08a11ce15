import { InputError } from '../engine/errors'

const MEGABYTE = 1024 * 1024
export const MAX_FILE_BYTES = 200 * MEGABYTE

/** How much of a file is looked at to tell its encoding, and text from binary. */
const PROBE_LENGTH = 8192
/** Text has a stray control character at most; compressed data has about one in ten. */
const MAX_CONTROL_SHARE = 0.02
/** UTF-16 of mostly Latin text has a zero in nearly every other byte. */
const MIN_ZERO_SHARE = 0.6
const CTRL_Z = 0x1a

/** Leading bytes of the binary files that people are likely to bring, and what to tell them. */
const SIGNATURES: [string, string][] = [
  ['PK\x03\x04', 'a zip archive or an Excel workbook. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel or Office document. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['\x89HDF', 'an HDF5 file. Export the data as text'],
  ['MATLAB 5.0 MAT', 'a MATLAB data file. Save the data as text'],
  ['MATLAB 7.3 MAT', 'a MATLAB data file. Save the data as text'],
]

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as Latin-1 control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Refuses a file past the limit. Call it with the file's size, before reading it. */
export function checkFileSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return
  const size = Math.ceil(byteCount / MEGABYTE).toLocaleString('en')
  throw new InputError(`The file is ${size} MB; the limit is ${MAX_FILE_BYTES / MEGABYTE} MB.`)
}

/**
 * A file's text, from UTF-8, UTF-16 (with or without a byte-order mark) or Windows-1252.
 * Every line ends in `\n`, and there is no byte-order mark or closing Ctrl-Z. An empty file gives ''.
 */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length)
  const start = String.fromCharCode(...bytes.subarray(0, 16))
  const binary = SIGNATURES.find(([signature]) => start.startsWith(signature))
  if (binary) throw new InputError(`This is not a text file: it is ${binary[1]}.`)
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
    throw new InputError('The file is in UTF-32. Save it as UTF-8.')
  }
  const utf16 = utf16Encoding(bytes)
  const text = withoutPadding(utf16 ? new TextDecoder(utf16).decode(bytes) : decodeBytewise(bytes))
  if (isBinary(text)) throw new InputError('This is not a text file: it holds binary data.')
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length
    throw new InputError(`Line ${line}: there is a zero byte, so the file is binary or damaged.`)
  }
  // CR CR LF, which comes of writing CR LF in text mode on Windows, is one line end.
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text
}

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const pairs = Math.min(bytes.length, PROBE_LENGTH) >> 1
  let [little, big] = [0, 0]
  for (let at = 0; at < 2 * pairs; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++
  }
  if (little > MIN_ZERO_SHARE * pairs) return 'utf-16le'
  return big > MIN_ZERO_SHARE * pairs ? 'utf-16be' : undefined
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

function decodeBytewise(bytes: Uint8Array): string {
  // The strict decoder is several times slower, so it is asked only about text that has a replacement character.
  const text = new TextDecoder().decode(bytes)
  if (!text.includes('\ufffd') || isUtf8(bytes)) return text
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  return new TextDecoder('windows-1252')
    .decode(bytes.subarray(marked ? 3 : 0))
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80])
}

/** Drops repeated byte-order marks in front, and the Ctrl-Z or zeros with which old tools end a file. */
function withoutPadding(text: string): string {
  let [start, end] = [0, text.length]
  while (text[start] === '\ufeff') start++
  while (end > start && [0, CTRL_Z].includes(text.charCodeAt(end - 1))) end--
  return end === start && text.includes('\0') ? text : text.slice(start, end)
}

function isBinary(text: string): boolean {
  const length = Math.min(text.length, PROBE_LENGTH)
  let controls = 0
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at)
    if (code < 9 || (code > 13 && code < 32 && code !== CTRL_Z)) controls++
  }
  return controls > Math.max(1, MAX_CONTROL_SHARE * length)
}
