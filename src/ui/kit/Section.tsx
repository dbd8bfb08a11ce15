import { ChevronRight } from 'lucide-react'
import { useId, useState, type ReactNode } from 'react'

interface FoldProps {
  title: string
  /** Shown beside the title while folded, so that nothing in force is hidden. */
  summary?: string
  defaultOpen?: boolean
  /** Buttons at the right of the title. */
  actions?: ReactNode
  children: ReactNode
}

function Fold({ title, summary, defaultOpen, actions, children, major }: FoldProps & { major: boolean }): ReactNode {
  const [open, setOpen] = useState(defaultOpen ?? major)
  const id = useId()
  const Heading = major ? 'h2' : 'div'
  return (
    <section className={major ? 'section' : 'disclosure'} aria-labelledby={major ? id : undefined}>
      <div className="fold-head">
        <Heading>
          <button type="button" id={id} aria-expanded={open} onClick={() => setOpen(!open)}>
            <ChevronRight size={14} aria-hidden />
            {title}
          </button>
        </Heading>
        {!open && summary && (
          <span className="fold-summary" title={summary}>
            {summary}
          </span>
        )}
        {open && actions}
      </div>
      {open && <div className="fold-body">{children}</div>}
    </section>
  )
}

/** A main part of a side panel: a region named by its title. Open unless told otherwise. */
export const Section = (props: FoldProps): ReactNode => <Fold {...props} major />

/** Rarer inputs within a section, one click away. Its content is not mounted, or loaded, until it is opened. */
export const Disclosure = (props: FoldProps): ReactNode => <Fold {...props} major={false} />
