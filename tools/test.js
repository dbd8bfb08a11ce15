// Runs the unit tests, then the end-to-end tests, and ends with one line that counts both.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { ensureChromium } from './chromium.js'

const REPORT = '.cache/test-report.json'

const SUITES = [
  {
    command: `npx vitest run --reporter=default --reporter=json --outputFile.json=${REPORT}`,
    count: (report) => [report.numPassedTests, report.numFailedTests],
  },
  {
    prepare: ensureChromium,
    command: 'npx playwright test --reporter=list,json',
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
  },
]

let [passed, failed] = [0, 0]
mkdirSync('.cache', { recursive: true })
for (const { prepare, command, count } of SUITES) {
  prepare?.()
  rmSync(REPORT, { force: true })
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT }
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true, env })
  const [good, bad] = existsSync(REPORT) ? count(JSON.parse(readFileSync(REPORT, 'utf8'))) : [0, 0]
  passed += good
  // A suite can fail with no failed test, as when a file does not load.
  failed += status === 0 ? bad : Math.max(1, bad)
}
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed === 0 ? 0 : 1
