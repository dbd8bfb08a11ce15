import { useState, type ReactNode } from 'react'
import { connectPort } from '../../design/coupling/edits'
import { mappedElements, nearestElements, portPositions } from '../../design/coupling/portMap'
import type { Layout } from '../../design/results'
import { dotted, fixed } from '../../design/wording'
import { vectorAt } from '../../engine/vector'
import { edit, useDesign } from '../../store/design'
import { useResults } from '../../store/results'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Note } from '../kit/Feedback'
import { NumberField, useLengthUnits } from '../kit/NumberField'

/** Swaps only when the field is left, so that typing 12 does not disturb element 1 on the way. */
function ElementField({ port, element, ids }: { port: number; element: number; ids: Float64Array }): ReactNode {
  const [typed, setTyped] = useState<number | null>(null)
  function commit(): void {
    if (typed !== null && typed !== element + 1) edit((draft) => connectPort(draft.coupling, ids, port, typed - 1))
    setTyped(null)
  }
  return (
    <div className="contents" onBlur={commit} onKeyUpCapture={(event) => event.key === 'Enter' && commit()}>
      <NumberField
        label={`Element of port ${port + 1}`}
        layout="bare"
        integer
        min={1}
        max={ids.length}
        placeholder="none"
        value={typed ?? (element < 0 ? null : element + 1)}
        onChange={setTyped}
      />
    </div>
  )
}

function PortTable({ layout: { array, ids } }: { layout: Layout }): ReactNode {
  const coupling = useDesign((design) => design.coupling)
  const { unit, factor } = useLengthUnits()
  const place = (element: number): string =>
    element < 0
      ? ''
      : vectorAt(array.position, element)
          .map((metres) => fixed(metres / factor, 3))
          .join(', ')
  return (
    <table className="port-map">
      <thead>
        <tr>
          <th scope="col">Port</th>
          <th scope="col">Name or file</th>
          <th scope="col">Element</th>
          <th scope="col">Its x, y, z ({unit})</th>
        </tr>
      </thead>
      <tbody>
        {mappedElements(coupling, ids).map((element, port) => (
          <tr key={port}>
            <th scope="row">{port + 1}</th>
            <td>{dotted(coupling.network?.portNames?.[port], coupling.patterns[port]?.fileName)}</td>
            <td>
              <ElementField {...{ port, element, ids }} />
            </td>
            <td>{place(element)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export function PortMapDialog({ onClose }: { onClose(): void }): ReactNode {
  const layout = useResults((results) => results.layout)
  const patterns = useDesign((design) => design.coupling.patterns)
  const setMap = (ids: number[]): void => edit((draft) => void (draft.coupling.portElements = ids))

  function matchByPosition({ array, ids }: Layout): void {
    const elements = Array.from(ids, (_, index) => vectorAt(array.position, index))
    setMap(nearestElements(portPositions(patterns), elements).map((index) => ids[index]))
  }

  const footer = (
    <>
      <Button onClick={() => setMap([])}>In order</Button>
      {layout && patterns.length === layout.array.count && (
        <Button onClick={() => matchByPosition(layout)}>Match by position</Button>
      )}
      <Button look="primary" onClick={onClose}>
        Done
      </Button>
    </>
  )
  return (
    <Dialog title="Port map" width={660} footer={footer} onClose={onClose}>
      <p className="soft">Type the number of each port’s element. The port that had it takes the other in exchange.</p>
      {layout?.coupling.problem && <Note level="warning">{layout.coupling.problem}</Note>}
      {layout && <PortTable layout={layout} />}
    </Dialog>
  )
}
