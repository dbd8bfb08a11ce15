import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Spread, Statistics } from '../../design/studies/spread'
import { counted, fixed } from '../../design/wording'
import { columnsToCsv } from '../../formats/figure/csv'
import { axisTitle } from '../../formats/figure/scales'
import { IconButton } from '../kit/Button'
import { download, fileName } from '../kit/download'
import { Readout } from '../kit/Feedback'

const COLUMNS = [
  ['nominal', 'No errors'],
  ['mean', 'Mean'],
  ['deviation', 'Std dev.'],
  ['min', 'Least'],
  ['max', 'Most'],
  ['assured', '95% beat'],
] satisfies [keyof Statistics, string][]

function saveRuns({ runs, statistics }: Spread): void {
  const numbers = { header: 'run', values: Array.from({ length: runs }, (_, run) => run + 1) }
  const figures = statistics.map((figure) => ({ header: axisTitle(figure), values: figure.values }))
  download(fileName('tolerance runs', 'csv'), columnsToCsv([numbers, ...figures]))
}

export function SpreadTable({ spread, limitDb }: { spread: Spread; limitDb: number | null }): ReactNode {
  const { runs, statistics, withinMask, sidelobesDb } = spread
  const share = (met: number): string => `${fixed((100 * met) / runs, 1)}% of runs (${met} of ${runs})`
  const rows = [
    { label: 'Within the mask', value: withinMask === null ? 'no mask or ceiling is set' : share(withinMask) },
  ]
  if (limitDb !== null) {
    const met = sidelobesDb.filter((levelDb) => levelDb <= limitDb).length
    rows.push({ label: `Sidelobes under ${fixed(limitDb, 1)} dB`, value: share(met) })
  }
  return (
    <>
      <table className="study-table" aria-label="Spread of the figures">
        <thead>
          <tr>
            <th scope="col">
              Over {counted(runs, 'run')}
              <IconButton icon={Download} label="Export each run’s figures as CSV" onClick={() => saveRuns(spread)} />
            </th>
            {COLUMNS.map(([key, heading]) => (
              <th key={key} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {statistics.map((figure) => (
            <tr key={figure.label}>
              <th scope="row">{axisTitle(figure)}</th>
              {COLUMNS.map(([key]) => (
                <td key={key}>{figure[key] === null ? 'none' : fixed(figure[key], 2)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Readout rows={rows} />
    </>
  )
}
