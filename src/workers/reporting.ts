import type { Report } from '../design/stages'

const REPORT_INTERVAL_MS = 100

export interface Reporting {
  listen(listener: Report): void
}

let listener: Report = () => {}
let lastReportAt = 0

export const reporting: Reporting = {
  listen(next) {
    listener = next
  },
}

/** Passes progress from a worker to the page, a few times a second at most, so it can be called in a loop. */
export const report: Report = (label, share) => {
  const now = performance.now()
  if (now - lastReportAt < REPORT_INTERVAL_MS) return
  lastReportAt = now
  listener(label, share)
}
