export const MAX_WIRES = 500

/** Stands for any VSWR beyond it, and for a port that takes in more power than it is sent. */
export const WORST_VSWR = 100
