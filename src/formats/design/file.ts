import { FORMAT_VERSION, openStored } from '../../design/versions'
import type { Design } from '../../design/document'
import { InputError, messageOf } from '../../engine/errors'
import { packArrays, unpackArrays } from './typedArrays'

const FORMAT = 'beamwright-design'
const QUOTED_BEFORE = 10

export function writeDesign(design: Design, { compact = false } = {}): string {
  return JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, ...design }, packArrays, compact ? 0 : 2)
}

/** Whether a text is meant as a design, even a damaged one. No table or pattern file starts with a brace and a key. */
export const looksLikeDesign = (text: string): boolean => /^\s*\{\s*("|\}|$)/.test(text)

/** V8's message has the position, or else quotes the ten characters on each side of it. */
function faultPosition(text: string, message: string): number | undefined {
  const [, cutBefore, quoted] = /^Unexpected token '.', (\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message) ?? []
  if (quoted) return text.indexOf(quoted) + (cutBefore ? QUOTED_BEFORE : 0)
  const position = /position (\d+)/.exec(message)
  return position ? Number(position[1]) : undefined
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text, unpackArrays)
  } catch (error) {
    if (error instanceof InputError) throw error
    const at = faultPosition(text, messageOf(error))
    if (/end of/i.test(messageOf(error)) || (at !== undefined && at >= text.trimEnd().length)) {
      throw new InputError('The design is damaged: the file ends too soon.')
    }
    const place = at === undefined ? '' : ` at line ${text.slice(0, at).split('\n').length}`
    throw new InputError(`The design is damaged: it is not valid JSON${place}.`)
  }
}

/** Parses, migrates and validates, each with its own message. */
export function readDesign(text: string): Design {
  if (text.trim() === '') throw new InputError('The file is empty.')
  const stored = parse(text)
  if (typeof stored !== 'object' || stored === null || !('format' in stored) || stored.format !== FORMAT) {
    throw new InputError(`This is not a Beamwright design: it has no "format": "${FORMAT}".`)
  }
  const { format: _format, version, ...design } = stored as Record<string, unknown>
  return openStored(version, design)
}
