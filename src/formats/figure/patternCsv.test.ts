import { expect, test } from 'vitest'
import { gridDesign } from '../../design/cuts/testing/designs'
import { solve } from '../../design/solve'
import { toRadians } from '../../engine/units'
import { cutsToCsv, sphereToCsv } from './patternCsv'

function records(csv) {
  const [headers, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','))
  return rows.map((row) => Object.fromEntries(headers.map((header, i) => [header, Number(row[i])])))
}

const DIPOLE = { elements: [{ id: 'element', type: 'dipole', parameters: { length: 0.5 } }] }

test("the sphere's field is scaled to the directivity, so its mean power is 1", () => {
  const rows = records(sphereToCsv(solve(gridDesign(2, 1, DIPOLE)), 5))
  expect(rows).toHaveLength(37 * 73)
  let mean = 0
  for (const { theta_deg, phi_deg, total_dbi, re_ftheta, im_ftheta, re_fphi, im_fphi } of rows) {
    const power = re_ftheta ** 2 + im_ftheta ** 2 + re_fphi ** 2 + im_fphi ** 2
    expect(10 ** (total_dbi / 10)).toBeCloseTo(power, 3)
    if (phi_deg < 360) mean += (power * Math.sin(toRadians(theta_deg)) * toRadians(5) ** 2) / (4 * Math.PI)
  }
  expect(mean).toBeCloseTo(1, 2)
})

test('the cuts have every polarisation, and sound has only the total', () => {
  const views = { cuts: { list: [{ sweep: 'theta', atDeg: 90, fromDeg: -30, toDeg: 30, stepDeg: 30 }] } }
  const rows = records(cutsToCsv(solve(gridDesign(1, 1, { ...DIPOLE, views }))))
  const [level, half] = [expect.closeTo(2.15, 2), expect.closeTo(2.15 - 3.01, 2)]
  expect(rows[0]).toMatchObject({
    cut: 1,
    theta_deg: -30,
    phi_deg: 90,
    horizontal_dbi: level,
    co_dbi: level,
    rhcp_dbi: half,
  })
  expect(cutsToCsv(solve(gridDesign(1, 1, { settings: { sound: true }, views })))).not.toContain('rhcp')
})
