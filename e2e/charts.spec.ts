import { expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

const line = (count, spacingM, more = {}) => ({
  settings: { designFrequencyHz: 299_792_458 },
  elements: [{ id: 'iso', type: 'iso' }],
  geometry: { steps: [{ id: 'line', kind: 'line', count, spacingM }] },
  ...more,
})

const viewOf = (page, name) => page.locator('.view').and(page.getByRole('region', { name, exact: true }))

async function save(app, chart, item) {
  return app.downloaded(() => app.menu(/^Export/, item, chart))
}

/** A CSV's columns by their headers. */
function columnsOf({ text }) {
  const [head, ...rows] = text.trim().split('\n')
  const headers = head.match(/"[^"]*"|[^,]+/g).map((header) => header.replaceAll('"', ''))
  const cells = rows.map((row) => row.split(',').map((cell) => (cell === '' ? null : Number(cell))))
  return Object.fromEntries(headers.map((header, i) => [header, cells.map((row) => row[i])]))
}

const near = (values, digits = 1) => values.map((value) => expect.closeTo(value, digits))

/** The size of a PNG, its corner's colour, and the share of its pixels that are strongly coloured. */
function inspectPng(page, { bytes }) {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    let coloured = 0
    for (let at = 0; at < data.length; at += 4) if (Math.abs(data[at] - data[at + 2]) > 50) coloured++
    return { width: image.width, corner: Array.from(data.slice(0, 4)), coloured: (4 * coloured) / data.length }
  }, bytes.toString('base64'))
}

test('the cuts and the sphere export with their units, and pictures are fit for a report', async ({ app, page }) => {
  await app.load({ ...line(16, 0.5), name: 'A <b> & "line"', views: { cuts: { sphereStepDeg: 5 } } })
  const cuts = columnsOf(await app.exported('Cuts (CSV)'))
  const peak = cuts.theta_deg.indexOf(0)
  expect([cuts.total_dbi[peak], cuts.vertical_dbi[peak], cuts.rhcp_dbi[peak]]).toEqual(near([12.04, 9.03, 12.04]))
  expect([cuts.re_ftheta[peak], cuts.im_fphi[peak]]).toEqual(near([2, -2]))
  expect(cuts.total_dbi[cuts.theta_deg.indexOf(30)]).toBeLessThan(-100)
  const sphere = columnsOf(await app.exported('Full sphere (CSV)'))
  expect(sphere.total_dbi).toHaveLength(37 * 73)
  expect(Math.max(...sphere.total_dbi)).toBeCloseTo(12.04, 1)

  const svg = await app.exported('Polar cuts (SVG)')
  const words = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('text')].map(
        (node) => node.textContent,
      ),
    svg.text,
  )
  expect(words).toEqual(
    expect.arrayContaining([
      'A <b> & "line" · 299.792 MHz · Total field',
      'Directivity (dBi)',
      '−3 dB',
      'θ cut, φ = 0°',
    ]),
  )
  const png = await inspectPng(page, await app.exported('Cartesian cuts (PNG)'))
  expect(png).toMatchObject({ width: 2200, corner: [255, 255, 255, 255] })
  expect(png.coloured).toBeGreaterThan(0.005)

  await app.button('u-v map').click()
  const map = viewOf(page, 'u-v map').getByRole('figure')
  await map.getByRole('slider').press('ArrowUp')
  await expect(map.getByRole('slider')).toHaveAttribute('aria-valuetext', /Directivity: 12\.04 dBi/)
  expect((await inspectPng(page, await save(app, map, 'PNG'))).coloured).toBeGreaterThan(0.1)
})

