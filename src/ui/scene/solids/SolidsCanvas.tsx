import type { ReconcilerRoot, RootStore } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import type { Theme } from '../../../formats/figure/colours'
import type { Content } from '../stage/content'
import type { Projection } from '../stage/projection'
import { createSolidsRoot } from './root'
import { Solids } from './Solids'
import { aimCamera, createCamera } from './webgl'

interface Props {
  content: Content
  projection: Projection
  theme: Theme
  paused?: boolean
}

/** Draws the solids on demand: when the content, the camera or the size changes. */
export function SolidsCanvas({ content, projection, theme, paused }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null)
  const root = useRef<ReconcilerRoot<HTMLCanvasElement>>(undefined)
  const store = useRef<RootStore>(undefined)
  const [camera] = useState(createCamera)
  const [fault, setFault] = useState<unknown>()
  const { width, height, radius } = projection

  // A canvas cannot be used again once its context is released, so each mount makes its own.
  useLayoutEffect(() => {
    const canvas = document.createElement('canvas')
    canvas.addEventListener('webglcontextrestored', () => store.current?.getState().invalidate())
    holder.current?.append(canvas)
    root.current = createSolidsRoot(canvas)
    return () => {
      root.current?.unmount()
      canvas.remove()
    }
  }, [])

  useLayoutEffect(() => {
    if (paused) return
    const size = { width, height, left: 0, top: 0 }
    root.current?.configure({ camera, size, dpr: [1, 2], flat: true, frameloop: 'demand' }).catch(setFault)
    store.current = root.current?.render(<Solids content={content} theme={theme} pictureRadius={radius} />)
  }, [camera, content, theme, radius, width, height, paused])

  // The camera is set here rather than in the solids' own tree, so that it moves in the same frame as the marks.
  useLayoutEffect(() => {
    if (paused) return
    aimCamera(camera, projection)
    store.current?.getState().invalidate()
  }, [camera, projection, paused])

  if (fault) throw fault
  return <div ref={holder} className="stage-marks" aria-hidden />
}
