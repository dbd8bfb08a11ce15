import { produce } from 'immer'
import { levelsDb, towards } from '../../../engine/weights/testing/arrays'
import { createDesign, type Design, type DesignInput } from '../../document'
import { resolve } from '../../resolve'

/** Isotropic elements at a wavelength of 1 m, by default in a line at half that. */
export function designOf(count: number, beam = {}, hardware = {}, more: Partial<DesignInput> = {}): Design {
  return createDesign({
    elements: [{ id: 'e', name: 'Element', type: 'iso', parameters: {} }],
    geometry: { steps: [{ id: 'g', kind: 'line', count, spacingM: 0.5 }] },
    beam,
    hardware,
    ...more,
    settings: { designFrequencyHz: 3e8, velocity: 3e8, ...more.settings },
  })
}

export const layout = (step: object): object => ({ geometry: { steps: [{ id: 'g', ...step }] } })

export const steer = (thetaDeg: number, phiDeg = 0): DesignInput['beam'] => ({
  steering: { enabled: true, thetaDeg, phiDeg },
})

export const edited = (design: Design, recipe: (draft: Design) => unknown): Design =>
  produce(design, (draft) => void recipe(draft))

export function cutDb(design: Design, angles: number[]): number[] {
  const { array, conditions } = resolve(design)
  return levelsDb(
    array,
    angles.map((angle) => towards(angle)),
    conditions,
  )
}

export const belowFirst = ([first, ...others]: number[]): number[] => others.map((level) => level - first)
