// What scripts expect of MATLAB itself that the interpreter lacks, or must not have.
import { InputError } from '../../engine/errors'
import { MISSING_CALCULATIONS, MISSING_PLOTS } from '../dialect'
import { wildcard } from '../sandbox'
import { asLines, asScalar, empty, NOT_OURS, type Value } from '../values'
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
      if (typeof args[0] !== 'string') return NOT_OURS
      if (args.length > 1) machine.call('rng', [Math.abs(Math.round(asScalar(args[1]) ?? 0)) % 2 ** 32], 0)
      return outputs > 0 ? [0] : []
    }),
  )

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
  unlisted(freeCommand('date', 'Today, as 01-Jan-2000.', today)),
  unlisted(freeCommand('clear', 'Removes variables.', clear, ['clearvars'])),
  unlisted(freeCommand('lasterr', 'The last error caught.', (_, { machine }) => [machine.lastError()])),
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
