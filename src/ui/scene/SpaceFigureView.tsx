import { useEffect, useMemo, useState, type ReactElement } from 'react'
import { createStore } from 'zustand'
import type { SpaceFigure } from '../../design/figures'
import { figureToCsv } from '../../formats/figure/csv'
import { ExportMenu } from '../charts/ExportMenu'
import { download, fileName } from '../kit/download'
import { figureAngles, figureContent } from './figureContent'
import { CameraButtons } from './stage/CameraButtons'
import { picturePng } from './stage/picture'
import { cameraAt } from './stage/projection'
import { Stage } from './stage/Stage'

/** Any 3D figure, with its heading, camera and export menu. It fills its parent. */
export function SpaceFigureView({ figure }: { figure: SpaceFigure }): ReactElement {
  const { title, subtitle } = figure
  const name = title || '3D figure'
  const { azimuthDeg, elevationDeg } = figureAngles(figure)
  const content = useMemo(() => figureContent(figure), [figure])
  const [camera] = useState(() => createStore(() => cameraAt({ azimuthDeg, elevationDeg })))
  useEffect(() => camera.setState(cameraAt({ azimuthDeg, elevationDeg })), [camera, azimuthDeg, elevationDeg, title])

  async function save(format: string): Promise<void> {
    const file = format === 'csv' ? figureToCsv(figure) : await picturePng(content, camera.getState(), title, subtitle)
    download(fileName(name, format), file)
  }

  const bar = (
    <>
      <div className="stage-heading">
        <b title={title}>{title}</b>
        <p className="soft">{subtitle}</p>
      </div>
      <div className="stage-tools">
        <CameraButtons camera={camera} />
        <ExportMenu subject={name} formats={['png', 'csv']} onSave={save} />
      </div>
    </>
  )
  return (
    <figure className="stage-frame" aria-label={name}>
      <Stage
        content={content}
        camera={camera}
        bar={bar}
        label={`${name}. The arrow keys orbit; plus and minus zoom.`}
      />
    </figure>
  )
}
