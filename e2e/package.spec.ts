import { expect, test } from '@playwright/test'
import { execSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

test.describe.configure({ mode: 'serial' })

// Playwright sets this, and Node then warns on standard error wherever NO_COLOR is set too.
delete process.env.FORCE_COLOR

let folder

const write = (name, text) => writeFileSync(join(folder, name), text)
const command = () => join(folder, 'node_modules/.bin/beamwright')
const beamwright = (...args) => spawnSync(command(), args, { cwd: folder, encoding: 'utf8' })

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'beamwright-'))
  execSync(`npm pack --silent --pack-destination "${folder}"`)
  const [tarball] = readdirSync(folder)
  write('package.json', '{ "type": "module" }')
  execSync(`npm install --silent --offline --no-audit ./${tarball}`, { cwd: folder })
})

test.afterAll(() => rmSync(folder, { recursive: true, force: true }))

test('the installed command describes itself and runs a script', () => {
  expect(beamwright('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version)
  expect(beamwright('--help').stdout).toMatch(/run.*analyse/s)
  write('line.m', "init\nrect_array(16,1,0.5,0.5,'iso',0);\nD=calc_directivity(5,5);\n")
  const { D } = JSON.parse(beamwright('run', 'line.m', '--vars', 'D').stdout)
  expect(D.data[0]).toBeCloseTo(12.04, 1)
})

test('it analyses a table and a design, and refuses bad input in one line', () => {
  write('line.csv', ['x_m', ...Array.from({ length: 16 }, (_, n) => n / 2)].join('\n'))
  const summary = JSON.parse(beamwright('analyse', 'line.csv', '--frequency', '299792458', '--json').stdout)
  expect(summary).toMatchObject({ elements: 16, frequencyHz: 299_792_458, peakThetaDeg: 0, peakPhiDeg: 0 })
  expect(summary.directivityDbi).toBeCloseTo(12.04, 2)
  expect(summary.sidelobeDb).toBeCloseTo(-13.15, 2)

  const design = { elements: [{ id: 'a', type: 'dipole' }], geometry: { steps: [{ id: 'a', kind: 'single' }] } }
  write('dipole.json', JSON.stringify({ format: 'beamwright-design', version: 1, ...design }))
  expect(beamwright('analyse', 'dipole.json', '--frequency', '299.79MHz').stdout).toMatch(/Directivity +2\.15 dBi/)

  for (const [args, message] of [
    [['analyse', 'line.csv'], /^line\.csv: .*--frequency/],
    [['analyse', 'absent.csv'], /^absent\.csv: There is no such file/],
    [['analyse', 'line.csv', '--frequency', 'high'], /--frequency takes/],
    [['analyse', 'line.csv', '--frequency', '1e9', '--element', 'horn'], /--element takes one of iso/],
    [['--port', '99999'], /A port is a whole number/],
    [['fly'], /unknown command/],
  ]) {
    const { status, stdout, stderr } = beamwright(...args)
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(message)]])
  }
})

test('it serves the app on loopback', async ({ page }) => {
  const server = spawn(command(), ['--port', '0'], { cwd: folder })
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))
    await page.goto(address)
    await expect(page.getByTestId('directivity')).toHaveText(/\d\d\.\d\d dBi/)
    expect(beamwright('--port', new URL(address).port).stderr).toContain('is in use')
  } finally {
    server.kill()
  }
})

test('the example in the library’s manual type-checks and gives what it says', () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))
  write('example.ts', `${example}\n// @ts-expect-error\nexport const wrong = () => array.steer('left')\n`)
  const compiler = resolve('node_modules/@typescript/native/bin/tsc')
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', 'example.ts']
  expect(spawnSync(process.execPath, [compiler, ...options], { cwd: folder, encoding: 'utf8' }).stdout).toBe('')
  const printed = execSync('node example.js', { cwd: folder, encoding: 'utf8' })
  expect(printed.trim().split('\n')).toEqual([...example.matchAll(/^console.*\/\/ (.*)/gm)].map(([, said]) => said))
})
