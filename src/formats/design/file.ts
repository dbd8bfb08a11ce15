import { FORMAT_VERSION, openStored } from '../../design/versions'
import type { Design } from '../../design/document'
import { InputError, messageOf } from '../../engine/errors'
import { packArrays, unpackArrays } from './typedArrays'

const FORMAT = 'beamwright-design'

export function writeDesign(design: Design, { compact = false } = {}): string {
  return JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, ...design }, packArrays, compact ? 0 : 2)
}

/** Whether a text is meant as a design, even a damaged one. No table or pattern file starts with a brace and a key. */
export const looksLikeDesign = (text: string): boolean => /^\s*\{\s*("|\}|$)/.test(text)

function parse(text: string): unknown {
  try {
    return JSON.parse(text, unpackArrays)
  } catch (error) {
    if (error instanceof InputError) throw error
    const position = /position (\d+)/.exec(messageOf(error))
    const at = position ? Number(position[1]) : undefined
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
