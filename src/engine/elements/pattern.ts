import { wavenumber, type Conditions, type FieldModel, type Wave } from '../conditions'
import { InputError } from '../errors'
import { keepRecent } from '../recent'
import type { Source } from './definition'
import { checkDesign, parameterValues } from './design'
import { meanPower } from './meanPower'
import { linear, magnitudeOf } from './radiators'
import { ELEMENT_TYPES } from './registry'
import type { ElementDesign, ElementPattern, Radiation } from './types'

/** A half-space element is zero where w is below this, so that rounding doesn't decide the horizon. */
export const HORIZON = -1e-12

/** How many patterns are kept of designs that are plain numbers, and of each table or function. */
const KEPT_PLAIN = 2048
const KEPT_EACH = 4

type Cache = Map<string, ElementPattern>
const plainPatterns: Cache = new Map()
const patternsByData = new WeakMap<object, Cache>()

function scaled(radiation: Radiation, gain: number, halfSpace: boolean): Radiation {
  const lowest = halfSpace ? HORIZON : -Infinity
  if (radiation.kind !== 'vector') {
    const { amplitude } = radiation
    return { ...radiation, amplitude: (u, v, w) => (w < lowest ? 0 : gain * amplitude(u, v, w)) }
  }
  const { field } = radiation
  return {
    kind: 'vector',
    field: (u, v, w, out) => {
      if (w < lowest) {
        for (let i = 0; i < 6; i++) out[i] = 0
        return
      }
      field(u, v, w, out)
      for (let i = 0; i < 6; i++) out[i] *= gain
    },
  }
}

function inModel(source: Source, k: number, model: FieldModel): Radiation {
  const { physical, classic, halfSpace } = source
  if (model === 'classic') {
    return scaled(
      classic ?? (physical.kind === 'vector' ? linear(magnitudeOf(physical.field)) : physical),
      1,
      halfSpace,
    )
  }
  const power = source.meanPower?.() ?? meanPower(source, k)
  if (!(power > 0 && power < Infinity)) throw new InputError('The element radiates nothing at this frequency.')
  return scaled(physical, 1 / Math.sqrt(power), halfSpace)
}

function createPattern(design: ElementDesign, wave: Wave, model: FieldModel): ElementPattern {
  checkDesign(design)
  const k = wavenumber(wave)
  if (!(k > 0 && k < Infinity)) throw new InputError('The frequency and the wave speed must be more than 0.')
  const source = ELEMENT_TYPES[design.type].source(parameterValues(design), { k, wave, design })
  const { halfSpace, radius, rollOff } = source
  return { ...inModel(source, k, model), halfSpace, radius, rollOff }
}

function cacheFor(data: object | undefined): Cache {
  if (!data) return plainPatterns
  const cache = patternsByData.get(data) ?? new Map()
  patternsByData.set(data, cache)
  return cache
}

/**
 * A design's pattern, scaled to unit power in the physical model. Equal designs give the very same object,
 * even after a trip between threads; a table or a function counts by its identity.
 */
export function elementPattern(design: ElementDesign, conditions: Omit<Conditions, 'range'>): ElementPattern {
  const { frequencyHz, velocity, model } = conditions
  const data = design.table ?? design.custom
  const key = [
    design.type,
    model,
    frequencyHz,
    velocity,
    ...Object.values(parameterValues(design)),
    design.formula,
  ].join()
  return keepRecent(cacheFor(data), data ? KEPT_EACH : KEPT_PLAIN, key, () => createPattern(design, conditions, model))
}
