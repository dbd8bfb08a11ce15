import { expect, test } from './support/app'

test.use({ viewport: { width: 1280, height: 720 } })

test('the Yagi is coloured by VSWR, and its impedance follows a dragged director', async ({ app, page }) => {
  await app.example(/Yagi/)
  const [directivity, impedance] = [await app.directivity(), await app.figure('Impedance').innerText()]
  await app.button('Display').click()
  await app.choose('Element colour', 'Active VSWR')
  await page.getByLabel('No.').check()
  await page.keyboard.press('Escape')
  const stage = page.getByRole('application', { name: /^3D view/ })
  await expect(stage.getByText('Active VSWR')).toBeVisible()

  // The element's label comes before the colour bar's 5.
  const { x, y, width, height } = await stage.getByText('5', { exact: true }).first().boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 40, y + 10, { steps: 2 })
  await expect(app.figure('Impedance')).not.toHaveText(impedance, { timeout: 30_000 })
  await page.mouse.up()
  expect(Math.abs((await app.directivity()) - directivity)).toBeGreaterThan(0.05)
  await expect(app.figure('Pattern')).toHaveText('coupled')
})
