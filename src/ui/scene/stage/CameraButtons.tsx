import { Axis3d, Maximize } from 'lucide-react'
import type { ReactElement } from 'react'
import type { StoreApi } from 'zustand'
import { IconButton } from '../../kit/Button'
import { Menu } from '../../kit/Menu'
import { fit, VIEWS } from './navigation'
import { cameraAt, type Camera } from './projection'

export function CameraButtons({ camera }: { camera: StoreApi<Camera> }): ReactElement {
  const items = Object.values(VIEWS).map(({ label, angles }) => ({
    label,
    run: () => camera.setState(cameraAt(angles)),
  }))
  return (
    <>
      <Menu trigger={<IconButton icon={Axis3d} label="Camera" />} items={items} align="end" />
      <IconButton icon={Maximize} label="Fit to view" onClick={() => camera.setState(fit)} />
    </>
  )
}
