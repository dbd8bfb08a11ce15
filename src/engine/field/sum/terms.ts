// Whole terms, pattern and all, for elements that share no array factor with others.
import type { ElementArray } from '../../array'
import { type Conditions, wavelength } from '../../conditions'
import { elementTerm } from '../elementField'
import type { Family } from '../families'
import { BLOCK, CIRCULAR, LEFTOVERS, LINEAR, ORIENTED_NUMBERS, TABULATED_RUN, VECTOR } from './assembly/layout'
import { addField, FACTOR_AT, readAxes, STRIDE } from './block'
import { heap, kernel, resident } from './kernel'
import { COST, lazyPart, type Part } from './part'
import type { PatternTable } from './patternTable'
import { packSources } from './sources'

/** Some elements of one family. If `factored`, each term is multiplied by whatever is in FACTOR. */
export interface Terms extends Family {
  array: ElementArray
  conditions: Conditions
  factored: boolean
}

const KINDS = { vector: VECTOR, linear: LINEAR, circular: CIRCULAR }

/** What one value of the pattern costs, in ns. */
export const patternNs = ({ design }: Family): number => (design.custom ? COST.scriptPattern : COST.pattern)
/** The share of all directions in which an element has to be worked out. */
export const seenShare = ({ pattern }: Family): number => (pattern.halfSpace ? 0.5 : 1)

/** Returns what adds the term of member `i` to direction `m`, exactly. */
function exactTerm({ array, conditions, members, factored }: Terms): (i: number, m: number) => void {
  const term = elementTerm(array, conditions)
  const axes = new Float64Array(9)
  const field = new Float64Array(6)
  let weighed = -1
  const weight = new Float64Array(2)
  return (i, m) => {
    const n = members[i]
    if (n !== weighed) {
      weight[0] = array.amplitude[n] * Math.cos(array.phase[n])
      weight[1] = array.amplitude[n] * Math.sin(array.phase[n])
      weighed = n
    }
    const memory = heap()
    readAxes(memory, m, axes)
    term(n, axes, conditions.range, conditions.range, field)
    const re = factored ? memory[FACTOR_AT + m] : 1
    const im = factored ? memory[FACTOR_AT + STRIDE + m] : 0
    addField(memory, m, re * weight[0] - im * weight[1], re * weight[1] + im * weight[0], field)
  }
}

export function exactTerms(terms: Terms): Part {
  const count = terms.members.length
  return lazyPart(0, count * (COST.plainTerm + patternNs(terms) * seenShare(terms)), () => {
    const addTerm = exactTerm(terms)
    return (directions) => {
      for (let i = 0; i < count; i++) for (let m = 0; m < directions; m++) addTerm(i, m)
    }
  })
}

/** What one term costs with a table that has these `gaps`, in ns. */
export const tabulatedNs = (family: Family, gaps: number): number =>
  seenShare(family) * (COST.tabulatedTerm + gaps * (COST.plainTerm + patternNs(family)))

/**
 * Good to 1e-4 of the element's peak. Elements that face away cost almost nothing.
 * FACTOR multiplies the table's error too, so where it is past `mostFactor` the term is worked out exactly.
 */
export function tabulatedTerms(
  terms: Terms,
  { parts, rows, quadrant, gaps }: PatternTable,
  mostFactor = Infinity,
): Part {
  const { array, conditions, members, pattern, factored } = terms
  const range = conditions.range / wavelength(conditions)
  const hand = pattern.kind === 'circular' ? pattern.hand : 0
  return lazyPart(members.length * COST.packing, members.length * tabulatedNs(terms, gaps), () => {
    const sources = packSources(array, members, wavelength(conditions), true)
    const addTerm = exactTerm(terms)
    return (directions) => {
      const [real, imaginary] = parts.map((values) => (values ? resident(values) : 0))
      kernel().useTable(real, imaginary, rows, quadrant, KINDS[pattern.kind], pattern.halfSpace, hand)
      const address = resident(sources)
      for (let first = 0; first < members.length; first += TABULATED_RUN) {
        const count = Math.min(TABULATED_RUN, members.length - first)
        const left = kernel().addTabulated(
          address + 8 * ORIENTED_NUMBERS * first,
          count,
          directions,
          range,
          factored ? mostFactor : 0,
        )
        if (left === 0) continue
        for (const code of new Uint32Array(heap().buffer, LEFTOVERS, left)) {
          addTerm(first + Math.floor(code / BLOCK), code % BLOCK)
        }
      }
    }
  })
}
