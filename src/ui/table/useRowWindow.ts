import { useCallback, useLayoutEffect, useState } from 'react'
import { clamp } from '../../engine/units'

/** As in table.css. */
const ROW_PIXELS = 24

/** Browsers cap an element's height, Firefox at about 17 million pixels. Longer tables scroll more rows a pixel. */
const TALLEST_PIXELS = 6_000_000
const SPARE_ROWS = 8

interface RowWindow {
  /** The rows to draw, from `first` up to but not including `end`. */
  first: number
  end: number
  /** Where the first of them goes in a body that is `height` tall. */
  top: number
  height: number
  rowsInSight: number
  /** Scrolls just far enough to show a row. */
  reveal(row: number): void
}

/** Which of `count` rows are in sight in a scrolling box that has one row of headings stuck to its top. */
export function useRowWindow(scroller: HTMLElement | null, count: number): RowWindow {
  const [{ scrolled, room }, setView] = useState({ scrolled: 0, room: 0 })
  useLayoutEffect(() => {
    if (!scroller) return
    const measure = (): void => setView({ scrolled: scroller.scrollTop, room: scroller.clientHeight - ROW_PIXELS })
    const observer = new ResizeObserver(measure)
    observer.observe(scroller)
    scroller.addEventListener('scroll', measure, { passive: true })
    return () => {
      observer.disconnect()
      scroller.removeEventListener('scroll', measure)
    }
  }, [scroller])

  const whole = count * ROW_PIXELS
  const height = Math.min(whole, TALLEST_PIXELS)
  const gearing = whole > height ? (whole - room) / (height - room) : 1
  const within = clamp(scrolled, 0, Math.max(0, height - room))
  const first = Math.max(0, Math.floor((within * gearing) / ROW_PIXELS) - SPARE_ROWS)
  const end = Math.min(count, Math.ceil((within * gearing + room) / ROW_PIXELS) + SPARE_ROWS)

  const reveal = useCallback(
    (row: number) => {
      const [least, most] = [((row + 1) * ROW_PIXELS - room) / gearing, (row * ROW_PIXELS) / gearing]
      scroller?.scrollTo({ top: clamp(scroller.scrollTop, Math.ceil(least), Math.floor(most)) })
    },
    [scroller, room, gearing],
  )
  const top = Math.round(first * ROW_PIXELS - within * (gearing - 1))
  return { first, end, top, height, rowsInSight: Math.max(1, Math.floor(room / ROW_PIXELS)), reveal }
}
