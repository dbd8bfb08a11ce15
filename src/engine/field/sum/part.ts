// The cost model. A sum is made of parts, each of which can be done in several ways, and the cheapest way wins.

export interface Priced {
  /** What is still to be paid before the first direction, in ns. */
  setUpNs(): number
  /** What each direction then costs, in ns. */
  directionNs: number
}

/** One way to add some elements to the block of directions that is in the kernel. */
export interface Part extends Priced {
  add(directions: number): void
}

/** Times in ns, measured on one core of a recent x86 machine. Only their ratios matter. */
export const COST = {
  /** One element and direction, by each kernel. */
  narrowTerm: 0.8,
  wideTerm: 3,
  wideTermAtRange: 6.5,
  tabulatedTerm: 7,
  /** The same in JavaScript, apart from the element's pattern. */
  plainTerm: 80,
  /** One value of an element's pattern. A script's own function runs in the interpreter. */
  pattern: 120,
  scriptPattern: 20_000,
  /** Turning a group's array factor into a field, apart from the pattern. */
  group: 8,
  /** Preparing one element for any path. */
  packing: 15,
  /** The steps of the NUFFT, for each source, butterfly and direction. */
  spreading: 120,
  butterfly: 2,
  interpolation: 50,
  lineInterpolation: 25,
}

export const totalNs = (part: Priced, directions: number): number => part.setUpNs() + directions * part.directionNs

export function cheapest<Way extends Priced>(ways: Way[], directions: number): Way {
  return ways.reduce((best, way) => (totalNs(way, directions) < totalNs(best, directions) ? way : best))
}

export function together(parts: Part[]): Part {
  return {
    setUpNs: () => parts.reduce((sum, part) => sum + part.setUpNs(), 0),
    directionNs: parts.reduce((sum, part) => sum + part.directionNs, 0),
    add(directions) {
      for (const part of parts) part.add(directions)
    },
  }
}

/** A part that does its setting up only if it is chosen, when the first directions come. */
export function lazyPart(setUpNs: number, directionNs: number, setUp: () => Part['add']): Part {
  let add: Part['add'] | undefined
  return { setUpNs: () => (add ? 0 : setUpNs), directionNs, add: (directions) => (add ??= setUp())(directions) }
}

/** Works a value out when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined
  return () => (made ??= { value: make() }).value
}
