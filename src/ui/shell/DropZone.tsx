import { useEffect, useState, type ReactNode } from 'react'
import { perform } from './actions'
import { openPicked } from './documents'

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false

/** Takes files dropped anywhere on the page, before any editor under the pointer can. */
export function DropZone(): ReactNode {
  const [hovering, setHovering] = useState(false)
  useEffect(() => {
    const stop = new AbortController()
    const options = { capture: true, signal: stop.signal }
    const onOver = (event: DragEvent): void => {
      if (!holdsFiles(event)) return
      event.preventDefault()
      setHovering(true)
    }
    const onDrop = (event: DragEvent): void => {
      if (!holdsFiles(event)) return
      event.preventDefault()
      event.stopPropagation()
      setHovering(false)
      const files = [...(event.dataTransfer?.files ?? [])]
      void perform({ run: () => openPicked(files) })
    }
    addEventListener('dragover', onOver, options)
    addEventListener('dragleave', (event) => event.relatedTarget === null && setHovering(false), options)
    addEventListener('drop', onDrop, options)
    return () => stop.abort()
  }, [])
  return (
    hovering && (
      <div className="drop-zone">
        <p className="floating">Drop a design, an element table, a pattern, a Touchstone file or scripts</p>
      </div>
    )
  )
}
