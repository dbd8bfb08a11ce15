import { useState, type ReactNode } from 'react'
import { GROUPS, helpOn } from '../../script/commands/table'
import { VARIABLES } from '../../script/variables'
import { Dialog } from '../kit/Dialog'
import { helpBox } from './helpBox'

const SECTIONS = [
  ...GROUPS.map(({ title, commands }) => ({
    title,
    names: commands.filter(({ unlisted }) => !unlisted).map(({ name }) => name),
  })),
  { title: 'Variables', names: VARIABLES.map(({ name }) => name) },
].map(({ title, names }) => ({ title, entries: names.flatMap((name) => helpOn(name) ?? []) }))

export function CommandReference({ onClose }: { onClose(): void }): ReactNode {
  const [query, setQuery] = useState('')
  const found = SECTIONS.map(({ title, entries }) => ({
    title,
    entries: entries.filter((entry) => Object.values(entry).join().toLowerCase().includes(query.trim().toLowerCase())),
  })).filter(({ entries }) => entries.length > 0)
  return (
    <Dialog title="Script commands" width={720} onClose={onClose}>
      <div className="input-box">
        <input
          type="search"
          aria-label="Search the commands"
          placeholder="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
      <div className="script-reference" role="region" aria-label="Commands" tabIndex={0}>
        {found.length === 0 && <p className="soft">No command mentions that.</p>}
        {found.map(({ title, entries }) => (
          <section key={title}>
            <h3>{title}</h3>
            {entries.map((entry) => (
              <div key={entry.usage} ref={(node) => node?.replaceChildren(helpBox(entry))} />
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  )
}
