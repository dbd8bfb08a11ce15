/** Returns the cost at `x` and writes its gradient. */
export type Cost = (x: Float64Array, gradient: Float64Array) => number

export interface Minimum {
  x: Float64Array
  cost: number
  /** Whether the second half of the steps still gained much. */
  falling: boolean
}

const MEMORY = 12
const SUFFICIENT_DECREASE = 1e-4
const MOST_BACKTRACKS = 25
const FIRST_STEP = 0.01
const STILL_FALLING = 0.7

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

function addTimes(target: Float64Array, vector: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * vector[i]
}

/** A step taken, the change in the gradient over it, and their product. */
interface Step {
  s: Float64Array
  y: Float64Array
  sy: number
}

/** Nocedal's two-loop product of the inverse Hessian's estimate and the gradient. */
function newtonStep(gradient: Float64Array, history: Step[]): Float64Array {
  const step = gradient.slice()
  const alphas = history.toReversed().map(({ s, y, sy }) => {
    const alpha = dot(s, step) / sy
    addTimes(step, y, -alpha)
    return alpha
  })
  const last = history.at(-1)
  const scale = last ? last.sy / dot(last.y, last.y) : FIRST_STEP / Math.sqrt(dot(gradient, gradient))
  for (let i = 0; i < step.length; i++) step[i] *= scale
  history.forEach(({ s, y, sy }, at) => addTimes(step, s, alphas[history.length - 1 - at] - dot(y, step) / sy))
  return step
}

/** Limited-memory BFGS with backtracking, for a cost that is never negative and variables of about unit size. */
export function minimise(costOf: Cost, start: Float64Array, iterations: number, onStep?: () => void): Minimum {
  let x = start
  let gradient = new Float64Array(x.length)
  let cost = costOf(x, gradient)
  let halfway = cost
  const history: Step[] = []
  for (let iteration = 0; iteration < iterations; iteration++) {
    if (iteration === iterations >> 1) halfway = cost
    const step = newtonStep(gradient, history)
    const slope = dot(step, gradient)
    if (!(slope > 0)) return { x, cost, falling: false }
    const [next, nextGradient] = [x.slice(), new Float64Array(x.length)]
    let nextCost = Infinity
    for (let tries = 0, length = 1; ; tries++, length /= 3) {
      if (tries === MOST_BACKTRACKS) return { x, cost, falling: false }
      next.set(x)
      addTimes(next, step, -length)
      nextCost = costOf(next, nextGradient)
      if (nextCost < cost - SUFFICIENT_DECREASE * length * slope) break
    }
    const [s, y] = [next.slice(), nextGradient.slice()]
    addTimes(s, x, -1)
    addTimes(y, gradient, -1)
    const sy = dot(s, y)
    if (sy > 0 && history.push({ s, y, sy }) > MEMORY) history.shift()
    ;[x, gradient, cost] = [next, nextGradient, nextCost]
    onStep?.()
  }
  return { x, cost, falling: cost < STILL_FALLING * halfway }
}
