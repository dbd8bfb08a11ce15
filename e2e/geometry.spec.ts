import { expect, test, WITHOUT_WEBGL } from './support/app'

const isotropic = (...steps) => ({
  elements: [{ id: 'iso', name: 'Isotropic', type: 'iso' }],
  settings: { designFrequencyHz: 3e8, velocity: 3e8 },
  geometry: { steps },
})

const step = (page, number) => page.getByRole('listitem', { name: new RegExp(`^Step ${number}:`) })
const row = (page, number) => page.getByRole('grid', { name: 'Elements' }).locator(`[aria-rowindex="${number + 1}"]`)
const [X, Y, Z, AMPLITUDE, PHASE] = [0, 1, 2, 3, 4]
const cell = (page, number, column) => row(page, number).getByRole('gridcell').nth(column)
const expectCount = (app, count) => expect(app.status).toContainText(new RegExp(`(^|[^\\d,])${count} elements?`))

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await page.keyboard.press('ControlOrMeta+V')
}

test.use({ ...WITHOUT_WEBGL, permissions: ['clipboard-read', 'clipboard-write'] })

test('steps are added, edited, reordered, switched off and removed', async ({ app, page }) => {
  await app.load(isotropic({ id: 'first', kind: 'grid' }))
  await app.button('Element table').click()
  await app.choose('Layout', 'Hexagonal')
  await expectCount(app, 19)
  await app.choose('Layout', 'Line')
  await app.type('Count', 8)
  expect(await app.directivity()).toBeCloseTo(10 * Math.log10(8), 1)

  await app.type('Count', '-3')
  await expect(step(page, 1).getByRole('alert')).toHaveText('Must be at least 1.')
  await app.field('Count').press('Escape')

  await app.menu('Add step', 'Copy and move')
  await expectCount(app, 16)
  expect(await app.directivity()).toBe(12.04)
  await app.choose('Applies to', 'A range of numbers')
  await app.type('Last', 2)
  await expectCount(app, 10)
  await app.field('Use step 2').uncheck()
  await expectCount(app, 8)
  await app.button('Remove step 2').click()

  await app.menu('Add step', /^Move$/)
  await app.type('Along x', '2λ')
  await app.menu('Add step', /^Rotate$/)
  await app.type('Angle', 90)
  await expect(cell(page, 1, Y)).toHaveText('0.2500')
  await app.expectAccessible()

  await app.button(/^Reorder step 3/).press('ArrowUp')
  await expect(app.button(/^Reorder step 2/)).toBeFocused()
  await expect(cell(page, 1, X)).toHaveText('2.0000')
  await app.button(/^Reorder step 2/).dragTo(step(page, 3), { targetPosition: { x: 20, y: 24 } })
  await expect(step(page, 3)).toHaveAccessibleName('Step 3: Rotate')
  await expect(cell(page, 1, X)).toHaveText('0.0000')

  await app.button(/^Line/).click()
  await app.choose('Layout', 'Grid')
  await app.type('Columns', 1000000)
  await expect(step(page, 1).getByRole('alert')).toContainText('the limit is 1,048,576')
})

test('the table and the selection edit elements, and the edits outlive a change of spacing', async ({ app, page }) => {
  await app.load(isotropic({ id: 'line', kind: 'line', count: 4 }))
  await app.button('Element table').click()
  await cell(page, 2, Y).click()
  await page.keyboard.press('ArrowRight')
  await page.keyboard.type('oops\n')
  await expect(page.getByRole('alert')).toContainText('z (λ): Not a number.')
  await page.keyboard.press('Escape')
  await page.keyboard.type('250mm\n')
  await expect(cell(page, 2, Z)).toHaveText('0.2500')

  const selection = page.getByRole('region', { name: 'Selection' })
  await expect(selection).toContainText('Element 3')
  await page.keyboard.press('Shift+ArrowDown')
  await expect(app.field('Position x', selection)).toHaveAttribute('placeholder', 'mixed')
  await app.type('Phase', 45, selection)
  await expect(cell(page, 4, PHASE)).toHaveText('45.00')
  await app.button('Switch off').click()
  await expect(cell(page, 3, AMPLITUDE)).toHaveText('off')
  await app.expectAccessible()
  await app.button('Reset edits').click()
  await expect(cell(page, 3, AMPLITUDE)).toHaveText('0.00')

  await app.type('Spacing', '1λ')
  await expect(row(page, 2)).toHaveText(/^2−0.50000.00000.2500/)
  await app.button(/^Hand edits/).click()
  await expect(step(page, 2)).toContainText('moved z 0.25 λ')
  await app.button('Reset no. 2').click()
  await expect(cell(page, 2, Z)).toHaveText('0.0000')

  await cell(page, 1, X).click()
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.press('ControlOrMeta+C')
  const copied = (await page.evaluate(() => navigator.clipboard.readText())).split('\n')
  expect(copied[0]).toMatch(/^No.\tx \(λ\)\ty \(λ\)/)
  expect(copied[4]).toBe('4\t1.5\t0\t0\t0\t0\t0\t0\t0\tIsotropic')

  await cell(page, 1, X).click()
  await paste(page, '0\r\nwide\r\n')
  await expect(app.messages).toContainText('Nothing was pasted. “wide” for x (λ) of element 2')
  await paste(page, '0\r\n0,5\r\n1\r\n1,5\r\n2\r\n')
  await expectCount(app, 5)
  expect(await app.directivity()).toBeCloseTo(10 * Math.log10(5), 1)
  await page.keyboard.press('ControlOrMeta+Z')
  await expectCount(app, 4)
  await row(page, 1).getByRole('rowheader').click()
  await page.keyboard.press('Delete')
  await expectCount(app, 3)
})

