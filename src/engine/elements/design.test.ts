import { expect, test } from 'vitest'
import { checkDesign, elementOutline, sizedDesign } from './design'
import sizing from './fixtures/sizing.json'
import { ELEMENT_TYPE_NAMES } from './registry'
import { sizeCircularPatch, sizeHelix, sizeRectangularPatch } from './sizing'

const at = (frequencyHz, velocity = 3e8) => ({ frequencyHz, velocity })

test('patches and the helix come out as in Balanis’s examples 14.1 and 14.4', () => {
  const rectangular = sizeRectangularPatch(2.2, 1.588e-3, at(10e9))
  expect(rectangular.width).toBeCloseTo(0.01186, 5)
  expect(rectangular.length).toBeCloseTo(0.00906, 5)
  expect(sizeCircularPatch(2.2, 1.588e-3, at(10e9)).radius).toBeCloseTo(0.00525, 5)
  expect(sizeHelix(6, at(3e8)).spacing).toBeCloseTo(1.2 * 0.2164396, 6)
})

/** Each sizing function with the arguments and results of its toolbox command. */
const SIZING_COMMANDS = {
  design_patchr(epsilon, h, f) {
    const { permittivity, width, length, height } = sizeRectangularPatch(epsilon, h, at(f))
    return [permittivity, width, length, height]
  },
  design_patchc(epsilon, h, f) {
    const { permittivity, radius, height } = sizeCircularPatch(epsilon, h, at(f))
    return [permittivity, radius, height]
  },
  design_helix(n, f) {
    const { turns, spacing } = sizeHelix(n, at(f))
    return [turns, spacing]
  },
}

test.each(sizing.cases)('sizes match ArrayCalc for $command $args', ({ command, args, config }) => {
  const sizes = SIZING_COMMANDS[command](...args)
  expect(sizes).toHaveLength(config.length)
  config.forEach((value, i) => expect(Math.abs(sizes[i] / value - 1)).toBeLessThan(1e-6))
})

test('a substrate in millimetres read as metres is refused', () => {
  expect(() => sizeRectangularPatch(2.2, 1.6, at(2.4e9))).toThrow(/too thick/)
  expect(() => sizeCircularPatch(2.2, 1.6, at(2.4e9))).toThrow(/too thick/)
})

test.each(ELEMENT_TYPE_NAMES.filter((type) => type !== 'interp'))('a sized %s is valid and scales with λ', (type) => {
  const points = (wave) => {
    const design = sizedDesign(type, wave)
    checkDesign(design)
    const wavelength = wave.velocity / wave.frequencyHz
    const { wires, faces } = elementOutline(design, wavelength)
    return [wires, faces].flat(3).map((metres) => metres / wavelength)
  }
  const [radio, sound] = [points(at(28e9)), points(at(40e3, 1500))]
  expect(radio.length).toBeGreaterThan(0)
  radio.forEach((value, i) => expect(value).toBeCloseTo(sound[i], 9))
})

test.each([
  ['dipole', { length: 0 }, 'Dipole: length must be more than 0, not 0.'],
  ['dipole', { length: NaN }, 'Dipole: length must be a number.'],
  ['patchr', { permittivity: 0.5 }, 'Rectangular patch: permittivity must be at least 1, not 0.5.'],
  ['helix', { hand: 0 }, 'Helix: hand must be 1 or -1, not 0.'],
  ['patchc', { radius: 0.001, height: 1 }, 'too thick'],
])('a bad %s is named', (type, parameters, message) => {
  expect(() => checkDesign({ type, parameters })).toThrow(message)
})
