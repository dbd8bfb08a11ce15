import { useEffect, useEffectEvent } from 'react'

/** Handles copy and paste while `grid` has the focus. Browsers send these to the page, not to what is not a text field. */
export function useClipboard(grid: HTMLElement | null, copy: () => string, paste: (text: string) => void): void {
  const handle = useEffectEvent((event: Event) => {
    if (!grid || document.activeElement !== grid) return
    // Safari offers Copy with no text selected only if `beforecopy` is cancelled.
    event.preventDefault()
    if (!(event instanceof ClipboardEvent)) return
    if (event.type === 'copy') event.clipboardData?.setData('text/plain', copy())
    if (event.type === 'paste') {
      event.stopPropagation()
      paste(event.clipboardData?.getData('text/plain') ?? '')
    }
  })
  useEffect(() => {
    const listening = new AbortController()
    for (const type of ['beforecopy', 'copy', 'paste']) {
      document.addEventListener(type, (event) => handle(event), { signal: listening.signal, capture: true })
    }
    return () => listening.abort()
  }, [])
}
