import { Crosshair, Pin, PinOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { pinCuts } from '../../../design/cuts/edits'
import { edit, useDesign } from '../../../store/design'
import { finalResults, useResults } from '../../../store/results'
import { runTask } from '../../../store/tasks'
import { IconButton } from '../../kit/Button'
import { usePlacingNulls } from './placeNull'
import { setCuts } from './settings'

/** Pins every cut, or the one at `place`, once the results are final. */
export function pin(place?: number): Promise<void> {
  return runTask('Pinning', async () => {
    const results = (await finalResults()).pattern?.cuts
    if (!results) return
    const cuts = results.cuts.filter((_, index) => place === undefined || index === place)
    edit((draft) => pinCuts(draft, { ...results, cuts }))
  })
}

export function PinButton(): ReactNode {
  const hasCuts = useResults(({ pattern }) => Boolean(pattern?.cuts.cuts.length))
  const hasPins = useDesign((design) => design.views.cuts.pinned.length > 0)
  return (
    <>
      {hasPins && <IconButton icon={PinOff} label="Remove all pinned traces" onClick={() => setCuts({ pinned: [] })} />}
      <IconButton icon={Pin} label="Pin the cuts, to compare" disabled={!hasCuts} onClick={() => void pin()} />
    </>
  )
}

export function NullToggle(): ReactNode {
  const placing = usePlacingNulls()
  return (
    <IconButton
      icon={Crosshair}
      label="Place nulls by clicking the chart"
      aria-pressed={placing}
      onClick={() => usePlacingNulls.setState(!placing, true)}
    />
  )
}
