import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { readFile } from 'node:fs/promises'
import { findChromium, NO_WEBGL_FLAGS } from '../../tools/chromium.js'

export { expect }

/** For `test.use`, at the top of a file that needs no 3D view. Software WebGL takes most of a test's time. */
export const WITHOUT_WEBGL = { launchOptions: { executablePath: findChromium(), args: NO_WEBGL_FLAGS } }

/** The app as a user drives it. */
export class App {
  constructor(page) {
    this.page = page
    this.inputs = page.getByRole('complementary', { name: 'Inputs' })
    this.figures = page.getByRole('region', { name: 'Figures', exact: true })
    this.status = page.getByRole('contentinfo')
    this.messages = page.getByRole('region', { name: 'Messages' })
  }

  async open(fragment = '') {
    await this.page.goto(process.env.SITE_URL + fragment)
    await this.settled()
  }

  /** Waits for the final results of the open design. */
  async settled() {
    await expect(this.status).toHaveAttribute('data-state', 'final', { timeout: 90_000 })
    await expect(this.page.locator('.chart [data-stale]')).toHaveCount(0)
  }

  field(label, within = this.page) {
    return within.getByLabel(label, { exact: true })
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: typeof name === 'string' })
  }

  async type(label, text, within = this.page) {
    await this.field(label, within).fill(String(text))
    await this.field(label, within).press('Enter')
    await this.settled()
  }

  async choose(label, option, within = this.page) {
    await this.field(label, within).selectOption({ label: option })
    await this.settled()
  }

  /** Opens a section or disclosure, if it is folded. */
  async unfold(title, within = this.page) {
    const head = this.button(title, within)
    if ((await head.getAttribute('aria-expanded')) === 'false') await head.click()
  }

  async menu(button, item, within = this.page) {
    await this.button(button, within).click()
    await this.page.getByRole('menuitem', { name: item }).first().click()
  }

  async example(name) {
    await this.menu('Examples', name)
    await this.settled()
  }

  async directivity() {
    await this.settled()
    return parseFloat((await this.page.getByTestId('directivity').innerText()).replace('−', '-'))
  }

  /** The value beside a label in the figures. */
  figure(label) {
    return this.figures.locator('dl > div', { has: this.page.getByText(label, { exact: true }) }).locator('dd')
  }

  /** The file that `act` makes the page download. */
  async downloaded(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download', { timeout: 90_000 }), act()])
    const bytes = await readFile(await download.path())
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() }
  }

  exported(item) {
    return this.downloaded(() => this.menu('Export', item, this.page.getByRole('banner')))
  }

  /** Drops files, given as { name: text or bytes }, on the page. */
  async drop(files) {
    const contents = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')])
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer()
      for (const [name, base64] of entries) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name))
      }
      return transfer
    }, contents)
    await this.page.dispatchEvent('body', 'drop', { dataTransfer })
  }

  /** Opens a design given as the fields of its file. */
  async load(design) {
    const name = `${design.name ?? 'Test array'}`
    await this.drop({ 'test.json': JSON.stringify({ format: 'beamwright-design', version: 1, ...design, name }) })
    await expect(this.field('Design name')).toHaveValue(name)
    await this.settled()
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).options({ resultTypes: ['violations'] }).analyze()
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`)).toEqual([])
  }
}

/** Every test fails on a console error, an uncaught exception or a request to anywhere but the site. */
export const test = base.extend({
  context: async ({ context }, provide) => {
    const faults = []
    const { origin } = new URL(process.env.SITE_URL)
    context.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`))
    context.on('weberror', (error) => faults.push(`uncaught: ${error.error().stack}`))
    context.on('request', (request) => {
      const url = request.url()
      if (!url.startsWith(origin) && !/^(blob|data|file):/.test(url)) faults.push(`outside request: ${url}`)
    })
    await provide(context)
    expect(faults).toEqual([])
  },
  app: async ({ page }, provide) => {
    const app = new App(page)
    await app.open()
    await provide(app)
    if (!page.isClosed()) await expect(page.locator('body')).not.toContainText(/\bNaN\b/)
  },
})
