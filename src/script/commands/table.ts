// The one list of commands. The interpreter's bindings, `help`, the editor and docs/commands.md all come from it.
import { wavelength } from '../../engine/conditions'
import { decodeText } from '../../formats/text'
import type { Session } from '../session'
import { cleanSource, leadingComment } from '../source'
import { asLines } from '../values'
import { VARIABLES } from '../variables'
import { ADDITIONS, NEC } from './additions'
import { CALCULATION } from './calculation'
import { command, freeCommand, unlisted, type Command, type Input } from './command'
import { CUT_PLOTS } from './cutPlots'
import { DRAWING } from './drawing'
import { ELEMENTS } from './elements'
import { EXCITATION } from './excitation'
import { FILES } from './files'
import { GEOMETRY } from './geometry'
import { LANGUAGE, MISSING } from './language'
import { NUMBERS } from './numbers'
import { POLAR_PLOTS } from './polarPlots'
import { SPACE_PLOTS } from './spacePlots'
import { SYNTHESIS } from './synthesis'
import { TEXT } from './text'
import { WINDOWS } from './windows'

export interface CommandGroup {
  title: string
  commands: Command[]
  /** Whether they are MATLAB's rather than the toolbox's, and so leave the toolbox's variables alone. */
  general?: boolean
  /** Whether they give a result only when asked for one, so that a missing semicolon prints nothing. */
  quiet?: boolean
}

/** In plain text. */
export interface Help {
  usage: string
  summary: string
  inputs: [name: string, meaning: string][]
}

const plain = (markdown: string): string => markdown.replaceAll('`', '')

/** The help on a command or a variable. */
export function helpOn(name: string): Help | undefined {
  const variable = VARIABLES.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase())
  if (variable) return { usage: variable.name, summary: plain(`${variable.about}.`), inputs: [] }
  const found = findCommand(name)
  if (!found) return undefined
  const meaningOf = ({ about, accepts, words, fallback }: Input<unknown>): string =>
    plain(about + (words ? `: ${accepts}` : '') + (fallback === undefined ? '' : ' (optional)'))
  return {
    usage: found.usage,
    summary: plain(found.summary),
    inputs: found.inputs.map(([input, kind]) => [input, meaningOf(kind)]),
  }
}

const printed = ({ usage, summary, inputs }: Help): string =>
  `${usage}\n  ${summary}\n${inputs.map(([name, meaning]) => `  ${name}: ${meaning}\n`).join('')}`

function contents(): string {
  const namesIn = ({ commands }: CommandGroup): string[] =>
    commands.filter((each) => !each.unlisted).map(({ name }) => name)
  const groups = GROUPS.map((group) => `${group.title}\n  ${namesIn(group).join(' ')}\n`)
  return `${groups.join('')}Variables\n  ${VARIABLES.map(({ name }) => name).join(' ')}\n`
}

function helpText(topic: string, { main, sandbox, machine }: Session): string {
  const file = `${topic.replace(/\.m$/i, '')}.m`
  if (/^(arraycalc|contents|beamwright|)$/i.test(topic)) return contents()
  if (file.toLowerCase() === main.name.toLowerCase()) return leadingComment(main.source)
  if (sandbox.kindOf(file) === 'file') return leadingComment(cleanSource(decodeText(sandbox.read(file))))
  const help = helpOn(topic)
  const own = help ? printed(help) : asLines(machine.callOwn('help', [topic], 1)[0]).join('')
  // A script often asks for its own help, and a pasted one no longer has its name.
  return own.startsWith('Unknown function') ? leadingComment(main.source) || `There is no help on ${topic}.\n` : own
}

/** What `exist` gives for a function file. */
const EXISTS_AS_FILE = 2

const STARTING: Command[] = [
  command({
    name: 'init',
    summary:
      'Gives every variable its starting value, as a global, and empties the array. A script starts this way already.',
    inputs: {},
    run: (_, session) => session.init(),
  }),
  freeCommand(
    'help name',
    'Prints a command’s usage, or a file’s leading comment. Alone, it lists every command.',
    ([topic], session, outputs) => {
      const text = helpText(asLines(topic).join(''), session)
      if (outputs > 0) return [text]
      session.listener.print(text)
    },
    ['doc', 'helpwin'],
  ),
  command({
    name: 'exlist',
    summary: 'Lists the scripts in the script’s folder.',
    inputs: {},
    run(_, { sandbox, listener }) {
      for (const { name } of sandbox.list('.')) if (/\.m$/i.test(name)) listener.print(`${name}\n`)
    },
  }),
  command({
    name: 'lambda',
    summary: 'The wavelength in metres, unless the script has a variable of that name.',
    inputs: {},
    run: (_, session) => [wavelength(session.conditions())],
  }),
  unlisted(
    freeCommand('exist', 'Whether a name is taken.', (args, { machine }) => {
      const [name, kind = 'file'] = args.flatMap(asLines)
      const [own] = machine.callOwn('exist', args, 1)
      // Names without an underscore, such as `lambda` or `dish`, are more likely meant as variables.
      return [own === 0 && kind === 'file' && /_|\d$|^init$/.test(name) && findCommand(name) ? EXISTS_AS_FILE : own]
    }),
  ),
]

export const GROUPS: CommandGroup[] = [
  { title: 'Starting', commands: STARTING, general: true },
  { title: 'Geometry', commands: GEOMETRY },
  { title: 'Excitation', commands: EXCITATION },
  { title: 'Tapers, synthesis and sizing', commands: SYNTHESIS },
  { title: 'Calculation', commands: CALCULATION },
  { title: 'Plots', commands: [...CUT_PLOTS, ...SPACE_PLOTS], quiet: true },
  { title: 'Plots by hand', commands: POLAR_PLOTS, quiet: true },
  { title: 'Element models and coordinates', commands: [...ELEMENTS, ...NEC] },
  { title: 'Additions to the toolbox', commands: ADDITIONS },
  { title: 'Not available yet', commands: MISSING },
  { title: 'MATLAB: drawing', commands: DRAWING, general: true, quiet: true },
  { title: 'MATLAB: figures and axes', commands: WINDOWS, general: true, quiet: true },
  { title: 'MATLAB: files and the rest', commands: [...FILES, ...LANGUAGE, ...NUMBERS, ...TEXT], general: true },
]

/** Every name that a command answers to, in lower case. */
export const COMMANDS = new Map(
  GROUPS.flatMap((group) =>
    group.commands.flatMap((command) =>
      [command.name, ...(command.aliases ?? [])].map((name) => [name, { command, group }] as const),
    ),
  ),
)

export const findCommand = (name: string): Command | undefined => COMMANDS.get(name.toLowerCase())?.command
