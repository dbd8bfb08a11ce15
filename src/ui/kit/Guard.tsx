import { Component, Suspense, type ReactNode } from 'react'
import { messageOf } from '../../engine/errors'
import { Button } from './Button'

interface GuardProps {
  /** What the part is called in the message. */
  name: string
  children: ReactNode
}

/** Keeps a part that fails, or is still loading, from blanking the rest of the page. */
export class Guard extends Component<GuardProps, { problem: string | null }> {
  override state = { problem: null }

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) }
  }

  override render(): ReactNode {
    if (this.state.problem === null) return <Suspense>{this.props.children}</Suspense>
    return (
      <div className="placeholder" role="alert">
        <p>
          {this.props.name} could not be shown: {this.state.problem}
        </p>
        <Button onClick={() => this.setState({ problem: null })}>Try again</Button>
      </div>
    )
  }
}
