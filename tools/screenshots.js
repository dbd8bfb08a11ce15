// Remakes the pictures in docs/images by following the guide: `node tools/screenshots.js`.
import { withPage } from './page.js'

/** Charts and the 3D view draw a little after the results arrive. */
const DRAWING_MS = 2500

await withPage(async ({ page, settled }) => {
  const field = (label) => page.getByLabel(label, { exact: true })
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click()

  async function type(label, text) {
    await field(label).fill(text)
    await field(label).blur()
    await settled()
  }

  async function shoot(name) {
    await settled()
    await page.mouse.move(700, 20)
    await page.waitForTimeout(DRAWING_MS)
    await page.screenshot({ path: `docs/images/${name}.png` })
    console.log(name, await page.getByTestId('directivity').innerText())
  }

  await type('Columns', '8')
  await type('Rows', '6')
  await type('Steer θ', '26')
  await type('Steer φ', '90')
  await field('Taper').selectOption('taylor')
  await type('Sidelobes', '22')
  await shoot('app')

  await page.setViewportSize({ width: 1280, height: 720 })
  await press('Examples')
  await page.getByRole('menuitem', { name: 'One dipole' }).click()
  await shoot('guide-dipole')

  await type('Design name', 'Dipole line')
  await type('Count', '12')
  await field('Type').selectOption('dipoleg')
  await settled()
  console.log('line', await page.getByTestId('directivity').innerText())
  await type('Steer θ', '30')
  console.log('steered', await page.getByTestId('directivity').innerText())
  await press('Pin the cuts, to compare')
  await field('Taper').selectOption('chebyshev')
  await type('Sidelobes', '30')
  await press('Cuts')
  await shoot('guide-taper')

  await press('Remove all pinned traces')
  await press('3D view')
  await press('Display')
  await page.getByLabel('No.').check()
  await page.keyboard.press('Escape')
  const { x, y, width, height } = await page
    .getByRole('application')
    .getByText('9', { exact: true })
    .first()
    .boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 70, y + 30, { steps: 3 })
  await page.mouse.up()
  await shoot('guide-drag')
})
