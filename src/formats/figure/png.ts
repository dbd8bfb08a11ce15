import { zlibSync } from 'fflate'

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]
/** Eight bits a channel, RGBA, no interlacing. */
const PIXEL_FORMAT = [8, 6, 0, 0, 0]
const CRC_POLYNOMIAL = 0xedb88320

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)

function chunk(name: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(name), ...data]
  let crc = ~0
  for (const byte of body) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0)
  }
  return [...bigEndian(body.length - name.length), ...body, ...bigEndian(~crc)]
}

/** RGBA pixels, top row first, as a PNG in a data URL. It needs no canvas, so it works on the command line. */
export function pngDataUrl(pixels: Uint8Array, width: number, height: number): string {
  const stride = 4 * width
  // Each row starts with its filter type, left at 0 for none.
  const rows = new Uint8Array((stride + 1) * height)
  for (let row = 0; row < height; row++) {
    rows.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1)
  }
  const bytes = SIGNATURE.concat(
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), ...PIXEL_FORMAT]),
    chunk('IDAT', zlibSync(rows, { level: 3 })),
    chunk('IEND', []),
  )
  return `data:image/png;base64,${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))}`
}
