// What scripts expect of MATLAB itself that the interpreter lacks, or must not have.
import { InputError } from '../../engine/errors'
import { MISSING_CALCULATIONS, MISSING_PLOTS } from '../dialect'
import { wildcard } from '../sandbox'
import { asLines, asMatrix, asScalar, empty, isReal, type Value } from '../values'
import { freeCommand, type Command } from './command'

const unlisted = (command: Command): Command => ({ ...command, unlisted: true })

const refusal = (names: string[], reason: string): Command =>
  freeCommand(
    names[0],
    `Stops the script: ${reason}`,
    () => {
      throw new InputError(reason)
    },
    names.slice(1),
  )

/** MATLAB 5 seeds with 'state' as well as 'seed'. */
const random = (name: string): Command =>
  unlisted(
    freeCommand(name, 'Random numbers.', (args, { machine }, outputs) => {
      if (typeof args[0] !== 'string') return machine.callOwn(name, args, outputs)
      if (args.length > 1) machine.call('rng', [Math.abs(Math.round(asScalar(args[1]) ?? 0)) % 2 ** 32], 0)
      return outputs > 0 ? [0] : []
    }),
  )

const num2str: Command['run'] = (args, { machine }) => {
  const value = asMatrix(args[0])
  const own = (part: Value): Value[] => machine.callOwn('num2str', [part, ...args.slice(1)], 1)
  if (value?.imag && value.data.length === 1) {
    const [real, imaginary] = [value.data[0], Math.abs(value.imag[0])].map((part) => asLines(own(part)[0])[0])
    return [isReal(value) ? real : `${real}${value.imag[0] < 0 ? '-' : '+'}${imaginary}i`]
  }
  return own(args[0])
}

/** The interpreter takes these methods for 'linear' without a word. */
const interp1: Command['run'] = (args, session) => {
  const method = args.find((value) => typeof value === 'string' && /spline|cubic|pchip/.test(value))
  if (typeof method !== 'string' || args.indexOf(method) !== 3) return session.machine.callOwn('interp1', args, 1)
  if (!method.includes('spline')) session.warn(`interp1 uses a spline in place of '${method}'.`)
  return session.machine.call('spline', args.slice(0, 3), 1)
}

/** The interpreter takes names alone, so wildcards are spelled out for it. */
const clear: Command['run'] = (args, { machine }) => {
  const words = args.flatMap(asLines).flatMap((word) => {
    if (!word.includes('*')) return word
    return ['', ...machine.variableNames().filter((name) => wildcard(word).test(name))]
  })
  machine.callOwn(
    'clear',
    words.map((word) => word.replace(/^-?all$/i, 'all')),
    0,
  )
}

const HARMLESS = `pause format more echo home diary beep keyboard flops pack addpath rmpath path savepath cd chdir
  dbstop dbclear profile rehash sound soundsc commandwindow fflush`.split(/\s+/)

export const LANGUAGE: Command[] = [
  freeCommand('clc', 'Accepted, and does nothing.', (_, __, outputs) => (outputs > 0 ? [empty()] : []), HARMLESS),
  refusal(['system', 'dos', 'unix', 'shell', 'perl', 'mex'], 'a script has no shell.'),
  refusal(['webread', 'websave', 'webwrite', 'urlread', 'urlwrite', 'web', 'ftp'], 'a script has no network.'),
  refusal(['unzip', 'zip', 'untar', 'gunzip'], 'a script cannot open or make archives.'),
  refusal(
    ['ginput', 'uigetfile', 'uiputfile', 'menu', 'inputdlg'],
    'a script cannot wait for the mouse or for a dialog.',
  ),
  unlisted(
    freeCommand(
      'quit',
      'Ends the script.',
      (_, session) => {
        session.hasQuit = true
        throw new InputError('the script has ended.')
      },
      ['exit'],
    ),
  ),
  random('rand'),
  random('randn'),
  unlisted(freeCommand('num2str', 'A number as text.', num2str)),
  unlisted(freeCommand('clear', 'Removes variables.', clear, ['clearvars'])),
  unlisted(freeCommand('interp1', 'Interpolates.', interp1)),
  unlisted(freeCommand('pi', 'π, in any letter case.', () => [Math.PI])),
]

const NOT_YET = 'this command of ArrayCalc 2.5 is not available yet'

export const MISSING: Command[] = [
  ...MISSING_PLOTS.map((name) =>
    freeCommand(name, 'Skipped with a warning, unless the script uses its result.', (_, session, outputs) => {
      if (outputs > 0) throw new InputError(`${NOT_YET}.`)
      session.warn(`${name} was skipped: ${NOT_YET}.`)
    }),
  ),
  refusal(MISSING_CALCULATIONS, `${NOT_YET}.`),
]
