import type { Report } from '../design/stages'

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 500
const REDRAW_MS = 100
const CLEAR_LINE = '\r\x1b[K'

export interface TerminalProgress {
  report: Report
  /** Takes the line away. Call it before printing anything else. */
  clear(): void
}

/** One line on standard error, when that is a terminal. */
export function terminalProgress(): TerminalProgress {
  let nextAt = performance.now() + QUIET_MS
  let shown = false
  return {
    report(label, share) {
      if (!process.stderr.isTTY || performance.now() < nextAt) return
      nextAt = performance.now() + REDRAW_MS
      shown = true
      process.stderr.write(`${CLEAR_LINE}${label}… ${Math.floor(100 * share)}%`)
    },
    clear() {
      if (shown) process.stderr.write(CLEAR_LINE)
      shown = false
    },
  }
}
