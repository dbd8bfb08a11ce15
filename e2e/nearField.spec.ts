import { expect, test } from './support/app'

test.use({ viewport: { width: 1280, height: 720 } })

const LAMBDA = 0.5e-3
const RADIUS = 5 * LAMBDA

const DISC = {
  settings: { designFrequencyHz: 3e6, velocity: 1500, sound: true },
  elements: [{ id: 'e', name: 'Source', type: 'iso', parameters: {} }],
  geometry: { steps: [{ id: 'g', kind: 'disc', diameterM: 2 * RADIUS, spacingM: LAMBDA / 4 }] },
}

function rowsOf(csv) {
  const [header, ...lines] = csv.trim().split(/\r?\n/)
  const names = header.split(',')
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, n) => [names[n], Number(cell)])))
}

test("a disc's near field is shown on a plane that can be dragged, and peaks last near a²/λ", async ({ app, page }) => {
  await app.load(DISC)
  await app.button('Near-field plane').click()
  const panel = page.getByRole('dialog', { name: 'Near-field plane' })
  await expect(panel).toContainText("sum of each element's far-field pattern")
  await panel.getByLabel('Show the near field on a plane').check()
  await expect(page.getByRole('img', { name: /Near field \(dB\)/ })).toBeVisible()
  await page.keyboard.press('Escape')

  const knob = page.getByRole('button', { name: /^Move the near-field plane/ })
  await expect(knob).toHaveAccessibleName(/y = 0\.000 λ/)
  await knob.hover()
  const { x, y } = await knob.boundingBox()
  await page.mouse.down()
  await page.mouse.move(x + 40, y - 5, { steps: 2 })
  await page.mouse.up()
  await expect(knob).toHaveAccessibleName(/y = [1-9]/)
  await page.keyboard.press('Control+z')
  await expect(knob).toHaveAccessibleName(/y = 0\.000 λ/)

  await app.menu('Studies', 'Near field')
  const view = page.getByRole('region', { name: 'Near field', exact: true })
  const saved = async (title) => {
    await expect(view.getByRole('figure', { name: title })).toBeVisible()
    return rowsOf((await app.downloaded(() => app.menu(/^Export/, 'CSV', view))).text)
  }
  const plane = await saved('Near-field amplitude at y = 0 λ')
  await app.expectAccessible()

  await view.getByRole('radio', { name: 'Line' }).click()
  const line = await saved('Near-field amplitude along the line')
  const last = line.findLast((row, n) => row.level_db > line[n - 1]?.level_db && row.level_db > line[n + 1]?.level_db)
  expect(Math.abs(last.z_m / (RADIUS ** 2 / LAMBDA) - 1)).toBeLessThan(0.04)

  // At a maximum a piston gives twice the plane wave's λ/d², for sources d apart.
  const pistonDb = 20 * Math.log10((2 * LAMBDA) / (LAMBDA / 4) ** 2)
  const onAxis = plane.filter((row) => Math.abs(row.x_m) < 1e-9)
  const atLast = onAxis.reduce((a, b) => (Math.abs(a.z_m - last.z_m) < Math.abs(b.z_m - last.z_m) ? a : b))
  expect(last.field_db).toBeCloseTo(pistonDb, 0.7)
  expect(atLast.field_db).toBeCloseTo(pistonDb, 0.7)
})
