import {
  CircleOff,
  ImageDown,
  Layers2,
  Magnet,
  MousePointer2,
  Plus,
  Rotate3d,
  SlidersHorizontal,
  SquareDashedMousePointer,
  type LucideIcon,
} from 'lucide-react'
import { lazy, memo, type ReactElement } from 'react'
import { useDesign } from '../../../store/design'
import { Button, IconButton } from '../../kit/Button'
import { SelectField } from '../../kit/Field'
import { Guard } from '../../kit/Guard'
import { Popover } from '../../kit/Popover'
import { exportScene } from '../feature'
import { CameraButtons } from '../stage/CameraButtons'
import { TOOL_KEYS } from './keys'
import { editorCamera, useEditor, type Tool } from './state'

const DisplayOptions = lazy(() => import('./DisplayOptions'))
const PlaneOptions = lazy(() => import('../../nearField/PlaneOptions'))

const TOOLS: { tool: Tool; label: string; icon: LucideIcon }[] = [
  { tool: 'move', label: 'Select and move', icon: MousePointer2 },
  { tool: 'rotate', label: 'Rotate', icon: Rotate3d },
  { tool: 'box', label: 'Select with a box', icon: SquareDashedMousePointer },
  { tool: 'add', label: 'Add elements', icon: Plus },
  { tool: 'null', label: 'Place nulls', icon: CircleOff },
]

const LOCKS = [
  { value: 'none', label: "The element's own plane" },
  ...(['xy', 'xz', 'yz'] as const).map((value) => ({ value, label: `${value[0]}–${value[1]} plane` })),
  ...(['x', 'y', 'z'] as const).map((value) => ({ value, label: `${value} axis` })),
] as const

const SNAPS = [0, 1, 2, 4, 8, 10, 16, 20, 100].map((divisions) => ({
  value: String(divisions),
  label: divisions === 0 ? 'Off' : divisions === 1 ? 'λ' : `λ/${divisions}`,
}))

function Constraints(): ReactElement {
  const lock = useEditor((state) => state.lock)
  const snap = String(useEditor((state) => state.snapDivisions))
  const inForce = [
    lock !== 'none' && [...lock].join('–'),
    snap !== '0' && SNAPS.find(({ value }) => value === snap)?.label,
  ].filter(Boolean)
  const label = 'Locks and snapping'
  const trigger =
    inForce.length > 0 ? (
      <Button
        look="quiet"
        className="scene-in-force"
        icon={Magnet}
        aria-label={`${label}: ${inForce.join(', ')}`}
        title={label}
      >
        {inForce.join(' · ')}
      </Button>
    ) : (
      <IconButton icon={Magnet} label={label} />
    )
  return (
    <Popover trigger={trigger} label={label} align="start">
      <SelectField
        label="Move in"
        value={lock}
        options={LOCKS}
        onChange={(value) => useEditor.setState({ lock: value })}
      />
      <SelectField
        label="Snap to"
        value={snap}
        options={SNAPS}
        onChange={(value) => useEditor.setState({ snapDivisions: Number(value) })}
      />
      <p className="soft">
        X, Y or Z locks to an axis, and with Shift to the plane across it. Snapping also turns by 15° and steers by 5°.
      </p>
    </Popover>
  )
}

export const Toolbar = memo(function Toolbar(): ReactElement {
  const chosen = useEditor((state) => state.tool)
  const nearField = useDesign((design) => design.views.nearField.shown)
  return (
    <>
      <div className="stage-tools" role="group" aria-label="Tools">
        {TOOLS.map(({ tool, label, icon }) => (
          <IconButton
            key={tool}
            icon={icon}
            label={label}
            title={`${label} (${TOOL_KEYS[tool].toUpperCase()})`}
            aria-pressed={tool === chosen}
            onClick={() => useEditor.setState({ tool: tool === chosen ? 'move' : tool })}
          />
        ))}
        <Constraints />
      </div>
      <div className="stage-tools" role="group" aria-label="View">
        <Popover
          trigger={
            <Button look="quiet" icon={SlidersHorizontal}>
              Display
            </Button>
          }
          label="Display"
          align="start"
        >
          <Guard name="display options">
            <DisplayOptions />
          </Guard>
        </Popover>
        <Popover
          trigger={<IconButton icon={Layers2} label="Near-field plane" className={nearField ? 'scene-in-force' : ''} />}
          label="Near-field plane"
          align="start"
        >
          <Guard name="near-field options">
            <PlaneOptions />
          </Guard>
        </Popover>
        <CameraButtons camera={editorCamera} />
        <IconButton icon={ImageDown} label="Save the 3D view as PNG" onClick={exportScene} />
      </div>
    </>
  )
})
