import { defineConfig } from '@playwright/test'
import { BROWSER_FLAGS, findChromium } from './tools/chromium.js'

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/site.ts',
  // Software WebGL keeps a core busy, so a second worker only helps on a larger machine.
  workers: '50%',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: BROWSER_FLAGS },
  },
})
