import { expect, test } from './support/app'

test('settings follow units, refuse bad input and keep the last good design', async ({ app, page }) => {
  const start = await app.directivity()
  await app.expectAccessible()

  const frequency = app.field('Frequency')
  for (const [text, reason] of [
    ['', 'Enter a number.'],
    ['-3', 'Must be more than zero.'],
    ['fast', 'Not a number.'],
  ]) {
    await app.type('Frequency', text)
    await expect(frequency).toHaveAttribute('aria-invalid', 'true')
    await expect(app.inputs.getByRole('alert')).toContainText(reason)
    expect(await app.directivity()).toBe(start)
  }
  await frequency.press('Escape')
  await expect(frequency).toHaveValue('2.45')

  // The hardware follows the design frequency, and stays put under the analysis frequency.
  await app.type('Frequency', '915M')
  await expect(frequency).toHaveValue('915')
  expect(await app.directivity()).toBe(start)
  await app.unfold('More settings')
  await app.type('Analyse at', '700')
  expect(await app.directivity()).toBeLessThan(start - 1)
  await app.type('Analyse at', '')

  await app.type('Test range', '2')
  await expect(app.status).toContainText('inside 2D²/λ')
  await app.type('Test range', '')

  await app.choose('Medium', 'Sound in water')
  await expect(app.inputs).toContainText('λ = 15 mm')
  await expect(app.figure('Axial ratio')).toHaveCount(0)

  await app.button('Dark theme').click()
  await app.button('Help').click()
  await expect(page.getByRole('dialog')).toContainText('Ctrl+Z')
  await app.expectAccessible()
  await page.keyboard.press('Escape')
  await app.expectAccessible()

  await page.setViewportSize({ width: 420, height: 800 })
  await expect(app.field('Frequency')).toBeVisible()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(420)
})

test('the figures are the textbook ones, and an array with no pattern gets a plain message', async ({ app }) => {
  const line = (steps) => ({
    settings: { designFrequencyHz: 3e8, velocity: 3e8 },
    elements: [{ id: 'iso', type: 'iso' }],
    geometry: { steps },
  })
  await app.load({ name: 'Sixteen', ...line([{ id: 'line', kind: 'line', count: 16, spacingM: 0.5 }]) })
  expect(await app.directivity()).toBe(12.04)
  await expect(app.figure('Beamwidths')).toContainText('6.36°')
  await expect(app.figure('Sidelobe level')).toHaveText('−13.15 dB')

  await app.load({ name: 'Empty', ...line([]) })
  await expect(app.figures).toContainText(/no elements/i)
  const opposed = { id: 'pair', kind: 'circularPairs', angleDeg: 0, phaseDeg: 180 }
  await app.load({ name: 'Cancelling', ...line([{ id: 'one', kind: 'single' }, opposed]) })
  await expect(app.figures).toContainText(/cancel/i)
  await expect(app.status).toContainText('2 elements')
})
