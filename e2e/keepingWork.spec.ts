import { App, expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

test('undo, redo, a saved file, a dropped file and a link all keep the design', async ({ app, page, browser }) => {
  await app.type('Design name', 'Mast <b>A</b>')
  await app.type('Frequency', '28G')
  await page.keyboard.press('Control+z')
  await expect(app.field('Frequency')).toHaveValue('2.45')
  await app.button('Redo').click()
  await expect(app.field('Frequency')).toHaveValue('28')

  const saved = await app.downloaded(() => app.button('Save').click())
  expect(saved.name).toBe('mast-b-a-b.beamwright.json')
  expect(JSON.parse(saved.text)).toMatchObject({ version: 1, settings: { designFrequencyHz: 28e9 } })
  await app.button('Share').click()
  const link = await app.field('Link').inputValue()
  await app.expectAccessible()
  await page.keyboard.press('Escape')

  await app.example('Patch panel')
  await expect(app.field('Frequency')).toHaveValue('2.45')
  await app.drop({ [saved.name]: saved.bytes })
  await expect(app.field('Design name')).toHaveValue('Mast <b>A</b>')
  await app.button('Undo').click()
  await expect(app.field('Design name')).toHaveValue('Patch panel')

  await app.drop({ 'cut.json': saved.text.slice(0, 200) })
  await expect(app.messages).toContainText('ends too soon')
  await app.drop({ 'new.json': saved.text.replace('"version": 1', '"version": 99') })
  await expect(app.messages).toContainText('newer Beamwright')
  await page.goto(link.slice(0, -20))
  await expect(app.messages).toContainText('The link is damaged')
  await expect(app.field('Design name')).toHaveValue('Patch panel')

  const colleague = new App(await browser.newPage())
  await colleague.open(new URL(link).hash)
  await expect(colleague.field('Frequency')).toHaveValue('28')
  await colleague.button('Undo').click()
  await expect(colleague.field('Design name')).toHaveValue('Patch panel')
  await colleague.page.close()
})

test('autosave survives a reload, and two tabs keep their own designs', async ({ app, context }) => {
  async function rename(tab, name) {
    await tab.type('Design name', name)
    await expect(tab.status).toContainText('Autosaved')
  }
  await rename(app, 'First tab')
  const second = new App(await context.newPage())
  await second.open()
  await expect(second.field('Design name')).toHaveValue('First tab')
  await rename(second, 'Second tab')

  for (const [tab, name] of [
    [app, 'First tab'],
    [second, 'Second tab'],
  ]) {
    await tab.page.reload()
    await expect(tab.field('Design name')).toHaveValue(name)
  }
  await second.menu('Recent designs', 'First tab')
  await expect(second.field('Design name')).toHaveValue('First tab')
})

test('full or blocked storage is reported, and the app still works', async ({ app, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError')
    }
  })
  await app.type('Frequency', '5.8')
  await expect(app.messages).toContainText('storage is full')
  await expect(app.status).toContainText('Autosave is not working')

  page.on('dialog', (dialog) => dialog.accept())
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError')
    }
  })
  await page.reload()
  await expect(app.messages).toContainText('blocks storage')
  expect(await app.directivity()).toBeGreaterThan(15)
})
