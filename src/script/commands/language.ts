// What scripts expect of MATLAB itself that the interpreter lacks, or must not have.
import { InputError } from '../../engine/errors'
import { MISSING_CALCULATIONS, MISSING_PLOTS } from '../dialect'
import { wildcard } from '../sandbox'
import { asLines, asMatrix, asScalar, empty, matrix, type Matrix, type Value } from '../values'
import { freeCommand, unlisted, type Command } from './command'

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

/** The interpreter needs rising x, and takes the smooth methods for 'linear', both without a word. */
const interp1: Command['run'] = (args, session) => {
  const { machine } = session
  const method = args[3]
  if (typeof method === 'string' && /spline|cubic|pchip/.test(method)) {
    if (!method.includes('spline')) session.warn(`interp1 uses a spline in place of '${method}'.`)
    return machine.call('spline', args.slice(0, 3), 1)
  }
  const [x, y] = args.map(asMatrix)
  if (!x || !y || args.length < 3 || y.data.length % x.data.length !== 0) return machine.callOwn('interp1', args, 1)
  const order = Array.from(x.data.keys()).sort((a, b) => x.data[a] - x.data[b])
  const sorted = ({ size }: Matrix, data: Float64Array): Matrix =>
    matrix(
      size,
      data.map((_, at) => data[at - (at % order.length) + order[at % order.length]]),
    )
  const rest = args.slice(2).map((value) => (typeof value === 'string' ? value.replace('*', '') : value))
  const along = (data: Float64Array): Value =>
    machine.callOwn('interp1', [sorted(x, x.data), sorted(y, data), ...rest], 1)[0]
  return y.imag ? machine.call('complex', [along(y.data), along(y.imag)], 1) : [along(y.data)]
}

/** The interpreter works down the columns even of a 1×1×N slice of `array_config`. */
const diff: Command['run'] = (args, { machine }) => {
  const along = (asMatrix(args[0])?.size.findIndex((length) => length > 1) ?? 0) + 1
  return machine.callOwn('diff', along > 2 && args.length < 3 ? [args[0], args[1] ?? 1, along] : args, 1)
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

function today(): Value[] {
  const [, month, day, year] = new Date().toDateString().split(' ')
  return [`${day}-${month}-${year}`]
}

const HARMLESS = `pause format more echo home diary beep keyboard flops pack addpath rmpath path savepath cd chdir
  dbstop dbclear profile rehash sound soundsc commandwindow fflush msgbox helpdlg warndlg errordlg edit`.split(/\s+/)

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
  unlisted(freeCommand('diff', 'Differences.', diff)),
  unlisted(freeCommand('date', 'Today, as 01-Jan-2000.', today)),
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
