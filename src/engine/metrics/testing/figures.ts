import { expect } from 'vitest'
import type { ElementArray } from '../../array'
import { designOf, FAR, lattice, steered } from '../../field/testing/arrays'
import type { Direction } from '../../vector'
import { analyse } from '../analyse'
import type { Figures } from '../types'

export const ISO = designOf('iso')
export const PATCH = designOf('patchr')
export const DIPOLE = designOf('dipole')

export const line = (count: number, design = ISO, spacing = 0.5): ElementArray => lattice(design, count, 1, spacing)

/** The array is steered first, if a direction is given. */
export const figuresOf = (array: ElementArray, towards?: Direction, conditions = FAR): Figures =>
  analyse(towards ? steered(array, towards) : array, conditions, { towards }).figures

export const expectWithin = (value: number, expected: number, tolerance: number): void =>
  expect(Math.abs(value - expected)).toBeLessThan(tolerance)
