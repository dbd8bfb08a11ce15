import { chromium } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** WebGL without a graphics card. */
export const BROWSER_FLAGS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-gpu-compositing']
export const NO_WEBGL_FLAGS = ['--disable-gpu', '--disable-3d-apis']

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** Chromium from the CHROMIUM_PATH setting, on PATH, or Playwright's own. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`)
  return chosen || (onPath(NAMES) ?? [chromium.executablePath()].find(existsSync))
}

/** Installs Chromium if there is none. Root takes Debian's package, as Playwright's download is not always reachable. */
export function ensureChromium() {
  if (findChromium()) return
  console.log('Installing Chromium…')
  const run = (command) =>
    spawnSync(command, { stdio: 'inherit', shell: true, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
  if (process.getuid?.() === 0 && onPath(['apt-get'])) run('apt-get update -qq && apt-get install -y -qq chromium')
  if (!findChromium()) run('npx playwright install chromium')
  if (!findChromium()) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH.')
}
