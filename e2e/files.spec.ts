import { expect, test, WITHOUT_WEBGL } from './support/app'

test.use(WITHOUT_WEBGL)

const SPEED_OF_LIGHT = 299_792_458
const ISOTROPIC_LINE = {
  settings: { designFrequencyHz: SPEED_OF_LIGHT },
  elements: [{ id: 'iso', type: 'iso' }],
  geometry: { steps: [{ id: 'line', kind: 'line', count: 4, spacingM: 0.5 }] },
}

const everyDegree = (stop, step) => Array.from({ length: stop / step + 1 }, (_, at) => at * step)

/** A cardioid towards +x, with a field of 1 + sin θ cos φ. Its directivity is 3, or 4.77 dBi. */
const CARDIOID = [
  'Freq [GHz],Phi [deg],Theta [deg],dB(GainTotal)',
  ...everyDegree(180, 5).flatMap((theta) =>
    everyDegree(360, 5).map((phi) => {
      const field = 1 + Math.sin((theta * Math.PI) / 180) * Math.cos((phi * Math.PI) / 180)
      return `10,${phi},${theta},${Math.max(-200, 20 * Math.log10(field / 2) + 4)}`
    }),
  ),
].join('\n')

test('a pattern is previewed, turned, used, saved with the design and undone', async ({ app, page }) => {
  await app.load({ ...ISOTROPIC_LINE, geometry: { steps: [{ id: 'one', kind: 'single' }] } })
  await app.drop({ 'cardioid.txt': CARDIOID })
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText(/Directivity, computed4\.77 dBi.*Gain, in the file4\.00 dBi/)
  await expect(dialog).toContainText('The beam is 90° from +z')
  await expect(dialog.getByRole('list', { name: 'Assumptions' })).toContainText('There is no phase')
  await app.expectAccessible()
  await app.field('File’s boresight').selectOption('+x')
  await expect(dialog).toContainText('θ 0.0°')
  await app.button('Use for every element').click()
  await expect(dialog).toBeHidden()
  expect(await app.directivity()).toBe(4.77)
  await expect(app.field('Frequency', app.inputs)).toHaveValue('10')

  const saved = await app.downloaded(() => app.button('Save').click())
  await app.button(/^Undo/).click()
  expect(await app.directivity()).toBe(0)
  await app.drop({ [saved.name]: saved.bytes })
  await expect(page.getByTestId('directivity')).toContainText('4.77')

  await app.drop({
    'range.csv': `Angle (deg),Level (dB)\n${everyDegree(180, 5)
      .map((angle) => `${angle - 90},${-Math.abs(angle - 90) / 5}`)
      .join('\n')}`,
  })
  await expect(dialog).toContainText('single cut')
  await app.button('Lay over the plots').click()
  await expect(page.getByText(/range\.csv/).first()).toBeVisible()
})

test('tables are previewed and filtered, weights apply to the array, and a bad file changes nothing', async ({
  app,
  page,
}) => {
  await app.load(ISOTROPIC_LINE)
  const dialog = page.getByRole('dialog')
  await app.drop({
    'cut-short.ffd': '0 180 3\n0 360 3\n1 0 0 0\n',
    'photo.csv': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0]),
  })
  await expect(app.messages).toContainText('cut-short.ffd was not opened. Line 3:')
  await expect(app.messages).toContainText('photo.csv was not opened. This is not a text file')
  await app.drop({ 'ports.txt': `# Hz S RI\n${SPEED_OF_LIGHT} ${'0 0 0 0 0 0 0 0\n'.repeat(4)}` })
  await expect(app.messages).toContainText('Imported S-parameters for 4 ports')
  await app.button(/^Undo/).click()
  await app.drop({ 'typo.csv': 'x,y\n0,0\n1,O\n' })
  await expect(dialog).toContainText('Line 3: “O”')
  await expect(app.button('Open as a new array')).toBeDisabled()
  await app.button('Cancel', dialog).click()
  // At half-wave spacing, N isotropic elements have a directivity of N.
  expect(await app.directivity()).toBe(6.02)

  const rows = Array.from({ length: 12 }, (_, n) => `${n < 8 ? '<b>North' : 'South'};${500 * n},0;0`)
  await app.drop({ 'site.csv': Buffer.from(`\ufeffSurvey\r\nStation;X;Y\r\n${rows.join('\r\n')}`, 'utf16le') })
  await expect(dialog).toContainText('taken as metres')
  await expect(dialog).toContainText('many wavelengths apart')
  await app.field('Unit of X').selectOption('mm')
  await app.field('Keep Station').selectOption({ label: '<b>North (8 rows)' })
  await expect(dialog).toContainText('8 of 12')
  await app.expectAccessible()
  await app.button('Open as a new array').click()
  await expect(app.field('Design name')).toHaveValue('site')
  expect(await app.directivity()).toBe(9.03)

  // A lag of a quarter turn an element steers the beam to 30°.
  await app.drop({
    'weights.csv': `phase\n${Array.from({ length: 8 }, (_, n) => (((-n % 4) * Math.PI) / 2).toFixed(5)).join('\n')}`,
  })
  await expect(dialog).toContainText('could be degrees or radians')
  await app.button('Apply the weights').click()
  await expect(app.figure('Beam direction')).toContainText('θ 30.0°')
  await app.button(/^Undo/).click()
  await expect(app.figure('Beam direction')).toContainText('θ 0.0°')
})

test('every export holds the design', async ({ app, page }) => {
  await app.load({
    ...ISOTROPIC_LINE,
    name: '=1+1 <b>bold</b>',
    elements: [{ id: 'wire', type: 'dipole', parameters: { length: 0.4 } }],
    hardware: { phaseBits: 4, attenuatorBits: 5 },
    views: { cuts: { sphereStepDeg: 5 } },
  })
  const directivity = await app.directivity()
  expect((await app.exported('Element table')).text.split('\n')[1]).toBe('-0.75,0,0,0,0,0,0,0,dipole')
  expect((await app.exported('Beamformer codes')).text).toContain('attenuator_code,attenuation_db,phase_code')
  expect((await app.exported('NEC-2 deck')).text.match(/^GW/gm)).toHaveLength(4)
  expect((await app.exported('MSI Planet')).text).toContain(`GAIN ${directivity.toFixed(2)} dBi`)
  expect((await app.exported('HFSS far field')).text).toMatch(/^0 180 37\n0 360 73\n/)

  expect((await app.exported('One-page report')).text).not.toContain('<img')

  const source = await app.exported('CST far-field source')
  await app.drop({ [source.name]: source.bytes })
  await expect(page.getByRole('dialog')).toContainText(`Directivity, computed${directivity.toFixed(2)} dBi`)
})
