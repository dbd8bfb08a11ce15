import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import type { KeyboardEvent, ReactElement, ReactNode } from 'react'
import { useStore, type StoreApi } from 'zustand'
import { INKS } from '../../../formats/figure/colours'
import { useTheme } from '../../../store/theme'
import { Placeholder } from '../../kit/Feedback'
import { contentMarks, keyMarks, viewportFor } from '../marks/contentMarks'
import { MarkLayer } from '../marks/MarkLayer'
import { SolidsCanvas } from '../solids/SolidsCanvas'
import { hasWebgl, NO_WEBGL } from '../solids/webgl'
import type { Content } from './content'
import { afterKey, zoom } from './navigation'
import { projectionOf, type Camera, type Projection } from './projection'
import { pixelOf, usePointer, type Hands } from './usePointer'
import './stage.css'

const ZOOM_PER_WHEEL_PX = 0.0015
const WHEEL_LINE_PX = 30
const BAR_ROOM = 36

interface Props {
  content: Content
  camera: StoreApi<Camera>
  label: string
  /** A heading or a toolbar, which lies over the top of the picture. */
  bar: ReactNode
  /** Stops drawing, while something else covers the picture. */
  paused?: boolean
  hands?: Hands
  /** Sees each key first, and prevents its default to keep it from the camera. */
  onKey?(event: KeyboardEvent): void
  /** Handles and the like, over the picture. */
  children?(projection: Projection): ReactNode
}

function Picture({ content, camera, label, bar, paused, hands, onKey, children }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null)
  const [[width, height], setSize] = useState([0, 0])

  const theme = useTheme((state) => state.theme)
  const pose = useStore(camera)
  const viewport = viewportFor(content, width, height, BAR_ROOM)
  const projection = projectionOf(pose, content.hull, viewport)
  const pointer = usePointer(camera, projection, hands)
  const { under, over } = contentMarks(content, projection)

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]))
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [])

  // React's own wheel listener is passive, and could not keep the page from scrolling.
  useEffect(() => {
    const target = element.current
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault()
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX)
      const about = pixelOf(event, event.currentTarget as Element)
      if (event.buttons === 0)
        camera.setState(zoom(camera.getState(), projection, Math.exp(-ZOOM_PER_WHEEL_PX * pixels), about))
    }
    target?.addEventListener('wheel', onWheel, { passive: false })
    return () => target?.removeEventListener('wheel', onWheel)
  })

  function onKeyDown(event: KeyboardEvent): void {
    // A panel that the bar has opened is elsewhere in the page, and keeps its keys.
    if (!event.currentTarget.contains(event.target as Node)) return
    onKey?.(event)
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    const next = afterKey(camera.getState(), projection, event.key, event.shiftKey)
    if (!next) return
    event.preventDefault()
    camera.setState(next)
  }

  const bars = content.colourBars.map(
    ({ label: name, min, max }) => `${name} from ${min.toPrecision(3)} to ${max.toPrecision(3)}`,
  )
  /* oxlint-disable jsx-a11y/no-noninteractive-tabindex -- an application takes keys */
  return (
    <div className="stage-frame" role="presentation" onKeyDown={onKeyDown}>
      <div className="stage-bar">{bar}</div>
      <div ref={element} className="stage" role="application" aria-label={label} tabIndex={0} {...pointer}>
        {width > 0 && height > 0 && (
          <>
            <MarkLayer marks={under} inks={INKS[theme]} />
            <SolidsCanvas content={content} projection={projection} theme={theme} paused={paused} />
            <MarkLayer marks={over} inks={INKS[theme]} />
            <MarkLayer
              marks={keyMarks(content, viewport, theme)}
              inks={INKS[theme]}
              label={bars.length > 0 ? `Colour bars: ${bars.join('; ')}` : undefined}
            />
            {children?.(projection)}
          </>
        )}
      </div>
    </div>
  )
}

/** A 3D picture that fills its parent, with a camera for the pointer and the keyboard. */
export function Stage(props: Props): ReactElement {
  return hasWebgl() ? (
    <Picture {...props} />
  ) : (
    <div className="stage-frame">
      <div className="stage-bar">{props.bar}</div>
      <Placeholder>{NO_WEBGL} The cuts, figures and table still work.</Placeholder>
    </div>
  )
}
