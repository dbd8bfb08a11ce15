import { expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

/** Parallel 0.47 λ dipoles side by side, at a wavelength of one metre. */
const dipoles = (count, spacingM, coupling = {}) => ({
  settings: { designFrequencyHz: 299_792_458 },
  elements: [{ id: 'dipole', name: 'Dipole', type: 'dipole', parameters: { length: 0.47 } }],
  geometry: { steps: [{ id: 'line', kind: 'line', count, spacingM, elementAngleDeg: 90 }] },
  coupling,
})

const numbersIn = async (locator) =>
  (await locator.innerText())
    .replace(/− ?j?/g, '-')
    .match(/-?\d[\d.]*/g)
    .map(Number)
const impedance = (app) => numbersIn(app.figure(/^Impedance/))
const near = (values, within) => values.map((value) => expect.closeTo(value, -Math.log10(2 * within)))
const radio = (page, name) => page.getByRole('radio', { name, exact: true })

async function plot(page, name, title) {
  await radio(page, name).check()
  await expect(page.getByRole('figure', { name: title })).toBeVisible({ timeout: 60_000 })
}

test('a line of dipoles is tuned into NEC-2’s Yagi', async ({ app, page }) => {
  await app.load(dipoles(3, 0.2))
  await app.unfold('Coupling', app.inputs)
  await radio(page, 'Solve wires').check()
  for (const [wire, length] of [
    [1, 0.5],
    [3, 0.44],
  ]) {
    await app.choose('Wire', `${wire} · driven`)
    await app.choose('Feed', 'Parasitic, shorted')
    await app.type('Wire length', length)
  }
  await expect(app.figure('Pattern')).toHaveText('coupled')
  expect(await impedance(app)).toEqual(near([31.11, 4.54], 1))
  expect(await app.directivity()).toBeCloseTo(8.43, 1)

  await app.button('Element table').click()
  await expect(page.getByRole('columnheader', { name: /Active VSWR/ })).toBeAttached()
  await expect(page.getByRole('grid', { name: 'Elements' }).locator('[aria-rowindex="3"]')).toContainText(/31\.\d/)
})

test('a scanned line is plotted, exported, and imported to the same figures', async ({ app, page }) => {
  await app.load({ ...dipoles(8, 0.5, { method: 'wires' }), beam: { steering: { enabled: true, thetaDeg: 45 } } })
  // NEC-2 gives the last element 104.6 − j32.3 Ω.
  expect(await numbersIn(app.figure('Worst VSWR'))).toEqual(near([2.34, 8], 0.02))
  const solved = [await app.directivity(), ...(await numbersIn(app.figure('Realised gain'))), ...(await impedance(app))]

  await app.button('Smith chart and sweeps').click()
  await plot(page, 'Smith chart', 'Active impedance')
  await expect(page.getByText(/Worst: element 8/)).toBeVisible()
  await plot(page, 'S-matrix', 'Coupling matrix')
  await expect(page.getByText(/^Test array · .* · strongest coupling/)).toBeVisible()
  await plot(page, 'Ideal and coupled', 'Coupled and ideal pattern')
  await plot(page, 'Scan', 'Realised gain against scan angle')
  await plot(page, 'Frequency', 'Active VSWR against frequency')
  await app.expectAccessible()
  const band = await app.downloaded(() => app.button('Touchstone').click())
  expect(band.text.match(/^\d{9}/gm)).toHaveLength(41)
  await app.type('Band ±', 5)
  const saved = await app.downloaded(() => app.button('Save').click())
  expect(JSON.parse(saved.text).views.studies.coupling.spanPercent).toBe(5)
  await app.button('Undo').click()
  await expect(app.field('Band ±')).toHaveValue('10')

  const touchstone = await app.exported(/^S-matrix/)
  expect(touchstone.name).toBe('test-array.s8p')
  const archive = await app.exported(/^Embedded patterns/)

  await app.drop({ [touchstone.name]: touchstone.bytes })
  await expect(app.figure('Pattern')).toHaveText('uncoupled', { timeout: 30_000 })
  expect(await impedance(app)).toEqual(solved.slice(2))

  await app.drop({ [archive.name]: archive.bytes })
  await expect(app.figure('Pattern')).toHaveText('coupled', { timeout: 30_000 })
  await expect(radio(page, 'Imported')).toBeChecked()
  const figures = async () => [await app.directivity(), ...(await numbersIn(app.figure('Realised gain')))]
  expect(await figures()).toEqual(near(solved.slice(0, 2), 0.02))

  await app.button('Port map…').click()
  await app.type('Element of port 1', 5)
  await expect(app.field('Element of port 5')).toHaveValue('1')
  await expect(app.status).toContainText('check the port map')
  await app.expectAccessible()
  await app.button('Match by position').click()
  await app.button('Done').click()
  expect(await figures()).toEqual(near(solved.slice(0, 2), 0.02))
})

test('a design dropped with an archive of ports is opened, and takes them', async ({ app, page }) => {
  await app.load(dipoles(3, 0.5, { method: 'wires' }))
  const archive = await app.exported(/^Embedded patterns/)
  await app.load(dipoles(2, 0.5))
  const design = { format: 'beamwright-design', version: 1, name: 'Three', ...dipoles(3, 0.5) }
  await app.drop({ [archive.name]: archive.bytes, 'three.json': JSON.stringify(design) })
  await expect(app.field('Design name')).toHaveValue('Three')
  await expect(app.figure('Pattern')).toHaveText('coupled', { timeout: 30_000 })
  await expect(radio(page, 'Imported')).toBeChecked()
})

test('what cannot be coupled is named, and the ideal pattern stays, marked', async ({ app, page }) => {
  async function expectUncoupled(cause) {
    await expect(app.figures).toContainText(cause, { timeout: 30_000 })
    await expect(app.figure('Pattern')).toHaveText('uncoupled')
    await expect(app.figure('Realised gain')).toHaveCount(0)
  }
  const ideal = await app.directivity()
  await app.unfold('Coupling', app.inputs)
  await radio(page, 'Solve wires').check()
  await expectUncoupled('not “Rectangular patch” (elements 1, 2, 3, 4, 5 and 11 more)')
  expect(await app.directivity()).toBe(ideal)

  await app.drop({ 'pair.s2p': '# GHz S MA R 50\n2.45 0.1 0 0.2 0 0.2 0 0.1 0\n' })
  await expectUncoupled('pair.s2p has 2 ports but the array has 16 elements')

  await app.load(dipoles(2, 0.01, { method: 'wires' }))
  await app.type('Wire radius', 0.006)
  await expectUncoupled('The wires of elements 1 and 2 touch or cross')
  await app.type('Wire radius', 0.05)
  await expectUncoupled('too thick for the thin-wire method on elements 1 and 2')
})
