import { unzlibSync } from 'fflate'
import { expect, test } from 'vitest'
import { cyclicColour, levelColour } from './colours'
import { figureToCsv } from './csv'
import { chartToSvg } from './svg'

const numbers = (...values) => Float64Array.from(values)
const HOSTILE = '</text><script>alert("&")</script>\u0000'
const trace = { label: 'φ = 0°', x: numbers(-1, 0, 0.5, 1), y: numbers(-0.3, NaN, 0, -0.5) }
const axis = { label: 'θ', unit: '°', min: -1, max: 1 }
const line = {
  kind: 'cartesian',
  title: 'Cuts',
  subtitle: '2.45 GHz',
  x: axis,
  y: { label: 'Level', unit: 'dB' },
  traces: [trace],
}
const map = {
  ...line,
  kind: 'map',
  y: { ...axis, label: 'φ' },
  value: { label: 'Level', unit: 'dB', min: -40, max: 0 },
  columns: 2,
  rows: 2,
  values: Float32Array.of(-40, NaN, 0, -20),
}
const smith = { ...line, kind: 'smith', referenceOhms: 50 }
const CHARTS = [line, { ...line, kind: 'polar' }, map, smith]

test.each(CHARTS)('a $kind chart has its title, conditions and legend on white, and no NaN', (chart) => {
  const svg = chartToSvg(chart)
  for (const text of ['>Cuts<', '>2.45 GHz<', '>φ = 0°<', 'fill="#ffffff"']) expect(svg).toContain(text)
  expect(svg.replace(/base64,[^"]*/, '')).not.toMatch(/NaN|Infinity|undefined/)
})

test.each(CHARTS)("users' text stays text in a $kind chart", (chart) => {
  const traces = [{ ...trace, label: HOSTILE, colour: 'url(#x)" onload="x' }]
  const notes = [{ text: HOSTILE, x: 0, y: 0, frame: 'screen' }]
  const svg = chartToSvg({ ...chart, title: HOSTILE, subtitle: HOSTILE, x: { ...axis, label: HOSTILE }, traces, notes })
  for (const text of ['<script', 'onload', '\u0000']) expect(svg).not.toContain(text)
  expect(svg).toContain('&lt;script&gt;alert(&quot;&amp;&quot;)')
})

test("a map's image has the highest y on top and leaves gaps clear", () => {
  const png = Buffer.from(chartToSvg(map).match(/base64,([^"]*)/)[1], 'base64')
  const start = png.indexOf('IDAT')
  const rows = unzlibSync(png.subarray(start + 4, start + 4 + png.readUInt32BE(start - 4)))
  // The published ends and middle of viridis.
  expect([...rows]).toEqual([0, 253, 231, 37, 255, 33, 145, 140, 255, 0, 68, 1, 84, 255, 0, 0, 0, 0])
  expect(png.subarray(-4).toString('hex')).toBe('ae426082')
})

test('the level map holds at its ends and the cyclic one closes without a jump', () => {
  expect(levelColour(-1)).toEqual(levelColour(0))
  expect(cyclicColour(-0.25)).toEqual(cyclicColour(0.75))
  for (let step = 0; step < 256; step++) {
    const [a, b] = [cyclicColour(step / 256), cyclicColour((step + 1) / 256)]
    expect(Math.hypot(...a.map((channel, i) => channel - b[i]))).toBeLessThan(10)
  }
})

test('CSV shares a column of x until it changes, with units and empty gaps', () => {
  const traces = [trace, { ...trace, label: '=cmd' }, { label: 'Short', x: numbers(7), y: numbers(8) }]
  expect(
    figureToCsv({ ...line, traces })
      .split('\n')
      .slice(0, 3),
  ).toEqual(["theta (deg),phi = 0 deg (dB),'=cmd (dB),theta (deg),Short (dB)", '-1,-0.3,-0.3,7,8', '0,,,,'])
})

test('CSV gives cell centres for a map, ohms for a Smith chart and angles for a 3D pattern', () => {
  expect(figureToCsv(map)).toBe('theta (deg),phi (deg),Level (dB)\n-0.5,-0.5,-40\n0.5,-0.5,\n-0.5,0.5,0\n0.5,0.5,-20\n')
  // Γ = 0.2 + 0.4j is z = 1 + j.
  expect(figureToCsv({ ...smith, traces: [{ label: 'Z', x: numbers(0.2), y: numbers(0.4) }] })).toContain(
    '0.2,0.4,50,50',
  )
  const surface = {
    thetaDeg: numbers(0, 90),
    phiDeg: numbers(0, 180),
    values: [1, 2, 3, 4],
    scale: { label: 'Gain (dBi)' },
  }
  expect(figureToCsv({ kind: 'space', surfaces: [surface], lines: [] })).toBe(
    'theta (deg),phi (deg),Gain (dBi)\n0,0,1\n0,180,2\n90,0,3\n90,180,4\n',
  )
})

test('the legend says when a trace lies wholly below the scale', () => {
  const traces = [trace, { ...trace, label: 'Null', y: numbers(-50, -60, -300, -41) }]
  const svg = chartToSvg({ ...line, y: { ...line.y, min: -40, max: 0 }, traces })
  expect(JSON.stringify(svg).match(/[^>]*\(off scale\)/g)).toEqual(['Null (off scale)'])
})
