import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { addNull } from '../../../design/beam/edits'
import { describeDepth } from '../../../design/beam/labels'
import { LIMITS, MAX_NULLS } from '../../../design/beam/schema'
import { fixed } from '../../../design/wording'
import { edit } from '../../../store/design'
import { useResults } from '../../../store/results'
import { Button } from '../../kit/Button'
import { Note } from '../../kit/Feedback'
import { Segmented } from '../../kit/Field'
import { optionsOf, usePart } from './binding'
import { DirectionList, type Column } from './DirectionList'

const METHODS = optionsOf({ leastChange: 'Least change', mvdr: 'MVDR' })

const COLUMNS: Column<'thetaDeg' | 'phiDeg' | 'widthDeg' | 'strengthDb'>[] = [
  { key: 'thetaDeg', heading: 'θ', unit: '°', ...LIMITS.angleDeg },
  { key: 'phiDeg', heading: 'φ', unit: '°', ...LIMITS.angleDeg },
  { key: 'widthDeg', heading: 'Width', unit: '°', hint: 'The full angle of a cone', ...LIMITS.nullWidthDeg },
  {
    key: 'strengthDb',
    heading: 'Strength',
    unit: 'dB',
    hint: 'Over the noise in one isotropic element',
    ...LIMITS.strengthDb,
  },
]

/** Where a new null goes if the pattern has no sidelobe to put it on. */
const FALLBACK_THETA_DEG = 60
/** A lobe above this is ripple on a shaped beam, or another beam. */
const BEAM_LIKE_DB = -4
/** Depths closer than this are the same to the user. */
const SAME_DB = 0.5

function addOnHighestSidelobe(): void {
  const figures = useResults.getState().pattern?.analysis.figures
  const lobe = figures?.sidelobeDb && figures.sidelobeDb < BEAM_LIKE_DB ? figures : undefined
  edit(({ beam }) => addNull(beam, lobe?.sidelobeThetaDeg ?? FALLBACK_THETA_DEG, lobe?.sidelobePhiDeg ?? 0))
}

function NullOutcome({ index }: { index: number }): ReactNode {
  const outcome = useResults((results) => results.layout?.beam.nulls[index])
  const depthDb = useResults((results) => results.pattern?.beam.nullDepthsDb[index] ?? null)
  if (outcome && 'problem' in outcome)
    return (
      <Note level="warning">
        Null {index + 1} is left out. {outcome.problem}
      </Note>
    )
  if (!outcome || depthDb === null) return <p className="small-print">Null {index + 1}: …</p>
  const [depth, ideal] = [depthDb, outcome.idealDb].map(describeDepth)
  const spoilt = depth !== ideal && Math.abs(depthDb - outcome.idealDb) > SAME_DB
  return (
    <p className="small-print" title="The highest level in the null, relative to the peak">
      Null {index + 1}: {depth}
      {spoilt && `; ideally ${ideal}`}
    </p>
  )
}

export default function NullFields(): ReactNode {
  const [{ nulls, nullMethod }, bind] = usePart((design) => design.beam)
  const lossDb = useResults((results) => results.layout?.beam.nullLossDb ?? 0)
  return (
    <>
      {nulls.length > 0 && (
        <Segmented
          label="Method"
          hint="MVDR gives each interferer only the depth that its strength calls for"
          options={METHODS}
          {...bind('nullMethod')}
        />
      )}
      <DirectionList
        noun="Null"
        select={(design) => design.beam.nulls}
        columns={nullMethod === 'mvdr' ? COLUMNS : COLUMNS.slice(0, -1)}
        outcome={(index) => <NullOutcome index={index} />}
      />
      <div className="button-row">
        <Button
          icon={Plus}
          title="On the highest sidelobe"
          disabled={nulls.length >= MAX_NULLS}
          onClick={addOnHighestSidelobe}
        >
          Add null
        </Button>
        {nulls.length > 0 && <span className="small-print">Gain change: {fixed(-lossDb, 2)} dB</span>}
      </div>
      <p className="small-print">Or Alt-click the 3D pattern or a cut.</p>
    </>
  )
}
