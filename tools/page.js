import { chromium } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import sirv from 'sirv'
import { BROWSER_FLAGS, ensureChromium, findChromium } from './chromium.js'

const SITE = 'dist/app'

/** Builds the site, opens it in Chromium and hands `measure` the page, with the files served so far by name. */
export async function withPage(measure, flags = BROWSER_FLAGS) {
  ensureChromium()
  if (!process.env.REUSE_BUILD) execFileSync(process.execPath, ['tools/build.js', 'app'], { stdio: 'inherit' })
  const served = new Map()
  const setHeaders = (_, path) => served.set(path, readFileSync(SITE + (path === '/' ? '/index.html' : path)))
  const server = createServer(sirv(SITE, { setHeaders }))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const browser = await chromium.launch({ executablePath: findChromium(), args: flags })
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    const settled = () => page.waitForSelector('footer[data-state=final]', { timeout: 120_000 })
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    await settled()
    return await measure({ page, settled, served })
  } finally {
    await browser.close()
    server.closeAllConnections()
    server.close()
  }
}
