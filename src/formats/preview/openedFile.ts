import type { Design } from '../../design/document'
import type { NamedElementDesign } from '../../design/elements/schema'
import { InputError } from '../../engine/errors'
import { readDesign } from '../design/file'
import { readElementTable, type ElementRows } from '../elements/read'
import type { PatternFile } from '../patterns/assemble'
import { LevelScaleUnknown } from '../patterns/plainReader'
import { asElement, readFile, type FileContents, type ReadChoices } from '../read'
import { designFromTable, elementFromPattern, type ImportedDesign, type TableSetting } from '../toDesign'
import { previewPattern, turned, type Boresight, type PatternPreview } from './pattern'
import { levelled, previewTable, type TablePreview } from './table'

/** Everything that the user can choose in a preview. */
export interface ImportChoices extends ReadChoices {
  /** Whether geocentric positions become east, north and up. */
  level?: boolean
  boresight?: Boresight
  /** At which a pattern is shown. */
  frequencyHz?: number
}

export type Preview =
  | { kind: 'design'; design: Design }
  | { kind: 'script' | 'network' | 'index' }
  | { kind: 'table'; table: TablePreview }
  | { kind: 'pattern'; pattern: PatternPreview }
  /** A pattern whose levels could be dB or linear. */
  | { kind: 'levels'; question: string }

/** A file under preview. It is parsed again only for the choices that change how its text is read. */
export class OpenedFile {
  private parsed?: { key: string; contents: FileContents }
  private turned?: { from: PatternFile; boresight: Boresight; pattern: PatternFile }

  constructor(
    private readonly name: string,
    private readonly bytes: Uint8Array,
  ) {}

  private contents({ as, decimalMark, levelScale, ...choices }: ImportChoices): FileContents {
    const key = [as, decimalMark, levelScale].join()
    if (this.parsed?.key !== key)
      this.parsed = { key, contents: readFile(this.name, this.bytes, { as, decimalMark, levelScale }) }
    const { contents } = this.parsed
    if (contents.kind === 'table' && (choices.columns || choices.keep?.length)) {
      return { ...contents, table: readElementTable(contents.sheet, choices) }
    }
    const { boresight } = choices
    if (contents.kind !== 'pattern' || !boresight || !contents.pattern.table) return contents
    if (this.turned?.from !== contents.pattern || this.turned.boresight !== boresight) {
      this.turned = { from: contents.pattern, boresight, pattern: turned(asElement(contents.pattern), boresight) }
    }
    return { kind: 'pattern', pattern: this.turned.pattern }
  }

  preview(choices: ImportChoices): Preview {
    try {
      const contents = this.contents(choices)
      const { kind } = contents
      if (kind === 'design') return { kind, design: readDesign(contents.text) }
      if (kind === 'table') return { kind, table: previewTable(contents.sheet, contents.table, choices) }
      return kind === 'pattern' ? { kind, pattern: previewPattern(contents.pattern, choices.frequencyHz) } : { kind }
    } catch (error) {
      if (error instanceof LevelScaleUnknown) return { kind: 'levels', question: error.message }
      throw error
    }
  }

  rows(choices: ImportChoices): ElementRows {
    const contents = this.contents(choices)
    if (contents.kind !== 'table') throw new InputError('This is not a table of elements.')
    const { rows, fault } = contents.table
    if (!rows) throw new InputError(fault)
    return choices.level ? levelled(rows).rows : rows
  }

  design(choices: ImportChoices, setting: Omit<TableSetting, 'fileName'>): ImportedDesign {
    return designFromTable(this.rows(choices), { ...setting, fileName: this.name })
  }

  element(choices: ImportChoices, frequencyHz: number): NamedElementDesign {
    const contents = this.contents(choices)
    if (contents.kind !== 'pattern') throw new InputError('This is not a pattern.')
    return elementFromPattern(asElement(contents.pattern), this.name, frequencyHz)
  }
}
