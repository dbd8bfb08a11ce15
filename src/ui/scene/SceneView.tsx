import { lazy, Suspense, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { useStore } from 'zustand'
import type { Layout } from '../../design/results'
import { meanPosition } from '../../engine/geometry/transforms'
import { useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { useSelection } from '../../store/selection'
import { HOME_VIEW, useWorkspace } from '../../store/workspace'
import { Note, Placeholder } from '../kit/Feedback'
import { nearFieldPlane } from '../nearField/places'
import type { PlaneState } from '../nearField/PlaneFollower'
import { editorContent, patternPlacement, showsPattern } from './editor/editorContent'
import { Footer } from './editor/Footer'
import { useSceneFrame, type Frame } from './editor/frame'
import { BeamHandle, PlaneHandle, SelectionHandles } from './editor/Handles'
import { editorHands } from './editor/hands'
import { editorKey } from './editor/keys'
import { beamBearing } from './editor/bearing'
import { editorCamera, useEditor } from './editor/state'
import { Toolbar } from './editor/Toolbar'
import { hasWebgl } from './solids/webgl'
import { Stage } from './stage/Stage'
import './editor/editor.css'

const PlaneFollower = lazy(() => import('../nearField/PlaneFollower'))

const LABEL =
  '3D view. Comma and full stop select an element, and the arrow keys move it. With nothing selected they orbit; plus and minus zoom.'

/** Keeps a change of cursor, which follows every hover, from redrawing the picture. */
function CursorFrame({ children }: { children: ReactNode }): ReactElement {
  const cursor = useEditor((state) => state.cursor)
  return (
    <div className="scene-picture" style={{ cursor }}>
      {children}
    </div>
  )
}

function Editor({ layout, frame }: { layout: Layout; frame: Frame }): ReactElement {
  const design = useDesign((whole) => whole)
  const pattern = useResults((results) => results.pattern)
  const problem = useResults((results) => results.problem)
  const selectedIds = useSelection((selection) => selection.ids)
  const poses = useEditor((state) => state.poses)
  // In doublings, so that most turns of the wheel leave the content as it is.
  const zoom = useStore(editorCamera, (camera) => 2 ** Math.round(Math.log2(camera.zoom)))
  const inSight = useWorkspace(({ view }) => view === HOME_VIEW) && hasWebgl()
  const [planeState, setPlaneState] = useState<PlaneState>()
  const planeShown = design.views.nearField.shown
  const nearField = planeState?.result ?? null

  const content = useMemo(
    () => editorContent({ design, layout, pattern, frame, nearField, poses, selectedIds, zoom }),
    [design, layout, pattern, frame, nearField, poses, selectedIds, zoom],
  )
  const placement = patternPlacement(frame, design)
  const { array, selected = [] } = content.elements ?? {}
  const centre = array && selected.length > 0 ? meanPosition(array, selected) : undefined
  const bearing = showsPattern(design) && pattern ? beamBearing(design) : undefined
  const faint = bearing && pattern?.scene.surface.mesh?.triangles.length === 0
  const note =
    problem ??
    (planeShown
      ? planeState?.problem
      : faint && 'This polarisation is below the range everywhere. Choose normalised levels, or another polarisation.')

  return (
    <div className="scene">
      <CursorFrame>
        <Stage
          content={content}
          camera={editorCamera}
          label={LABEL}
          paused={!inSight}
          bar={hasWebgl() && <Toolbar />}
          hands={editorHands(content, placement, frame.floor)}
          onKey={editorKey}
        >
          {(projection) => (
            <>
              {bearing && <BeamHandle projection={projection} placement={placement} bearing={bearing} />}
              {planeShown && <PlaneHandle projection={projection} plane={nearFieldPlane(design, layout)} />}
              <SelectionHandles projection={projection} centre={centre} />
            </>
          )}
        </Stage>
        {note && (
          <div className="scene-note">
            <Note level="warning">{note}</Note>
          </div>
        )}
        {planeShown && inSight && (
          <Suspense>
            <PlaneFollower layout={layout} onChange={setPlaneState} />
          </Suspense>
        )}
      </CursorFrame>
      {hasWebgl() && <Footer selected={selected} />}
    </div>
  )
}

export default function SceneView(): ReactElement {
  const layout = useResults((results) => results.layout)
  const problem = useResults((results) => results.problem)
  const frame = useSceneFrame((state) => state.frame)
  return layout && frame ? (
    <Editor layout={layout} frame={frame} />
  ) : (
    <Placeholder>{problem ?? 'Computing…'}</Placeholder>
  )
}
