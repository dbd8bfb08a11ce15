import { type RefCallback, useCallback, useState } from 'react'
import type { Box } from '../../../formats/figure/frames'

/** The size of the element that is given the ref: null until it has one, and the last one while it is hidden. */
export function useArea(): [Box | null, RefCallback<HTMLElement>] {
  const [area, setArea] = useState<Box | null>(null)
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element
      if (width === 0 || height === 0) return
      setArea((last) => (last?.width === width && last.height === height ? last : { left: 0, top: 0, width, height }))
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return [area, ref]
}
