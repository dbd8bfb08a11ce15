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
