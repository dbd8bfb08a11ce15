// What the editor knows of scripts: colours, completion and help.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete'
import { HighlightStyle, StreamLanguage, syntaxHighlighting, syntaxTree } from '@codemirror/language'
import { octave } from '@codemirror/legacy-modes/mode/octave'
import type { EditorState, Extension } from '@codemirror/state'
import { hoverTooltip, showPanel, type Panel } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { Command } from '../../script/commands/command'
import { findCommand, GROUPS, helpOn } from '../../script/commands/table'
import { codeOf } from '../../script/source'
import { VARIABLES } from '../../script/variables'
import { helpBox } from './helpBox'

const VARIABLE_NAMES = new Set(VARIABLES.map(({ name }) => name))
const KEYWORD =
  /^(break|case|catch|continue|else|elseif|end|for|function|global|if|otherwise|persistent|return|switch|try|while)$/

const language = StreamLanguage.define({
  ...octave,
  token(stream, state) {
    const style = octave.token(stream, state)
    const word = stream.current()
    if (!/^[a-z]\w*$/i.test(word)) return style === 'error' ? null : style
    if (KEYWORD.test(word)) return 'keyword'
    if (VARIABLE_NAMES.has(word)) return 'variableName.special'
    return findCommand(word) && word !== 'lambda' ? 'variableName.standard' : 'variableName'
  },
})

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--text-soft)', fontStyle: 'italic' },
  { tag: tags.keyword, color: 'var(--script-keyword)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.number, color: 'var(--warning)' },
  { tag: tags.standard(tags.variableName), color: 'var(--accent)' },
  { tag: tags.special(tags.variableName), color: 'var(--script-variable)' },
])

function completion(label: string, type: string, boost = 0): Completion {
  const help = helpOn(label)
  return { label, type, boost, info: help && (() => helpBox(help)) }
}

const COMPLETIONS: Completion[] = [
  ...GROUPS.flatMap(({ commands, general }) =>
    commands.map(({ name }) => completion(name, 'function', general ? -1 : 0)),
  ),
  ...VARIABLES.map(({ name }) => completion(name, 'variable')),
]

/** How many lines back a call may have started. */
const LOOK_BACK = 4

/** The innermost command whose brackets hold a position, and which of its arguments is there. */
function callAt({ doc }: EditorState, position: number): { command: Command; argument: number } | undefined {
  const start = doc.line(Math.max(1, doc.lineAt(position).number - LOOK_BACK)).from
  const open: { name: string; argument: number }[] = []
  for (const [token, name] of codeOf(doc.sliceString(start, position)).matchAll(/(\w*)\s*\(|[[\]{}),]/g)) {
    if (/[([{]$/.test(token)) open.push({ name: name ?? '', argument: 0 })
    else if (token !== ',') open.pop()
    else if (open.length > 0) open[open.length - 1].argument++
  }
  return open
    .flatMap(({ name, argument }) => [findCommand(name) ?? []].flat().map((command) => ({ command, argument })))
    .at(-1)
}

function complete(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context
  if (syntaxTree(state).resolveInner(pos, -1).name === 'comment') return null
  const from = context.matchBefore(/\w*/)?.from ?? pos
  if (state.sliceDoc(from - 1, from) === "'") {
    const call = callAt(state, from - 1)
    const words = call?.command.inputs[call.argument]?.[1].words
    return words ? { from, options: words.map((label) => ({ label, type: 'enum' })), validFor: /^\w*$/ } : null
  }
  const isWorthIt = explicit || /^[a-z]\w\w/i.test(state.sliceDoc(from, pos))
  return isWorthIt && syntaxTree(state).resolveInner(pos, -1).name !== 'string'
    ? { from, options: COMPLETIONS, validFor: /^\w*$/ }
    : null
}

const hoverHelp = hoverTooltip(({ state }, position) => {
  const word = state.wordAt(position)
  const help = word && helpOn(state.sliceDoc(word.from, word.to))
  if (!word || !help || !syntaxTree(state).resolveInner(word.from, 1).name.startsWith('variableName.')) return null
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom: helpBox(help) }) }
})

/** What the argument at the cursor means, or else the command there. */
function hintAt(state: EditorState): [lead: string, rest: string] {
  const { head } = state.selection.main
  const call = callAt(state, head)
  const input = call && helpOn(call.command.name)?.inputs[call.argument]
  if (input) return input
  const word = state.wordAt(head)
  const command = call?.command ?? (word ? findCommand(state.sliceDoc(word.from, word.to)) : undefined)
  return command ? [command.usage, command.summary] : ['', 'Ctrl+Enter runs. Ctrl+Space lists the commands.']
}

const hintLine = showPanel.of((view): Panel => {
  const dom = Object.assign(document.createElement('p'), { className: 'script-hint' })
  function show(state: EditorState): void {
    const [lead, rest] = hintAt(state).map((text) => text.replaceAll('`', ''))
    dom.replaceChildren(Object.assign(document.createElement('b'), { textContent: lead }), ` ${rest}`)
    dom.title = `${lead} ${rest}`
  }
  show(view.state)
  return { dom, update: ({ state, selectionSet, docChanged }) => (selectionSet || docChanged) && show(state) }
})

export const scriptLanguage: Extension = [
  language,
  language.data.of({ autocomplete: complete }),
  syntaxHighlighting(colours),
  hoverHelp,
  hintLine,
]
