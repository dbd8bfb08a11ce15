import type { Design } from '../../design/document'
import { columnOf, isSetByHand, PROPERTIES, readProperty, type Property } from '../../design/geometry/properties'
import type { Layout } from '../../design/results'
import type { ElementColumn } from '../../design/stages'
import { fixed, significant } from '../../design/wording'
import { clamp, FLOOR_DB } from '../../engine/units'
import { denoised, scaleOf, type PropertyScale } from '../inspector/geometry/propertyUnits'
import { readQuantity, type Reading } from '../kit/quantity'

const COPIED_DIGITS = 13
const [PADDING_PIXELS, LETTER_PIXELS, DIGIT_PIXELS] = [8, 6.6, 7.4]
const NAME_PIXELS = { min: 72, max: 160 }
const CAPITAL_EXTRA = 0.2
const WIDEST_ANGLE = '−180.00'
const OFF = /^(off|[-−]\s*(inf(inity)?|∞))$/i

interface Shown {
  heading: string
  /** The least width, in pixels. */
  width: number
  /** What a cell shows. */
  text(index: number): string
  /** What is copied or edited: more digits, and a plain minus. */
  exact(index: number): string
  /** Whether the cell was set by hand. */
  marked?(index: number): boolean
}

export interface PropertyColumn extends Shown {
  kind: 'property'
  property: Property
  scale: PropertyScale
  value(index: number): number
}

export type Column =
  | PropertyColumn
  | (Shown & { kind: 'readOnly'; value(index: number): number })
  | (Shown & { kind: 'number' | 'design' })

export const isEditable = ({ kind }: Column): boolean => kind === 'property' || kind === 'design'

const headed = (label: string, unit?: string): string => (unit ? `${label} (${unit})` : label)

/** Room for the heading, and for a number of so many characters. */
const widthFor = (heading: string, characters: number): number =>
  Math.ceil(
    PADDING_PIXELS +
      Math.max(
        LETTER_PIXELS * (heading.length + CAPITAL_EXTRA * heading.replace(/[^A-Z]/g, '').length),
        DIGIT_PIXELS * characters,
      ),
  )

const largestSizes = new WeakMap<Float64Array, number>()

/** How many characters the longest of these values takes, with its sign. */
function longest(values: Float64Array, factor: number, decimals: number): number {
  const largest =
    largestSizes.get(values) ?? values.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0)
  largestSizes.set(values, largest)
  return fixed(-largest / factor, decimals).length
}

function labelOf(property: Property, { settings }: Design): string {
  if (property === 'amplitudeDb') return 'Amplitude'
  if (property === 'phaseDeg') return settings.phaseSense === 'lead' ? 'Phase' : 'Phase lag'
  return property.replace(/M$|Deg$/, '')
}

function propertyColumn(property: Property, { array, ids }: Layout, design: Design): PropertyColumn {
  const scale = scaleOf(property, design.settings)
  const { unit, factor } = scale.units
  const { decimals } = scale
  const heading = headed(labelOf(property, design), unit)
  const value = (index: number): number => denoised(readProperty(columnOf(array, property), property, index), scale)
  const written = (write: (shown: number) => string) => (index: number) => {
    const stored = value(index)
    return property === 'amplitudeDb' && stored === FLOOR_DB ? 'off' : write(stored / factor)
  }
  return {
    kind: 'property',
    property,
    scale,
    value,
    heading,
    width: widthFor(heading, property.endsWith('M') ? longest(array.position, factor, decimals) : WIDEST_ANGLE.length),
    text: written((shown) => fixed(shown, decimals)),
    exact: written((shown) => significant(shown, COPIED_DIGITS)),
    marked: (index) => isSetByHand(design, ids[index], property),
  }
}

function suppliedColumn({ label, unit, values, scale }: ElementColumn): Column {
  const heading = headed(label, unit)
  const written = (write: (value: number) => string) => (index: number) =>
    Number.isNaN(values[index]) ? '' : write(values[index]).replace('Infinity', 'Inf')
  return {
    kind: 'readOnly',
    value: (index) => values[index],
    heading,
    width: widthFor(heading, longest(values, 1, 2)),
    text: written((value) => fixed(value, scale === 'categories' ? 0 : 2)),
    exact: written((value) => significant(value, COPIED_DIGITS)),
  }
}

/** The element's number, what can be edited, and then what other stages have worked out. */
export function tableColumns(layout: Layout, design: Design): Column[] {
  const number = (index: number): string => String(index + 1)
  const names = layout.designIds.map((id) => design.elements.find((other) => other.id === id)?.name ?? '')
  const name = (index: number): string => names[layout.array.designIndex[index]]
  return [
    {
      kind: 'number',
      heading: 'No.',
      width: widthFor('No.', Math.max(3, String(layout.array.count).length) + 0.5),
      text: number,
      exact: number,
    },
    ...PROPERTIES.map((property) => propertyColumn(property, layout, design)),
    {
      kind: 'design',
      heading: 'Design',
      // One design's name may be cut short. Several must be told apart.
      width: clamp(
        names.length > 1 ? Math.max(...names.map((each) => widthFor(each, 0) + PADDING_PIXELS)) : 0,
        NAME_PIXELS.min,
        NAME_PIXELS.max,
      ),
      text: name,
      exact: name,
      marked: (index) => isSetByHand(design, layout.ids[index], 'design'),
    },
    ...layout.columns.map(suppliedColumn),
  ]
}

/** The stored value that a typed or pasted cell means. */
export function readCell(text: string, { property, scale }: PropertyColumn): Reading {
  if (property === 'amplitudeDb' && OFF.test(text.trim())) return { value: FLOOR_DB }
  return readQuantity(text, scale.units, scale.bounds)
}
