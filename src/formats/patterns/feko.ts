import { counted } from '../../design/wording'
import { levelToAmplitude } from '../../engine/elements/table/fold'
import { Lines, quoted } from '../lines'
import { solverNumber } from '../numbers'
import { cutShort, PartBuilder, type Part, type RawPattern } from './raw'

export const isFeko = (head: string): boolean =>
  /^\s*##\s*File Type\s*:|^\s*#\s*No\. of Theta Samples/im.test(head.slice(0, 8192))

const FIELD_COLUMNS = ['re(etheta)', 'im(etheta)', 're(ephi)', 'im(ephi)']

interface Block {
  keys: Map<string, string>
  names: string[]
  builder: PartBuilder
}

const newBlock = (): Block => ({ keys: new Map(), names: [], builder: new PartBuilder() })

function readKey(lines: Lines, block: Block): void {
  const { line } = lines
  // Long names run together, so the quotes part them.
  const names = line.includes(':') ? null : line.match(/"[^"]*"/g)
  if (names && block.names.length === 0) block.names = names.map((name) => name.replace(/["\s]/g, '').toLowerCase())
  const [, key, value] = /^#+([^:]*):(.*)$/.exec(line) ?? []
  if (!key) return
  const [name, text] = [key.trim().toLowerCase(), value.trim()]
  if (name === 'file type' && !/^far\s*field$/i.test(text))
    throw lines.error(`this FEKO file holds ${quoted(text)}, not a far field.`)
  if (name === 'coordinate system' && !/^spherical$/i.test(text)) {
    throw lines.error(`the grid is ${quoted(text)}, not θ and φ. Request the far field on a spherical grid.`)
  }
  block.keys.set(name, text)
}

function finish(lines: Lines, { keys, builder }: Block): Part {
  const [thetaCount, phiCount] = ['theta', 'phi'].map((angle) => Number(keys.get(`no. of ${angle} samples`)))
  const size = thetaCount * phiCount
  if (builder.count < size) throw cutShort(lines, builder.count, size)
  if (builder.count > size)
    throw lines.error(`the table has ${counted(builder.count, 'row')}, but its header says ${size}.`)
  const frequency = keys.get('frequency')
  return builder.part(frequency === undefined ? undefined : solverNumber(frequency))
}

/** A FEKO far field, with one block a frequency or a request. */
export function readFeko(text: string): RawPattern {
  const lines = new Lines(text)
  const raw: RawPattern = { format: 'FEKO far field', content: 'field', parts: [], gainName: 'Gain', assumptions: [] }
  let block = newBlock()
  let columns = { theta: 0, phi: 0, total: 0, field: [0] }
  while (lines.next()) {
    const { line } = lines
    if (line.startsWith('**')) continue
    if (line.startsWith('#')) {
      if (block.builder.count > 0) {
        raw.parts.push(finish(lines, block))
        block = newBlock()
      }
      readKey(lines, block)
      continue
    }
    const { names, builder } = block
    if (builder.count === 0) {
      const total = names.findIndex((name) => /^(directivity|gain|reali[sz]edgain)\(total\)$/.test(name))
      columns = {
        theta: names.indexOf('theta'),
        phi: names.indexOf('phi'),
        total,
        field: FIELD_COLUMNS.map((name) => names.indexOf(name)),
      }
      const content = columns.field.includes(-1) ? 'magnitude' : 'field'
      if (
        columns.theta < 0 ||
        columns.phi < 0 ||
        (content === 'magnitude' && total < 0) ||
        (raw.parts.length > 0 && content !== raw.content)
      ) {
        throw lines.error('the header above must name the columns "Theta", "Phi" and the field or its total gain.')
      }
      raw.content = content
      raw.gainName = names[total]?.startsWith('dir')
        ? 'Directivity'
        : names[total]?.startsWith('real')
          ? 'Realised gain'
          : 'Gain'
    }
    const row = lines.row(names.length, 'one for each name in the header')
    const values = raw.content === 'field' ? columns.field.map((at) => row[at]) : [levelToAmplitude(row[columns.total])]
    builder.add(lines.number, row[columns.theta], row[columns.phi], values, row[columns.total])
  }
  raw.parts.push(finish(lines, block))
  return raw
}