test('a table taller than a browser allows reaches every row', async ({ app, page }) => {
  // Packed into a fraction of a wavelength, so that its pattern is quick.
  await app.load(isotropic({ id: 'grid', kind: 'grid', columns: 512, rows: 512, spacingXM: 1e-4, spacingYM: 1e-4 }))
  await app.button('Element table').click()
  await cell(page, 1, X).click()
  await page.keyboard.press('ControlOrMeta+End')
  await expect(row(page, 262144)).toBeInViewport({ ratio: 0.9 })
  await app.type('Go to', 100000)
  await expect(row(page, 100000)).toBeInViewport({ ratio: 0.9 })
  expect(await page.getByRole('row').count()).toBeLessThan(50)
})

test('element designs are sized, previewed, given a formula, mixed and imported', async ({ app, page }) => {
  await app.load(isotropic({ id: 'one', kind: 'single' }))
  const elements = page.getByRole('region', { name: 'Elements', exact: true })
  await app.choose('Type', 'Dipole')
  await app.unfold('Dimensions and pattern')
  await app.type('Length', '0.01λ')
  await expect(elements).toContainText('1.76 dBi')
  await app.button('Size for this frequency').click()
  await expect(app.field('Length')).toHaveValue('0.5')
  await expect(elements).toContainText('2.15 dBi')
  await expect(elements.getByRole('figure', { name: 'Element pattern: Dipole' })).toBeVisible()

  await app.menu('Add design', 'Formula')
  await expect(elements).toContainText('Not in use')
  await app.type('Formula', 'cos(thta)')
  await expect(elements.getByRole('alert')).toContainText('no “thta”')
  await app.type('Formula', 'cos(θ)^2')
  await app.button('Give to all').click()
  await expect(app.page.getByTestId('directivity')).toHaveText(/^10\.00/)
  await app.expectAccessible()

  await app.menu('Add step', 'Line')
  await app.choose('Made of', 'Dipole')
  await app.button('Element table').click()
  await expect(row(page, 1)).toContainText('Formula')
  await expect(row(page, 2)).toContainText('Dipole')
  await row(page, 2).getByRole('rowheader').click()
  await app.choose('Element design', 'Formula')
  await expect(elements).toContainText('2 elements')
  await app.button('Remove this design').click()
  await expect(row(page, 1)).toContainText('Dipole')

  const choosing = page.waitForEvent('filechooser')
  await app.field('Type').selectOption({ label: 'Pattern file' })
  const evenAbove = [0, 30, 60, 90].flatMap((theta) => [0, 90, 180, 270].map((phi) => `${theta},${phi},1.5`))
  const buffer = Buffer.from(['theta_deg,phi_deg,gain_dbi', ...evenAbove].join('\n'))
  await (await choosing).setFiles({ name: 'range.csv', mimeType: 'text/csv', buffer })
  await page.getByRole('dialog').locator('[data-look="primary"]').click()
  await expect(elements).toContainText('From range.csv')
  await expect(elements).toContainText(/Element directivity3\.01 dBiPeak gain in the file1\.50 dBi/)
  await expect(elements).toContainText('horizon')
})
