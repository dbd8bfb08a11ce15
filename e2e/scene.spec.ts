import { App, expect, test } from './support/app'

test.use({ viewport: { width: 1280, height: 720 } })

const stageOf = (page) => page.getByRole('application', { name: /^3D view/ })

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2]
}

/** Where a text in the picture is drawn, such as an element's number. */
const pixelOf = (page, text) => centreOf(stageOf(page).getByText(String(text), { exact: true }).first())

const valueOf = async (app, label) => Number(await app.field(label, app.inputs).inputValue())
const positionOf = (app) => Promise.all(['x', 'y', 'z'].map((axis) => valueOf(app, `Position ${axis}`)))
const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits))

async function display(app, act) {
  await app.button('Display').click()
  await act(app.page.getByRole('dialog', { name: 'Display' }))
  await app.page.keyboard.press('Escape')
  await app.settled()
}

const showNumbers = (app) => display(app, (panel) => panel.getByLabel('No.').check())

async function hold(page, from, to) {
  await page.mouse.move(...from)
  await page.mouse.down()
  await page.mouse.move(...to, { steps: 2 })
}

async function drag(app, from, to) {
  await hold(app.page, from, to)
  await app.page.mouse.up()
  await app.settled()
}

/** A PNG's size, and the shares of its pixels that are white, the pattern's green and the elements' amber. */
function lookAt(page, bytes) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]))
    const { width, height } = image
    const context = new OffscreenCanvas(width, height).getContext('2d')
    context.drawImage(image, 0, 0)
    const share = (top, bottom, matches) => {
      const { data } = context.getImageData(0, top * height, 0.88 * width, (bottom - top) * height)
      let count = 0
      for (let at = 0; at < data.length; at += 4) count += matches(data[at], data[at + 1], data[at + 2], data[at + 3])
      return (4 * count) / data.length
    }
    return {
      width,
      white: share(0, 1, (r, g, b, a) => r + g + b + a === 4 * 255),
      pattern: share(0.1, 1, (r, g, b) => g > r + 40 && g > b),
      elements: share(0.1, 1, (r, g, b) => r > g + 60 && g > b + 70),
      title: share(0, 0.06, (r, g, b) => r + g + b < 200),
    }
  }, bytes.toString('base64'))
}

test('an element behind the pattern follows the mouse, and the pattern follows during the drag', async ({
  app,
  page,
}) => {
  const before = await app.directivity()
  await showNumbers(app)
  const [start, bystander] = [await pixelOf(page, 6), await pixelOf(page, 16)]
  const end = [start[0] + 170, start[1] + 150]

  await hold(page, start, end)
  await expect.poll(() => pixelOf(page, 6)).toEqual(near(end, -0.6))
  await expect
    .poll(async () => parseFloat(await page.getByTestId('directivity').innerText()))
    .not.toBeCloseTo(before, 1)
  await page.mouse.up()
  const after = await app.directivity()
  expect(after).not.toBeCloseTo(before, 1)
  const [x, y, z] = await positionOf(app)
  expect(Math.hypot(x + 0.3, y + 0.3)).toBeGreaterThan(1)
  expect(z).toBe(0)
  expect(await pixelOf(page, 16)).toEqual(bystander)
  await app.expectAccessible()

  await test.step('Escape cancels a drag, and one undo takes back a whole drag', async () => {
    await hold(page, end, [end[0] - 60, end[1] - 40])
    await expect.poll(() => positionOf(app)).not.toEqual([x, y, z])
    await page.keyboard.press('Escape')
    await page.mouse.up()
    expect(await app.directivity()).toBe(after)
    expect(await positionOf(app)).toEqual([x, y, z])
    await page.keyboard.press('Control+z')
    expect(await app.directivity()).toBe(before)
    expect(await positionOf(app)).toEqual(near([-0.3, -0.3, 0], 6))
  })

  await test.step('a locked drag snaps along its axis alone', async () => {
    await app.button('Locks and snapping').click()
    await app.choose('Move in', 'z axis')
    await app.choose('Snap to', 'λ/4')
    await page.keyboard.press('Escape')
    const from = await pixelOf(page, 6)
    await drag(app, from, [from[0] + 50, from[1] - 70])
    const [lockedX, lockedY, height] = await positionOf(app)
    expect([lockedX, lockedY]).toEqual(near([-0.3, -0.3], 6))
    expect([0.5, 0.75, 1]).toContain(height)
  })
})

