import { expect, test } from './support/app'

function consoleOf(app) {
  const { page } = app
  const status = page.getByRole('status', { name: 'Script status' })
  const editor = page.getByRole('textbox', { name: 'Script text' })
  const ended = (how = 'Finished.') => expect(status).toHaveText(how, { timeout: 60_000 })
  return {
    editor,
    ended,
    output: page.getByRole('log', { name: 'Script output' }),
    figure: page.getByRole('tabpanel'),
    show: (id) => page.getByRole('tab', { name: new RegExp(`^Figure ${id}\\b`) }).click(),
    async run(source, how) {
      await editor.fill(source)
      await editor.press('ControlOrMeta+Enter')
      await ended(how)
    },
  }
}

test('a script is written with help, run, stopped, and kept over a reload', async ({ app, page, context }) => {
  const fetched = []
  context.on('request', (request) => fetched.push(request.url()))
  const { editor, output, figure, show, run, ended } = consoleOf(app)
  await app.button('Script').click()
  await editor.fill('')
  await editor.pressSequentially('taywi')
  await expect(page.getByRole('option', { name: 'taywin_array' })).toBeVisible()
  await expect(page.getByText('modified Taylor taper').first()).toBeVisible()
  await editor.press('Escape')
  await editor.pressSequentially('n_array(20,')
  await expect(page.getByText("one of 'x', 'y', 'xy', 'r'")).toBeVisible()
  expect(fetched.join()).not.toContain('script.worker')

  await app.menu('Script files', 'Example')
  await app.button('Run').click()
  await ended()
  await expect(output).toContainText(/Directivity = 23\.\d\d dBi at θ = 19\.\d°/)
  await expect(page.getByRole('tab')).toHaveText([/^1/, /^2/, /^3/, /^10/])
  await app.expectAccessible()
  const cuts = await app.downloaded(() => app.menu(/^Export/, 'CSV', figure))
  expect(cuts.text.trim().split('\n')).toHaveLength(362)
  await show(10)
  const picture = await app.downloaded(() => app.menu(/^Export/, 'PNG', figure))
  expect(picture.bytes.subarray(1, 4).toString()).toBe('PNG')

  await run("disp('<b>text</b>')\nrect_array(2,2,1,1,'horn',0)", 'Failed.')
  await expect(output).toContainText('<b>text</b>')
  await expect(output).toContainText("example.m, line 2: rect_array: eltype must be one of 'iso'")

  await run("while 1, disp('again'); end", 'Running…')
  await expect(output).toContainText('again')
  await app.button('Stop').click()
  await ended('Stopped.')
  await run('answer=6*7')
  await expect(output).toContainText('42')

  await page.reload()
  await app.button('Script').click()
  await expect(editor).toHaveText('answer=6*7')
})

test('dropped files run together, open in the editor, and come back as a script', async ({ app, page }) => {
  const { output, run, ended } = consoleOf(app)
  await app.drop({
    'Line.m': "function Line(phases)\r\nfor n=1:8, single_element(n/2,0,0,'iso',0,phases(n)); end\r\n",
    'main.m': Buffer.from(
      '% 30\xb0\r\ninit; load phases.txt; LINE(phases); centre_array; calc_directivity(5,5);\r\nsave out.txt phases -ascii\r\n\x1a',
      'latin1',
    ),
    'phases.txt': '0 90 180 270 0 90 180 270\n',
  })
  await ended()
  await expect(output).toContainText('Directivity = 9.03 dBi at θ = 30.0°, φ = 0.0°')
  await expect(output).toContainText('dialect 2.4')
  expect((await app.downloaded(() => app.button('out.txt').click())).text).toContain('2.7000000e+2')

  await app.choose('Dialect', 'Dialect 2.5')
  await app.button('Run').click()
  await expect(output).toContainText('θ = 30.0°, φ = 180.0°')
  await app.button('Open in editor').click()
  await expect(app.field('Design name')).toHaveValue('main')
  expect(await app.directivity()).toBe(9.03)
  await expect(app.figure('Beam direction')).toContainText(/30\.0°.*180\.0°/)

  await app.example('Five-element Yagi')
  const directivity = await app.directivity()
  const { name, text } = await app.exported('Export as script')
  expect(name).toBe('five_element_yagi.m')
  await app.choose('Dialect', 'Dialect: auto')
  await run(text)
  await expect(output).toContainText(`Directivity = ${directivity.toFixed(2)} dBi`)
  await expect(page.getByRole('tab')).toHaveCount(4)
})

test('a script reaches no network, no shell and no file outside its folder', async ({ app, context }) => {
  const fetched = []
  context.on('request', (request) => fetched.push(request.url()))
  const { output, run } = consoleOf(app)
  await app.button('Script').click()
  const address = `${process.env.SITE_URL}unfetched.txt`
  for (const [line, cause] of [
    [`webread('${address}')`, /line 1: .*no network/],
    ["system('echo')", /line 1: .*no shell/],
    ["load('../unfetched.txt')", /line 1: .*outside/],
  ]) {
    await run(line, 'Failed.')
    await expect(output).toContainText(cause)
  }
  expect(fetched.join()).toContain('script.worker')
  expect(fetched.join()).not.toContain('unfetched')
})