test('cuts are edited, read, zoomed and pinned, and polar angles are where they belong', async ({ app, page }) => {
  await app.load(line(16, 0.5, { views: { cuts: { list: [{ sweep: 'theta' }] } } }))
  await app.button('Cuts').click()
  const view = viewOf(page, 'Cuts')
  const [chart, cursor] = [view.getByRole('figure'), view.getByRole('slider')]
  await app.button('Pin the cuts, to compare', view).click()
  await app.type('Steer θ', 30)
  await app.choose('Normalise', 'Relative to the first', view)
  for (let press = 0; press < 15; press++) await cursor.press('ArrowRight')
  await expect(cursor).toHaveAttribute(
    'aria-valuetext',
    /^θ = 30\.00°; θ cut, φ = 0°: 0\.00 dB; Pin 1: .*(−\d{3}|no field)/,
  )

  const box = await cursor.boundingBox()
  await page.mouse.move(box.x + 0.55 * box.width, box.y + 100)
  await page.mouse.down()
  await page.mouse.move(box.x + 0.7 * box.width, box.y + 100, { steps: 2 })
  await page.mouse.up()
  await expect.poll(async () => Number(await cursor.getAttribute('aria-valuemin'))).toBeGreaterThan(0)
  await app.expectAccessible()
  await app.button('Reset zoom').click()
  await expect(cursor).toHaveAttribute('aria-valuemin', '-180')

  await cursor.click({ position: { x: 0.45 * box.width, y: 200 }, modifiers: ['Alt'] })
  await expect(chart.getByText('null', { exact: true })).toBeVisible()
  await app.button('Remove pinned trace 1').click()

  await app.drop({
    'range.csv': ['theta,gain dB', ...Array.from({ length: 19 }, (_, i) => `${10 * i - 90},${-i}`)].join('\n'),
  })
  await app.button('Lay over the plots').click()
  await app.type('Measured trace 1 angle shift', 5)
  const { text } = await save(app, chart, 'CSV data')
  expect(text.split('\n')[1].split(',')[2]).toBe('-85')
  await app.button('Remove measured trace 1').click()
  await app.button('Remove cut 1').click()

  // Every point of a φ cut round the z axis is on the rim.
  await app.button('Add φ cut').click()
  for (const [field, value] of Object.entries({ plane: 0, to: 250, from: 20, step: 70 }))
    await app.type(`Cut 1 ${field}`, value)
  await view.getByRole('radio', { name: 'Polar' }).check()
  const anglesDrawn = () =>
    chart.evaluate((figure) => {
      const rim = figure.querySelector('.recharts-surface > circle, .recharts-surface > g > circle')
      const numbers =
        figure
          .querySelector('.trace path')
          ?.getAttribute('d')
          .match(/[-\d.]+|Z/g)
          .map(Number) ?? []
      return numbers.flatMap((x, i) =>
        i % 2
          ? []
          : [
              ((Math.atan2(x - rim.cx.baseVal.value, rim.cy.baseVal.value - numbers[i + 1]) * 180) / Math.PI + 360) %
                360,
            ],
      )
    })
  await expect.poll(anglesDrawn).toEqual(near([20, 90, 160, 230]))
  await app.type('Cut 1 from', -75)
  await app.type('Cut 1 to', 80)
  await expect.poll(anglesDrawn).toEqual(near([285, 355, 65]))
})

test('the studies follow the design and export their numbers', async ({ app, page }) => {
  const studies = { scanning: { points: 3 }, bandwidth: { points: 3 }, tolerance: { runs: 8, sidelobeLimitDb: -10 } }
  await app.load(line(16, 0.7, { beam: { steering: { enabled: true, thetaDeg: 30 } }, views: { studies } }))
  const open = async (name) => {
    await app.menu('Studies', new RegExp(`^${name}`))
    return viewOf(page, name)
  }
  const done = (view) => expect(view.locator('.view-frame')).toHaveAttribute('data-state', 'final', { timeout: 60_000 })

  await expect(app.status).toContainText('Grating lobe at θ = −68.2°: keep spacing under 0.666 λ')
  await expect(await open('Grating lobes')).toContainText('Lobe at θ = −68.2°')
  await app.load({ ...line(16, 0.5, { views: { studies } }), name: 'Half wave' })

  const bandwidth = await open('Bandwidth')
  await app.type('Steer θ', 45)
  await done(bandwidth)
  const band = columnsOf(await app.downloaded(() => app.button('Export the whole sweep as CSV').click()))
  expect(band['Beam theta (deg)']).toEqual(near([51.8, 45, 40.0]))

  await done(await open('Scanning'))
  const scan = columnsOf(await app.downloaded(() => app.button('Export the whole sweep as CSV').click()))
  expect([scan['Width along theta (deg)'][0], scan['Highest sidelobe (dB)'][1]]).toEqual(near([6.36, -13.15]))

  const squint = await open('Squint')
  await app.type('Steering angles', '0:20:40')
  await done(squint)
  const family = columnsOf(await save(app, squint, 'CSV'))
  expect(family['theta = 40 deg (dBi)'][family['theta (deg)'].indexOf(40)]).toBeCloseTo(12.04, 1)

  const tolerance = await open('Tolerance')
  await done(tolerance)
  await expect(tolerance).toContainText('100.0% of runs (8 of 8)')
  const envelope = columnsOf(await save(app, tolerance.getByRole('figure').first(), 'CSV'))
  const at = envelope['theta (deg)'].indexOf(45)
  expect(envelope['Envelope low (dBi)'][at]).toBeLessThan(envelope['Envelope high (dBi)'][at])
  expect(envelope['Without errors (dBi)'][at]).toBeCloseTo(12.04, 1)
  await app.expectAccessible()
  await app.type('Runs', 100_000)
  await app.button('Cancel', tolerance).click()
  await expect(app.button('Run again', tolerance)).toBeVisible()
})

test('a chart that is on show takes the design’s new name', async ({ app, page }) => {
  await app.button('u-v map').click()
  await expect(viewOf(page, 'u-v map')).toContainText('Patch panel · 2.45 GHz')
  await app.type('Design name', 'Roof panel')
  await expect(viewOf(page, 'u-v map')).toContainText('Roof panel · 2.45 GHz')
})
