import type { ReactNode } from 'react'
import { version } from '../../../package.json'
import { Dialog } from '../kit/Dialog'
import { ACTIONS, TIPS } from './features'
import { showChord } from './shortcuts'

function HelpList({ title, rows }: { title: string; rows: { how: string; does: string }[] }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {rows.map(({ how, does }) => (
          <div key={how + does}>
            <dt>{how}</dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </section>
  )
}

const BASICS = [
  { how: 'Inputs', does: 'The design, from top to bottom. Results follow every edit.' },
  { how: 'Numbers', does: 'Take units: 2.4G, 0.5λ, λ/2, 12mm, 0,5. Up and Down step them.' },
  { how: 'Angles', does: 'θ is from +z, and φ from +x towards +y.' },
]

export default function HelpDialog({ onClose }: { onClose(): void }): ReactNode {
  const shortcuts = ACTIONS.flatMap(({ keys, label }) =>
    keys ? [{ how: keys.map(showChord).join(', '), does: label }] : [],
  )
  return (
    <Dialog title="Help" width={900} onClose={onClose}>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it */}
      <div className="help" tabIndex={0}>
        <HelpList title="Basics" rows={BASICS} />
        <HelpList title="Shortcuts" rows={shortcuts} />
        <HelpList title="Working with the views" rows={TIPS} />
      </div>
      <p className="soft">
        Beamwright {version}, MIT licence. It runs scripts written for ArrayCalc, Neill Tucker’s MATLAB toolbox. The
        manual is in the project’s docs folder.
      </p>
    </Dialog>
  )
}
