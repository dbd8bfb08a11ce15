import { Tabs } from 'radix-ui'
import { lazy, type ReactNode } from 'react'
import { useScriptRun } from '../../store/scriptRun'
import { ChartView } from '../charts/ChartView'
import { Placeholder } from '../kit/Feedback'
import { Guard } from '../kit/Guard'
import './console.css'

const SpaceFigureView = lazy(async () => ({ default: (await import('../scene/SpaceFigureView')).SpaceFigureView }))

export default function ScriptFigures(): ReactNode {
  const figures = useScriptRun((run) => run.figures)
  const wanted = useScriptRun((run) => run.figureId)
  const shown =
    figures.find(({ id }) => id === wanted) ?? figures.find(({ figure }) => figure.kind !== 'space') ?? figures.at(-1)
  if (!shown) return <Placeholder>Run a script to see its figures here.</Placeholder>
  const { figure } = shown
  return (
    <Tabs.Root
      className="script-figures"
      orientation="vertical"
      value={shown.id}
      onValueChange={(figureId) => useScriptRun.setState({ figureId })}
    >
      <Tabs.List aria-label="Script figures">
        {figures.map(({ id, name }) => (
          <Tabs.Trigger key={id} value={id} title={name} aria-label={name ? `Figure ${id}: ${name}` : `Figure ${id}`}>
            <b>{id}</b>
            <span>{name || 'Figure'}</span>
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={shown.id} data-kind={figure.kind}>
        <Guard key={shown.id} name={`Figure ${shown.id}`}>
          {figure.kind === 'space' ? <SpaceFigureView figure={figure} /> : <ChartView chart={figure} />}
        </Guard>
      </Tabs.Content>
    </Tabs.Root>
  )
}
