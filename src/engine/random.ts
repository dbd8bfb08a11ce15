import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { mersenne } from 'pure-rand/generator/mersenne'
import { TWO_PI } from './units'

export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number
  /** Gaussian, with mean 0 and standard deviation 1. */
  normal(): number
}

/** Saved designs hold seeds, so the sequence that a seed gives must never change. */
export function seededRandom(seed: number): Random {
  const generator = mersenne(seed)
  const uniform = (): number => uniformFloat64(generator)
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(TWO_PI * uniform()) }
}
