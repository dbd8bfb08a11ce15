import { checkCount } from '../../engine/array'
import { wavenumber, type Wave } from '../../engine/conditions'
import { sizeCircularPatch, sizeHelix, sizeRectangularPatch } from '../../engine/elements/sizing'
import type { ElementTypeName } from '../../engine/elements/types'
import { amplitudeToDb } from '../../engine/units'
import { binomial } from '../../engine/weights/binomial'
import { chebyshev } from '../../engine/weights/chebyshev'
import { fourierWeights, sampleProfile } from '../../engine/weights/fourier'
import { taylorNbar } from '../../engine/weights/taylor'
import { sampleWindow } from '../../engine/weights/window'
import type { Session } from '../session'
import { column, row, rowOf, type Value } from '../values'
import { scriptParameters } from '../variables'
import { command, type Command } from './command'
import { sidelobeLevel, taylorWindow } from './excitation'
import { finite, matrixWhere, optional, positive, whole } from './inputs'

const N = whole('number of elements')
const TAPER = '[Lin_Volts,dB_POWER]'

function taper(count: number, make: () => Float64Array): Value[] {
  checkCount(count)
  const volts = make()
  return [column(volts), column(volts.map((volt) => amplitudeToDb(Math.abs(volt))))]
}

const board = { Er: positive('relative permittivity'), h: positive('substrate height in metres') }
const Freq = positive('frequency in Hz')

/** Prints a sized element's dimensions, and gives its `*_config` vector. */
function sized(
  type: ElementTypeName,
  frequencyHz: number,
  session: Session,
  size: (wave: Wave) => Record<string, number>,
): Value[] {
  const values = size({ frequencyHz, velocity: session.setting('velocity_config') })
  const parameters = scriptParameters(type)
  const shown = parameters.map(({ name, label, unit }) =>
    unit === 'm'
      ? `${label.toLowerCase()} ${(1000 * values[name]).toFixed(3)} mm`
      : `${label.toLowerCase()} ${values[name]}`,
  )
  session.listener.print(`${type} for ${frequencyHz / 1e6} MHz: ${shown.join(', ')}\n`)
  return [row(parameters.map(({ name }) => values[name]))]
}

export const SYNTHESIS: Command[] = [
  command({
    name: 'modtaylor',
    returns: TAPER,
    summary: 'A modified Taylor taper, whose sidelobes fall away from the first.',
    inputs: { N, R: sidelobeLevel },
    run: ({ N, R }, session) => taper(N, () => sampleWindow(taylorWindow(R, session), N)),
  }),
  command({
    name: 'chebwin1',
    returns: TAPER,
    summary: 'A Dolph-Chebyshev taper, whose sidelobes are all equal.',
    inputs: { N, R: sidelobeLevel },
    run: ({ N, R }) => taper(N, () => chebyshev(N, R)),
  }),
  command({
    name: 'chebwin',
    returns: 'w',
    summary: 'The same taper, under MATLAB’s name.',
    inputs: { N, R: optional(sidelobeLevel, 100) },
    run: ({ N, R }) => taper(N, () => chebyshev(N, R)),
  }),
  command({
    name: 'taylorwin',
    returns: 'w',
    summary: 'Taylor’s n-bar taper, scaled as MATLAB’s is, to a mean of 1.',
    inputs: {
      N,
      nbar: optional(whole('one more than the number of equal sidelobes'), 4),
      sll: optional(finite('sidelobe level in dB'), -30),
    },
    run({ N, nbar, sll }) {
      const window = taylorNbar(Math.abs(sll), nbar)
      return taper(N, () => new Float64Array(N).map((_, n) => window((2 * n + 1 - N) / N)))
    },
  }),
  command({
    name: 'binomial1',
    returns: TAPER,
    summary: 'A binomial taper, which has no sidelobes at half-wave spacing.',
    inputs: { N },
    run: ({ N }) => taper(N, () => binomial(N)),
  }),
  command({
    name: 'fourier1',
    returns: '[Lin_Volts,Phase_Rad,Theta,FnValdB]',
    summary:
      'Weights for a line of elements whose pattern follows a profile. The last two results are the profile at each degree.',
    inputs: {
      N,
      Dx: positive('spacing in metres'),
      Profile: matrixWhere(
        'corners of the wanted pattern',
        'two rows: angles in degrees, and levels in dB',
        ({ size }) => {
          return size[0] === 2 && size[1] >= 2
        },
      ),
    },
    run({ N, Dx, Profile }, session) {
      checkCount(N)
      const levels = rowOf(Profile, 1)
      const profile = sampleProfile(Array.from(rowOf(Profile, 0), (angleDeg, n) => ({ angleDeg, levelDb: levels[n] })))
      const x = Float64Array.from({ length: N }, (_, n) => (n - (N - 1) / 2) * Dx)
      const { amplitude, phase } = fourierWeights(x, wavenumber(session.conditions()), profile)
      const phases = phase.map((advance) => session.sign * advance)
      return [column(amplitude), column(phases), row(profile.thetaDeg), row(profile.levelDb)]
    },
  }),
  command({
    name: 'design_patchr',
    returns: 'patchr_config',
    summary: 'Sizes a rectangular patch.',
    inputs: { ...board, Freq },
    run: ({ Er, h, Freq }, session) => sized('patchr', Freq, session, (wave) => sizeRectangularPatch(Er, h, wave)),
  }),
  command({
    name: 'design_patchc',
    returns: 'patchc_config',
    summary: 'Sizes a circular patch.',
    inputs: { ...board, Freq },
    run: ({ Er, h, Freq }, session) => sized('patchc', Freq, session, (wave) => sizeCircularPatch(Er, h, wave)),
  }),
  command({
    name: 'design_helix',
    returns: 'helix_config',
    summary: 'Sizes an end-fire helix.',
    inputs: { N: positive('turns'), Freq },
    run: ({ N, Freq }, session) => sized('helix', Freq, session, (wave) => sizeHelix(N, wave)),
  }),
]
