import { expect, test } from 'vitest'
import { toDegrees, toRadians } from '../../engine/units'
import { peakOf } from '../cuts/quantities'
import { gridDesign, steered } from '../cuts/testing/designs'
import { solve } from '../solve'
import { toleranceEnvelope } from './envelope'
import { gratingLobeNotices } from './gratingLobes'
import { toleranceSpread } from './spread'
import { squintFamily } from './squint'
import { bandwidthSweep, scanSweep } from './sweeps'

const quiet = () => {}
const withStudies = (studies) => ({ views: { studies } })
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits))
const firstTraces = ({ charts }) => charts.map(({ traces }) => [...traces[0].y])
const arcsine = (value) => toDegrees(Math.asin(value))

test('a line steered to 45° squints as sin θ = sin 45° · f₀/f with phase shifters, and stays with delays', () => {
  const directions = (shifter) => {
    const more = { ...steered(45), hardware: { shifter }, ...withStudies({ bandwidth: { points: 3 } }) }
    return firstTraces(bandwidthSweep(gridDesign(16, 1, more), quiet))[0]
  }
  expect(directions('phase')).toEqual(near([arcsine(Math.SQRT1_2 / 0.9), 45, 40.0], 1))
  expect(directions('delay')).toEqual(near([45, 45, 45], 1))
})

test.each([
  [{ shifter: 'delay' }, 'by delay'],
  [{ subarrays: { grouping: 'tiles', shifter: 'delay' } }, 'by subarray delay'],
  [{ subarrays: { grouping: 'tiles', shifter: 'delay', steerAt: 'element' } }, 'by element phase'],
  [{ subarrays: { grouping: 'tiles', shifter: 'delay', steerAt: 'both' } }, 'by subarray delay and element phase'],
])('a bandwidth chart says what steers the beam of %j', (hardware, means) => {
  const design = gridDesign(4, 1, { ...steered(10), hardware, ...withStudies({ bandwidth: { points: 3 } }) })
  expect(bandwidthSweep(design, quiet).charts[0].subtitle.split(' · ')).toContain(`steered to θ = 10° ${means}`)
})

test('a scanned line keeps its directivity and sidelobes while its beam widens', () => {
  const design = gridDesign(16, 1, withStudies({ scanning: { fromDeg: -40, toDeg: 40, points: 3 } }))
  const [direction, directivity, width, sidelobe] = firstTraces(scanSweep(design, quiet))
  const [half, centre] = [Math.sin(toRadians(6.36 / 2)), Math.sin(toRadians(40))]
  const wide = arcsine(centre + half) - arcsine(centre - half)
  expect(direction).toEqual(near([-40, 0, 40], 1))
  expect(directivity).toEqual(near([12.04, 12.04, 12.04], 1))
  expect(width).toEqual(near([wide, 6.36, wide], 1))
  expect(sidelobe).toEqual(near([-13.15, -13.15, -13.15], 1))
})

test('a scan in the plane φ = 90° keeps each beamwidth in its own plane as it passes through broadside', () => {
  const design = gridDesign(4, 16, withStudies({ scanning: { atDeg: 90, fromDeg: -1, toDeg: 1, points: 3 } }))
  const [along, across] = scanSweep(design, quiet).charts[2].traces.map(({ y }) => [...y])
  expect(along).toEqual(near([6.36, 6.36, 6.36], 1))
  expect(across).toEqual(near([26.32, 26.32, 26.32], 1))
})

test.each(['theta', 'phi'])('each member of a squint family in %s peaks where it is steered', (sweep) => {
  const design = gridDesign(6, 6, withStudies({ squint: { sweep, anglesDeg: [-20, 0, 35] } }))
  const { traces } = squintFamily(design, quiet).cartesian
  expect(traces.map(({ x, y }) => x.find((angle, i) => Math.abs(angle) <= 90 && y[i] > peakOf(y) - 1e-5))).toEqual([
    -20, 0, 35,
  ])
})

test('the status line names a grating lobe and the spacing that avoids it', () => {
  const warnings = (design) => gratingLobeNotices(solve(design)).map(({ text }) => text)
  const expected = 'Grating lobe at θ = −68.2°: keep spacing under 0.666 λ.'
  expect(warnings(gridDesign(16, 1, steered(30), 0.7))).toEqual([expected])
  expect(warnings(gridDesign(6, 6, { ...steered(30, 90), elements: [{ id: 'e', type: 'dipole' }] }, 0.7))).toEqual([
    expected,
  ])
  expect(warnings(gridDesign(16, 1, steered(30), 0.666))).toEqual([])
  // At 1.2 f₀ the phases aim at 0.5/1.2, and the lobe is a further λ/d away.
  const design = gridDesign(16, 1, steered(30), 0.7)
  const higher = {
    ...design,
    settings: { ...design.settings, analysisFrequencyHz: 1.2 * design.settings.designFrequencyHz },
  }
  expect(warnings(higher)[0]).toContain(`θ = −${arcsine((1 / 0.7 - 0.5) / 1.2).toFixed(1)}°`)
})

test('without errors, every run is the design itself', () => {
  const tolerance = { phaseDeg: 0, amplitudeDb: 0, runs: 3 }
  const solved = solve(gridDesign(16, 1, withStudies({ tolerance })))
  const { traces, bands } = toleranceEnvelope(solved, quiet).chart
  expect(peakOf(traces[0].y)).toBeCloseTo(12.04, 1)
  expect([bands[0].low, bands[0].high]).toEqual([traces[0].y, traces[0].y])
  const { statistics, withinMask } = toleranceSpread(solved, quiet)
  expect(statistics.map(({ mean }) => mean)).toEqual(near([12.04, -13.15, 0], 1))
  expect(withinMask).toBeNull()
})

test('errors cost the directivity that theory gives, and fail a ceiling that has no margin', () => {
  const beam = {
    taper: { type: 'chebyshev', sidelobeDb: 30 },
    shape: 'ceiling',
    solveFor: 'nothing',
    ceiling: { sidelobeDb: 29.9, mainLobeDeg: 24 },
  }
  const spreadOf = (phaseDeg, runs, more) =>
    toleranceSpread(
      solve(gridDesign(16, 1, { ...more, ...withStudies({ tolerance: { phaseDeg, amplitudeDb: 0, runs } }) })),
      quiet,
    )
  // D/D₀ = exp(−σ²) + (1 − exp(−σ²))/N, and steering to the new peak wins one more of the N shares back.
  const coherent = Math.exp(-(toRadians(15) ** 2))
  const [{ mean, nominal }] = spreadOf(45, 40).statistics
  expect(mean - nominal).toBeCloseTo(10 * Math.log10(coherent + (2 * (1 - coherent)) / 16), 1)
  expect(spreadOf(0, 2, { beam }).withinMask).toBe(2)
  expect(spreadOf(45, 2, { beam }).withinMask).toBe(0)
})
