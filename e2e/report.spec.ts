import { expect, test } from './support/app'

test('the report is one page that needs nothing else, and keeps a name as text', async ({ app, context }) => {
  await app.type('Design name', '=1+1 <b>bold</b>')
  const directivity = await app.directivity()
  const report = await context.newPage()
  await report.setContent((await app.exported('One-page report')).text)
  await expect(report.getByRole('heading', { level: 1 })).toHaveText('=1+1 <b>bold</b>')
  await expect(report.locator('dl').last()).toContainText(directivity.toFixed(2))
  expect(await report.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(1000)
  await expect(report.locator('.pair > svg')).toHaveCount(2)
  expect((await report.pdf({ format: 'Letter' })).toString('latin1')).toMatch(/\/Count 1\b/)
})

test('a coupled design’s report has its gain and match', async ({ app, context }) => {
  await app.example(/Scanned dipole array/)
  const report = await context.newPage()
  await report.setContent((await app.exported('One-page report')).text)
  for (const label of [/^Realised gain/, /^Worst VSWR/, /^Impedance/]) {
    await expect(report.locator('dl > div', { hasText: label }).locator('dd')).toHaveText(
      await app.figure(label).innerText(),
    )
  }
  expect((await report.pdf({ format: 'Letter' })).toString('latin1')).toMatch(/\/Count 1\b/)
})
