// Where things lie in the kernel's memory, in bytes. Both the kernel and its TypeScript callers compile this file.

/** The kernel works on this many directions at a time, which keeps their columns in the nearest cache. */
export const BLOCK = 512
/** Vectors run past the last direction by fewer than this many, into stale values. */
export const OVERRUN = 8

/** One f64 a direction. The extra line keeps columns off each other's cache sets. */
export const COLUMN = 8 * BLOCK + 64

/** The observer's r̂, θ̂ and φ̂, a column for each of x, y and z. */
export const AXES = 64
/** The same in f32. */
export const NARROW_AXES = AXES + 9 * COLUMN
/** Re and Im of an array factor about its own centre. */
export const CENTRED = NARROW_AXES + 9 * COLUMN
/** Re and Im of the array factor of a group. */
export const FACTOR = CENTRED + 2 * COLUMN
/** Re Fθ, Im Fθ, Re Fφ, Im Fφ. */
export const FIELD = FACTOR + 2 * COLUMN

/** The most elements in one call of the tabulated kernel. */
export const TABULATED_RUN = 32
/** The terms that a table could not give, as element · BLOCK + direction in u32. */
export const LEFTOVERS = FIELD + 4 * COLUMN

/** What the tabulated kernel's passes hand on, for each four directions that see an element. */
export const QUADS = LEFTOVERS + 4 * TABULATED_RUN * BLOCK
export const QUAD_BYTES = 208
/** Its sum so far in f32, for each four directions: Re and Im along x, y and z, as a vector each. */
export const SUMS = QUADS + (QUAD_BYTES * BLOCK) / 4
export const SUM_BYTES = 96
/** The numbers of the element that it is working on, as a vector each. */
export const ELEMENT = SUMS + (SUM_BYTES * BLOCK) / 4

/** The NUFFT's window covers this many cells, and is a polynomial of this many terms within each. */
export const TAPS = 10
export const TAP_TERMS = 10
/** The coefficients of the first half of the taps, from the constant up. Each is stored twice, to fill a vector. */
export const TAP_POLYNOMIALS = ELEMENT + 512
/** For each of so many points at a time: its place in cells, then each tap's weight along x and along y. */
export const WEIGHED = 32
export const POINT_BYTES = 16 * (1 + TAPS)
export const POINTS = TAP_POLYNOMIALS + 8 * TAPS * TAP_TERMS
/** The FFT takes this many columns at once: one cache line. */
export const FFT_BATCH = 4

/** What lies past here is handed out by the caller. */
export const FREE = POINTS + WEIGHED * POINT_BYTES

/** A source is x, y, z in wavelengths, phase in turns and amplitude. An oriented one adds its rotation. */
export const SOURCE_NUMBERS = 5
export const ORIENTED_NUMBERS = 14

/** What a pattern table holds. */
export const VECTOR = 0
export const LINEAR = 1
export const CIRCULAR = 2