test('elements are selected, moved, turned, copied, added and deleted, by mouse and by keyboard', async ({
  app,
  page,
}) => {
  await showNumbers(app)
  await app.menu('Camera', 'Top')
  const selected = page.getByRole('status').filter({ hasText: 'selected' })
  const [topLeft, topRight] = [await pixelOf(page, 13), await pixelOf(page, 16)]
  const pitchPx = (topRight[0] - topLeft[0]) / 3
  const [x, y] = topRight

  await page.mouse.click(...topLeft)
  await page.keyboard.down('Shift')
  await page.mouse.click(x, y)
  await expect(selected).toHaveText('2 elements selected')
  await drag(app, [x + pitchPx, y - pitchPx / 2], [x - pitchPx / 2, y + 3.5 * pitchPx])
  await page.keyboard.up('Shift')
  await expect(selected).toHaveText('5 elements selected')

  await page.mouse.click(x, y)
  await drag(app, [x + 35, y], [x + 35 + pitchPx / 2, y + 30])
  expect(await positionOf(app)).toEqual(near([1.2, 0.9, 0], 1.5))

  await app.button('Rotate').click()
  const [cx, cy] = await centreOf(page.locator('[data-handle=turn-z]'))
  await drag(app, [cx + 32.5, cy - 32.5], [cx - 32.5, cy - 32.5])
  expect(await valueOf(app, 'Rotation z')).toBeCloseTo(90, -0.5)

  await stageOf(page).focus()
  for (const key of ['m', '.', 'ArrowLeft', 'Shift+PageUp']) await page.keyboard.press(key)
  await expect(selected).toHaveText('Element 1 selected')
  await expect.poll(() => positionOf(app)).toEqual(near([-0.95, -0.9, 0.5], 6))
  await page.keyboard.press('Control+d')
  await expect(selected).toHaveText('Element 17 selected')
  await expect.poll(() => positionOf(app)).toEqual(near([-0.45, -0.9, 0.5], 6))
  await page.keyboard.press('Delete')
  await expect(app.status).toContainText('16 elements')

  await page.keyboard.press('a')
  const [eleven, twelve] = [await pixelOf(page, 11), await pixelOf(page, 12)]
  await page.mouse.click((eleven[0] + twelve[0]) / 2, eleven[1])
  await expect(selected).toHaveText('Element 17 selected')
  expect(await positionOf(app)).toEqual(near([0.6, 0.3, 0], 1.5))
})

test('the beam is steered and nulled by hand, and the view is saved as a picture', async ({ app, page }) => {
  await app.menu('Camera', 'Front')
  const knob = page.getByRole('button', { name: /^Steer the beam/ })
  const [tip, origin] = [await centreOf(knob), await pixelOf(page, 'x')]
  const radius = origin[1] - tip[1]
  const towards = (degrees, share) => {
    const angle = (degrees * Math.PI) / 180
    return [tip[0] + share * radius * Math.sin(angle), origin[1] - share * radius * Math.cos(angle)]
  }

  await page.keyboard.down('Alt')
  await page.mouse.click(...towards(-37, 0.6))
  await page.keyboard.up('Alt')
  await expect(stageOf(page).getByText('Null 1', { exact: true })).toBeVisible()
  await page.keyboard.press('Control+z')
  await app.settled()

  // The beam is taken by its cap, below the knob.
  const [grip, aim] = [[tip[0], tip[1] + 16], towards(30, 1)]
  await drag(app, grip, [aim[0], aim[1] + 16])
  expect(await valueOf(app, 'Steer θ')).toBeCloseTo(30, -0.7)
  await expect(app.figure('Beam direction')).toContainText(/θ 2\d\.\d°/)
  const steered = await valueOf(app, 'Steer θ')
  await knob.press('ArrowUp')
  expect(await valueOf(app, 'Steer θ')).toBeCloseTo(steered - 1, 6)

  await app.menu('Camera', 'Oblique')
  const picture = await lookAt(page, (await app.exported('3D view')).bytes)
  expect(picture.width).toBeGreaterThanOrEqual(1600)
  expect(picture.white).toBeGreaterThan(0.6)
  for (const part of ['pattern', 'elements', 'title']) expect(picture[part], part).toBeGreaterThan(0.003)

  await display(app, async (panel) => {
    await panel.getByRole('radio', { name: 'Mesh' }).click()
    await panel.getByRole('radio', { name: 'Axial ratio' }).click()
    await panel.getByLabel('Element colour').selectOption('Phase')
    await app.expectAccessible()
  })
  await expect(
    page.getByRole('img', { name: /Axial ratio \(dB\) from 0.* Element phase \(°\) from -180/ }),
  ).toBeVisible()
})

