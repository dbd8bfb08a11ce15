export const MAX_RUNS = 100_000
export const MAX_AMPLITUDE_ERROR_DB = 60
