import type { Place } from './ScriptError'

/** A stretch of what a run has said. */
export interface Entry {
  kind: 'output' | 'note' | 'warning' | 'error'
  text: string
  place?: Place
}

const MOST_CHARACTERS = 100_000
const MOST_ENTRIES = 500
const CUT_MARK = '… earlier output is not shown\n'

/** The entries with more added. Output runs together, and the oldest goes once there is too much to show. */
export function extend(entries: Entry[], added: Entry[]): Entry[] {
  const all = [...entries]
  for (const entry of added) {
    const last = all.at(-1)
    if (last?.kind === 'output' && entry.kind === 'output')
      all[all.length - 1] = { ...last, text: last.text + entry.text }
    else all.push(entry)
  }
  let room = MOST_CHARACTERS
  for (let at = all.length - 1; at >= 0; at--) {
    const { text } = all[at]
    // Cutting well below the limit leaves room to grow, so that an endless loop does not copy the text at every line.
    if (text.length > room || all.length - at > MOST_ENTRIES) {
      return [
        { kind: 'output', text: CUT_MARK + text.slice(Math.max(0, text.length - room / 2)) },
        ...all.slice(at + 1),
      ]
    }
    room -= text.length
  }
  return all
}
