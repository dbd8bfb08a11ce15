import { expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

/** Isotropic elements at a wavelength of 1 m. */
const isotropic = (name, step, beam = {}) => ({
  name,
  settings: { designFrequencyHz: 3e8, velocity: 3e8 },
  elements: [{ id: 'element', name: 'Point', type: 'iso', parameters: {} }],
  geometry: { steps: [{ id: 'step', ...step }] },
  beam,
})

/** N² / Σ wₘwₙ* sinc(k rₘₙ) for a cylinder steered along its axis, summed over the steps from one element to another. */
function cylinderDirectivityDbi({ perRing, rings, spacingM, ringSpacingM }) {
  let mean = 0
  for (let round = 0; round < perRing; round++) {
    const chord = ((perRing * spacingM) / Math.PI) * Math.sin((Math.PI * round) / perRing)
    for (let up = 1 - rings; up < rings; up++) {
      const kr = 2 * Math.PI * Math.hypot(chord, up * ringSpacingM)
      mean +=
        perRing * (rings - Math.abs(up)) * Math.cos(2 * Math.PI * up * ringSpacingM) * (kr ? Math.sin(kr) / kr : 1)
    }
  }
  return 10 * Math.log10((perRing * rings) ** 2 / mean)
}

test('the figures match closed forms, from a short line to a sum shared among threads', async ({ app, page }) => {
  const line = { kind: 'grid', columns: 16, rows: 1, spacingXM: 0.5, spacingYM: 0.5 }
  await app.load(isotropic('Line', line))
  expect(await app.directivity()).toBe(12.04)
  await expect(app.figure('Beamwidths')).toContainText('6.36°')
  await expect(app.figure('Sidelobe level')).toContainText('13.15')

  const workersBefore = page.workers().length
  const cylinder = { kind: 'cylinder', perRing: 120, rings: 36, spacingM: 0.5, ringSpacingM: 0.4 }
  await app.load(isotropic('Cylinder', cylinder, { steering: { enabled: true, thetaDeg: 0, phiDeg: 0 } }))
  expect(Math.abs((await app.directivity()) - cylinderDirectivityDbi(cylinder))).toBeLessThan(0.02)
  if ((await page.evaluate(() => navigator.hardwareConcurrency)) > 1) {
    await expect.poll(() => page.workers().length).toBeGreaterThan(workersBefore)
  }

  const tooWide = isotropic('Too wide', { ...line, rows: 16, spacingXM: 500, spacingYM: 500 })
  await app.drop({ 'wide.json': JSON.stringify({ format: 'beamwright-design', version: 1, ...tooWide }) })
  await expect(page.getByText(/wavelengths across.*millimetres/).first()).toBeVisible()
  await app.expectAccessible()
})
