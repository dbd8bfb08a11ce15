// The page's own costs, on a jittered plane of patches held as a table. All but picking are timed with WebGL off,
// because software drawing would take the cores and tell nothing of a machine with a graphics card.
import { createDesign } from '../../src/design/document'
import { STARTER } from '../../src/design/examples/starter'
import { tableStepFrom } from '../../src/design/geometry/table'
import { sizedDesign } from '../../src/engine/elements/design'
import { writeDesign } from '../../src/formats/design/file'
import { NO_WEBGL_FLAGS } from '../../tools/chromium.js'
import { CONDITIONS, jitteredPlane } from '../arrays.js'
import { withPage } from '../../tools/page.js'
import { formatMs } from '../timing.js'

const COUNTS = [64, 4096, 65_536]
const RUNS = 5
/** Below this, the page's clock and the frame rate decide a timing. */
const NOISE_MS = 2

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

async function openArray({ page, settled }, count) {
  const design = createDesign({
    ...STARTER.design,
    settings: { designFrequencyHz: CONDITIONS.frequencyHz, velocity: CONDITIONS.velocity },
    elements: [{ id: 'patch', ...sizedDesign('patchr', CONDITIONS) }],
    geometry: { steps: [tableStepFrom(jitteredPlane(count, 'patchr'), ['patch'])] },
  })
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open', exact: true }).click(),
  ])
  await chooser.setFiles({ name: 'array.json', mimeType: 'application/json', buffer: Buffer.from(writeDesign(design)) })
  await page
    .getByRole('contentinfo')
    .getByText(`${count.toLocaleString('en')} elements`)
    .waitFor()
  await settled()
}

/** Runs in the page: steers, undoes, and times both, with the autosave's writes and the long tasks. */
async function timeEdits(input, runs) {
  const footer = document.querySelector('footer')
  const times = { first: [], final: [], undo: [], autosave: [], longTasks: [] }
  const observer = new PerformanceObserver((list) =>
    times.longTasks.push(...list.getEntries().map((task) => task.duration)),
  )
  observer.observe({ type: 'longtask' })
  const { put } = IDBObjectStore.prototype
  IDBObjectStore.prototype.put = function (value, key) {
    const start = performance.now()
    const request = put.call(this, value, key)
    if (value.design) times.autosave.push(performance.now() - start)
    return request
  }
  const reach = (...states) =>
    new Promise((resolve) => {
      const watcher = new MutationObserver(() => states.includes(footer.dataset.state) && resolve(watcher.disconnect()))
      watcher.observe(footer, { attributes: true })
    })
  // Long enough for the charts and the autosave to finish with the edit before.
  const rest = () => new Promise((resolve) => setTimeout(resolve, 700))
  for (let run = 1; run <= runs; run++) {
    await rest()
    input.focus()
    input.select()
    document.execCommand('insertText', false, String(5 * run))
    await Promise.resolve()
    const start = performance.now()
    const [first, final] = [reach('draft', 'final'), reach('final')]
    input.blur()
    times.first.push(await first.then(() => performance.now() - start))
    times.final.push(await final.then(() => performance.now() - start))
    await rest()
    const [undone, undoStart] = [reach('final'), performance.now()]
    document.querySelector('[aria-label=Undo]').click()
    await Promise.resolve()
    times.undo.push(performance.now() - undoStart)
    await undone
  }
  observer.disconnect()
  IDBObjectStore.prototype.put = put
  return times
}

/** Runs in the page: how long the table takes to open, to its first frame. */
async function timeTable(button, runs) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  const times = []
  for (let run = 0; run <= runs; run++) {
    const start = performance.now()
    button.click()
    do await frame()
    while (!document.querySelector('.dock [role=gridcell]'))
    if (run > 0) times.push(performance.now() - start)
    button.click()
    await frame()
  }
  return times
}

/** Runs in the page: how long the 3D view takes to find what is under the pointer. */
function timePicking(stage, runs) {
  const { left, top, width, height } = stage.getBoundingClientRect()
  return Array.from({ length: 4 * runs }, (_, run) => {
    const at = { clientX: left + 0.3 * width + run, clientY: top + 0.65 * height, bubbles: true }
    const start = performance.now()
    stage.dispatchEvent(new PointerEvent('pointermove', at))
    return performance.now() - start
  })
}

async function forEachCount(measure, flags) {
  return withPage(async (site) => {
    const results = []
    for (const count of COUNTS) {
      await openArray(site, count)
      results.push(await measure(site.page))
    }
    return results
  }, flags)
}

export default async function page() {
  const timings = await forEachCount(
    async (tab) => ({
      ...(await tab.getByLabel('Steer θ', { exact: true }).evaluate(timeEdits, RUNS)),
      table: await tab.getByRole('button', { name: 'Element table' }).evaluate(timeTable, RUNS),
    }),
    NO_WEBGL_FLAGS,
  )
  const picking = await forEachCount((tab) => tab.getByRole('application').evaluate(timePicking, RUNS))
  const of = (name) => timings.map((timing) => median(timing[name]))
  const sizes = COUNTS.map((count) => count.toLocaleString('en')).join(' / ')
  const row = (work, values) => ({
    work: `page, ${sizes} elements: ${work}`,
    measured: values.map(formatMs).join(' / '),
  })
  const linear = (work, values) => ({
    ...row(work, values),
    target: 'linear at worst',
    met: values[2] <= (COUNTS[2] / COUNTS[1]) * Math.max(values[1], NOISE_MS),
  })
  return [
    row('an edit to its first result', of('first')),
    row('an edit to its final result', of('final')),
    {
      ...row(`tasks over 50 ms in ${2 * RUNS} edits`, []),
      measured: timings
        .map(({ longTasks }) =>
          longTasks.length > 0 ? `${longTasks.length}, up to ${formatMs(Math.max(...longTasks))}` : 'none',
        )
        .join(' / '),
    },
    linear('picking', picking.map(median)),
    linear('undo', of('undo')),
    linear('autosave', of('autosave')),
    linear('opening the table', of('table')),
  ]
}
