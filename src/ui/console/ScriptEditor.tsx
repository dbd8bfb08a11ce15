import { acceptCompletion, autocompletion } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching } from '@codemirror/language'
import { setDiagnostics } from '@codemirror/lint'
import { searchKeymap } from '@codemirror/search'
import { EditorState } from '@codemirror/state'
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers, tooltips } from '@codemirror/view'
import { useEffect, useRef, type ReactNode } from 'react'
import type { Entry } from '../../script/transcript'
import { runCurrentScript } from '../../store/scriptRun'
import { editScript, useScripts, type ScriptFile } from '../../store/scripts'
import { scriptLanguage } from './language'

/** Each file's undo history and cursor, kept while another file or panel is shown. */
const states = new Map<string, EditorState>()

const sourceOf = (name: string): string | undefined =>
  useScripts.getState().scripts.find((file) => file.name === name)?.source

function createState(name: string): EditorState {
  const run = (): boolean => (void runCurrentScript(), true)
  return EditorState.create({
    doc: sourceOf(name),
    extensions: [
      lineNumbers(),
      highlightActiveLineGutter(),
      history(),
      EditorView.lineWrapping,
      bracketMatching(),
      autocompletion({ icons: false }),
      scriptLanguage,
      // The panel is too low to hold them.
      tooltips({ parent: document.body }),
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Tab', run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.contentAttributes.of({ 'aria-label': 'Script text', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && editScript(name, state.doc.toString())),
    ],
  })
}

interface ScriptEditorProps {
  /** Give it a `key` of the file's name. */
  file: ScriptFile
  /** An error to mark, if it lies in this file. */
  fault?: Entry
}

export function ScriptEditor({ file, fault }: ScriptEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(null)
  const { name, source } = file

  useEffect(() => {
    const view = new EditorView({ state: states.get(name) ?? createState(name), parent: host.current ?? undefined })
    editor.current = view
    return () => {
      states.set(name, view.state)
      view.destroy()
    }
  }, [name])

  useEffect(() => {
    const view = editor.current
    if (!view) return
    // A file dropped over this one is an edit, so that it can be undone.
    if (view.state.doc.toString() !== source && source === sourceOf(name))
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: source } })
  }, [name, source])

  useEffect(() => {
    const view = editor.current
    if (!view) return
    const { doc } = view.state
    const line = fault?.place?.file === name ? doc.line(Math.min(doc.lines, fault.place.line)) : undefined
    const marks =
      line && fault ? [{ from: line.from, to: line.to, severity: 'error' as const, message: fault.text }] : []
    view.dispatch(
      setDiagnostics(view.state, marks),
      line ? { selection: { anchor: line.from }, scrollIntoView: true } : {},
    )
  }, [name, fault])

  return <div className="script-editor" ref={host} />
}
