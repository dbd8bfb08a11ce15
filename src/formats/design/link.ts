// A link holds the design file, gzipped, in its fragment, which a browser never sends to a server.
// The platform's gzip is used because it checks the CRC: a link with one wrong letter must not open as another design.
import type { Design } from '../../design/document'
import { InputError } from '../../engine/errors'
import { readDesign, writeDesign } from './file'
import { LINK_PREFIX } from './names'
import { fromBase64, toBase64 } from './typedArrays'

/** Browsers refuse addresses of about twice this length. */
const MAX_FRAGMENT_LENGTH = 1_000_000
const MAX_INFLATED_BYTES = 20_000_000

export async function writeLink(design: Design): Promise<string> {
  const file = new Blob([writeDesign(design, { compact: true })])
  if (file.size <= MAX_INFLATED_BYTES) {
    const packed = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
    const text = toBase64(new Uint8Array(packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
    if (text.length <= MAX_FRAGMENT_LENGTH) return LINK_PREFIX + text
  }
  throw new InputError('This design is too large for a link. Save it and send the file instead.')
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip')).getReader()
  const pieces: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length
    if (size > MAX_INFLATED_BYTES) {
      await reader.cancel()
      throw new InputError(`The link unpacks to more than ${MAX_INFLATED_BYTES / 1e6} MB, the limit for a link.`)
    }
    pieces.push(piece.value)
  }
  return new Blob(pieces).text()
}

export async function readLink(fragment: string): Promise<Design> {
  let text: string
  try {
    // Mail programs fold long links and escape the breaks.
    const letters = decodeURIComponent(fragment.slice(LINK_PREFIX.length)).replace(/\s/g, '')
    text = await inflate(fromBase64(letters.replaceAll('-', '+').replaceAll('_', '/')))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError('The link is damaged or was cut short. Ask for it again, or for the design file.')
  }
  return readDesign(text)
}
