import { useEffect, useRef, useState, type ReactNode } from 'react'
import { messageOf } from '../../engine/errors'
import type { ImportChoices, Preview } from '../../formats/preview/openedFile'
import type { FileConnection } from '../../workers/fileReader'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Note } from '../kit/Feedback'
import type { PatternTarget } from './apply'
import type { Importing } from './ImportFrame'
import { PatternImport } from './PatternImport'
import { TableImport } from './TableImport'
import './files.css'

interface ImportDialogProps {
  fileName: string
  reader: FileConnection
  first: { choices: ImportChoices; preview: Preview }
  target?: PatternTarget
  onClose(): void
}

const LEVEL_SCALES = [
  { value: 'field', label: 'Linear field' },
  { value: 'power', label: 'Linear power' },
  { value: 'dB', label: 'Decibels' },
] as const

/** Shows a table or a pattern as it will be imported, and reads it again as the user chooses. */
export function ImportDialog({ fileName, reader, first, target, onClose }: ImportDialogProps): ReactNode {
  const [choices, setChoices] = useState(first.choices)
  const [shown, setShown] = useState(first)
  const [problem, setProblem] = useState<string>()
  const [finishing, setFinishing] = useState(false)
  const lastGood = useRef(first.choices)
  useEffect(() => {
    if (choices === lastGood.current) return
    let stale = false
    reader
      .call(async (api) => api.preview(choices))
      .then((preview) => {
        if (stale) return
        lastGood.current = choices
        setShown({ choices, preview })
      })
      .catch((error) => {
        if (stale) return
        setProblem(messageOf(error))
        setChoices(lastGood.current)
      })
    return () => void (stale = true)
  }, [reader, choices])

  const importing: Importing = {
    fileName,
    reader,
    choices,
    problem,
    busy: finishing || choices !== shown.choices,
    onClose,
    choose(change) {
      setProblem(undefined)
      setChoices({ ...choices, ...change })
    },
    finish(work) {
      setFinishing(true)
      work()
        .then(onClose, (error) => setProblem(messageOf(error)))
        .finally(() => setFinishing(false))
    },
  }
  const { preview } = shown
  if (preview.kind === 'table') return <TableImport {...importing} table={preview.table} />
  if (preview.kind === 'pattern') return <PatternImport {...importing} pattern={preview.pattern} target={target} />
  const buttons = LEVEL_SCALES.map(({ value, label }) => (
    <Button key={value} disabled={importing.busy} onClick={() => importing.choose({ levelScale: value })}>
      {label}
    </Button>
  ))
  return (
    <Dialog title={`What are the levels in ${fileName}?`} footer={buttons} onClose={onClose}>
      <Note level="warning">{problem ?? (preview.kind === 'levels' && preview.question)}</Note>
    </Dialog>
  )
}