test('the camera orbits and zooms, and frames a design a thousand times smaller', async ({ app, page }) => {
  const gap = async () => Math.hypot(...(await pixelOf(page, 'x')).map((value, n) => value - z[n]))
  const { x, y, width, height } = await stageOf(page).boundingBox()
  const [z, home] = [await pixelOf(page, 'z'), await pixelOf(page, 'x')]
  await drag(app, [x + 60, y + 120], [x + 160, y + 120])
  expect((await pixelOf(page, 'x'))[0]).toBeGreaterThan(home[0] + 30)
  await page.mouse.move(...z)
  const before = await gap()
  await page.mouse.wheel(0, -200)
  await expect.poll(gap).toBeGreaterThan(1.2 * before)
  await expect(app.button('Undo')).toBeDisabled()

  const grid = { id: 'g', kind: 'grid', columns: 96, rows: 96, spacingXM: 5e-6, spacingYM: 5e-6 }
  await app.load({
    settings: { designFrequencyHz: 3e12 },
    elements: [{ id: 'e', name: 'Source', type: 'iso', parameters: {} }],
    geometry: { steps: [grid] },
  })
  for (const letter of 'xyz') {
    const [left, top] = await pixelOf(page, letter)
    expect(left > x && left < x + width && top > y && top < y + height, letter).toBe(true)
  }
  await app.menu('Camera', 'Top')
  await page.mouse.click((await pixelOf(page, 'y'))[0] + 1, (await pixelOf(page, 'x'))[1] - 1)
  await expect(page.getByRole('status').filter({ hasText: 'selected' })).toHaveText('Element 4657 selected')
})

test("a script's 3D figure is drawn, and saved as PNG and CSV", async ({ app, page }) => {
  await app.button('Script').click()
  const editor = page.getByRole('textbox', { name: 'Script text' })
  await editor.fill("init; single_element(0,0,0,'dipole',0,0); plot_geopat3d(10,15,'tot','no','surf',2);")
  await editor.press('ControlOrMeta+Enter')
  const figure = page.getByRole('tabpanel')
  await expect(figure.getByRole('img', { name: /Directivity \(dBi\) from -37\.\d to 2\.1/ })).toBeVisible({
    timeout: 90_000,
  })

  const saved = (format) => app.downloaded(() => app.menu(/^Export/, format, figure))
  const picture = await lookAt(page, (await saved('PNG')).bytes)
  expect(picture.width).toBeGreaterThanOrEqual(1600)
  expect(picture.pattern).toBeGreaterThan(0.02)
  const rows = (await saved('CSV')).text.trim().split(/\r?\n/)
  expect(rows).toHaveLength(1 + 19 * 25)
  expect(rows[1].split(',').map(Number)).toEqual(near([0, 0, 2.15], 1.5))
})

test('without WebGL there is a plain message, and the rest works', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest)
    }
  })
  const app = new App(page)
  await app.open()
  await expect(page.getByText('The 3D view needs WebGL 2')).toBeVisible()
  const before = await app.directivity()
  await app.type('Columns', 8)
  expect(await app.directivity()).toBeCloseTo(before + 3, 0)
  await app.menu('Export', '3D view', page.getByRole('banner'))
  await expect(app.messages).toContainText('needs WebGL 2')
})
