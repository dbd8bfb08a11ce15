import { expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

/** Isotropic elements half a wavelength apart. */
const line = (count, parts = {}) => ({
  name: `Line of ${count}`,
  settings: { designFrequencyHz: 3e8, velocity: 3e8 },
  elements: [{ id: 'e', name: 'Element', type: 'iso', parameters: {} }],
  geometry: { steps: [{ id: 'g', kind: 'line', count, spacingM: 0.5 }] },
  ...parts,
})

const numberIn = async (locator) => parseFloat((await locator.innerText()).replace('−', '-').match(/-?[\d.]+/)[0])
const pick = (page, group, option) =>
  page.getByRole('radiogroup', { name: group }).getByLabel(option, { exact: true }).check()

/** The first trace of a chart's CSV, as [angle, level] pairs. */
async function exportedTrace(app, title) {
  const { text } = await app.downloaded(() => app.menu(`Export ${title}`, 'CSV'))
  const rows = text.trim().split(/\r?\n/).slice(1)
  return rows.map((row) => row.split(',').slice(0, 2).map(Number))
}
const levelsWhere = (trace, isWanted) => trace.filter(([angle]) => isWanted(angle)).map(([, level]) => level)

test('a line is tapered, steered, given real hardware and split into subarrays', async ({ app, page }) => {
  await app.load(line(16, { settings: { designFrequencyHz: 3e8, analysisFrequencyHz: 3.3e8, velocity: 3e8 } }))
  await app.type('Steer θ', 45)
  await expect(app.figure('Beam direction')).toHaveText('θ 40.0°, φ 0.0°')
  await app.unfold('Hardware')
  await pick(page, 'Elements steer by', 'Time delay')
  await expect(app.figure('Beam direction')).toHaveText('θ 45.0°, φ 0.0°')

  await app.load({ ...line(16), name: 'At the design frequency' })
  await app.type('Input power', 100)
  await app.type('Efficiency', 50)
  await expect(app.figure('Gain')).toHaveText('9.03 dBi')
  await expect(app.figure('EIRP')).toHaveText('29.03 dBW')

  await app.choose('Taper', 'Chebyshev')
  await app.type('Sidelobes', '-30')
  await app.type('Steer θ', 25)
  await expect(app.figure('Sidelobe level')).toHaveText('−30.00 dB')
  await app.type('Sidelobes', 900)
  await expect(app.inputs.getByRole('alert')).toHaveText('Must be from 1 to 200 dB.')
  await app.type('Sidelobes', 30)
  await app.type('Attenuator bits', 2)
  await expect(app.status).toContainText('the attenuators reach 1.5 dB')
  await app.type('Attenuator bits', '')

  // Four tiles steered to sin θ = 1/4 repeat the beam exactly, as far to the other side.
  await app.choose('Taper', 'Uniform')
  await app.type('Steer θ', 14.4775)
  await app.choose('Subarrays', 'Tiles')
  await app.type('Tile columns', 4)
  await expect(app.inputs).toContainText('4 subarrays, 4 weights to set')
  await expect(app.figure('Sidelobe level')).toHaveText('0.00 dB')
  await app.choose('Steer at', 'Both levels')
  await expect(app.figure('Sidelobe level')).toHaveText('−13.15 dB')

  await app.unfold('Failed elements')
  await app.type('Failed at random', 25)
  expect(await app.directivity()).toBeCloseTo(10 * Math.log10(12), 1)
  await app.button('Repair all').click()
  await page.getByText('Element table', { exact: true }).click()
  const rowHeads = page.getByRole('grid', { name: 'Elements' }).getByRole('rowheader')
  await rowHeads.nth(0).click()
  await rowHeads.nth(1).click({ modifiers: ['Shift'] })
  await app.choose('Subarrays', 'From selections')
  await app.button('Group selected').click()
  await expect(app.inputs).toContainText('1 subarray, 15 weights to set')
  await app.button('Fail selected').click()
  await expect(page.getByTestId('directivity')).toContainText((10 * Math.log10(14)).toFixed(2))
  await app.expectAccessible()
})

test('nulls are placed, spoilt by phase bits, refused in the beam and undone', async ({ app, page }) => {
  await app.load(line(16))
  await app.unfold('Nulls')
  await app.button('Add null').click()
  const [first, second] = [1, 2].map((number) => page.getByRole('group', { name: `Null ${number}` }))
  await app.type('θ', 35, first)
  await app.type('φ', 0, first)
  await expect(app.figure('Null depth')).toHaveText('below −100 dB')
  await app.type('Width', 8, first)
  expect(await numberIn(app.figure('Null depth'))).toBeLessThan(-80)

  const before = await app.directivity()
  await app.button('Add null').click()
  await app.type('θ', 1, second)
  await expect(second).toContainText('is in the main beam')
  await expect(app.status).toContainText('is in the main beam')
  expect(await app.directivity()).toBe(before)
  await app.expectAccessible()
  await app.button('Remove null 2').click()

  await app.unfold('Hardware')
  await app.type('Phase bits', 4)
  await expect(first).toContainText(/Null 1: −[234]\d\.\d dB; ideally −8\d\.\d dB/)
  await app.button(/^Undo/).click()
  await app.type('Width', 0, first)
  await pick(page, 'Method', 'MVDR')
  await app.type('Strength', 0, first)
  const weak = await numberIn(app.figure('Null depth'))
  await app.type('Strength', 20, first)
  expect(weak - (await numberIn(app.figure('Null depth')))).toBeCloseTo(20 * Math.log10(1601 / 17), 0)
})

test('a mask and a profile are drawn, solved and exported', async ({ app, page }) => {
  await app.load(line(32))
  await app.unfold('Shape and focus')
  await app.choose('Shape', 'Mask on a cut')
  await app.button('Flat top…').click()
  await app.type('Transition', 8)
  await app.button('Draw it').click()
  await page.keyboard.press('Escape')
  await app.settled()
  await expect(app.figure('Mask')).toHaveText('met')
  const flatTop = await exportedTrace(app, 'Pattern and mask')
  expect(Math.min(...levelsWhere(flatTop, (angle) => Math.abs(angle) <= 20))).toBeGreaterThan(-1)
  expect(Math.max(...levelsWhere(flatTop, (angle) => Math.abs(angle) > 28))).toBeLessThan(-25)
  await app.expectAccessible()

  // Dragging the lower bound out past the upper one leaves no room, and is one step to undo.
  const corner = await app.button(/^Lower bound, point 2/).boundingBox()
  await page.mouse.move(corner.x + corner.width / 2, corner.y + corner.height / 2)
  await page.mouse.down()
  await page.mouse.move(corner.x + 120, corner.y + 20, { steps: 3 })
  await page.mouse.up()
  await expect(app.status).toContainText('lower bound is above its upper bound at 28.0°')
  await app.button(/^Undo/).click()
  await app.choose('Solve for', 'Phase only')
  await expect(app.figure('Mask')).toContainText('missed by')
  await expect(app.figure('Taper efficiency')).toHaveText('100.0 %')

  await app.choose('Shape', 'Fourier profile')
  for (const point of [5, 4]) await app.type('Angle', 40, page.getByRole('group', { name: `Point ${point}` }))
  const sector = await exportedTrace(app, 'Fourier synthesis')
  expect(Math.min(...levelsWhere(sector, (angle) => angle > -16 && angle < 36))).toBeGreaterThan(-2)
  expect(Math.max(...levelsWhere(sector, (angle) => angle < -26))).toBeLessThan(-20)

  await app.choose('Shape', 'Monopulse')
  await expect(page.getByRole('main')).toContainText('its null is below −100 dB')
  await app.choose('Shape', 'Several beams')
  await app.type('Level', -6, page.getByRole('group', { name: 'Beam 2' }))
  expect(await numberIn(app.figure('Sidelobe level'))).toBeCloseTo(-6, 0)
})

test('a ceiling lowers a cylinder’s sidelobes, and a long solve can be cancelled', async ({ app, page }) => {
  await app.example('Cylinder under a sidelobe ceiling')
  await expect(app.figure('Mask')).toHaveText('met')
  expect(await numberIn(app.figure('Sidelobe level'))).toBeLessThanOrEqual(-25)
  await app.unfold('Shape and focus')
  await app.button('Show the ceiling').click()
  await app.choose('Solve for', 'Nothing: only check')
  expect(await numberIn(app.figure('Sidelobe level'))).toBeGreaterThan(-14)
  await expect(app.status).toContainText('The mask is not met')

  await app.type('Rings', 24)
  await app.type('Ceiling', 60)
  await app.field('Solve for').selectOption({ label: 'Phase only' })
  await expect(app.status.getByRole('progressbar', { name: 'Solving for the mask' })).toBeVisible()
  await app.button('Cancel', app.status).click()
  await expect(app.status).toHaveAttribute('data-state', 'cancelled')
  await app.choose('Shape', 'One beam')
  await expect(page.getByText('Mask', { exact: true })).toHaveCount(0)
})
