import type { Network } from './network'

const PAIRS_A_LINE = 4

const oneLine = (text: string): string => text.replace(/\s+/g, ' ')

/** Version 1, which every tool reads, unless the ports' references differ. Name the file `.sNp`, for N ports. */
export function writeTouchstone({ ports, frequenciesHz, referenceOhms, s, portNames = [] }: Network): string {
  const isVersion2 = new Set(referenceOhms).size > 1
  const lines = [
    '! S-parameters from Beamwright',
    ...(isVersion2 ? ['[Version] 2.0'] : []),
    `# Hz S RI R ${referenceOhms[0]}`,
  ]
  portNames.forEach((name, port) => lines.push(`! Port[${port + 1}] = ${oneLine(name)}`))
  if (isVersion2) {
    lines.push(`[Number of Ports] ${ports}`, ...(ports === 2 ? ['[Two-Port Data Order] 21_12'] : []))
    lines.push(`[Number of Frequencies] ${s.length}`, `[Reference] ${referenceOhms.join(' ')}`, '[Network Data]')
  }
  s.forEach((matrix, at) => {
    const pair = (entry: number): string =>
      `${matrix[2 * entry].toExponential(11)} ${matrix[2 * entry + 1].toExponential(11)}`
    if (ports === 2) return void lines.push(`${frequenciesHz[at]} ${[0, 2, 1, 3].map(pair).join(' ')}`)
    for (let row = 0; row < ports; row++) {
      for (let column = 0; column < ports; column += PAIRS_A_LINE) {
        const pairs = Array.from({ length: Math.min(PAIRS_A_LINE, ports - column) }, (_, next) =>
          pair(row * ports + column + next),
        )
        lines.push(`${row + column === 0 ? frequenciesHz[at] : ' '} ${pairs.join(' ')}`)
      }
    }
  })
  return `${[...lines, ...(isVersion2 ? ['[End]'] : [])].join('\n')}\n`
}
