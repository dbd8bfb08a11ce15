/** A NEC-2 report of a short dipole along z, whose gain is 1.5 sin²θ, with a table for each list of φ. */
export function necReport(...tables: number[][]): string {
  const rowsAt = (phi: number): string[] =>
    Array.from({ length: 37 }, (_, n) => {
      const field = Math.sin((n * Math.PI) / 36)
      const gain = n % 36 === 0 ? -999.99 : 10 * Math.log10(1.5 * field ** 2)
      const cells = (values: number[]): string => values.map((value) => value.toFixed(4).padStart(11)).join('')
      return `${cells([5 * n, phi, gain, -999.99, gain, 0, 0])} LINEAR ${cells([field, 0, 0, 0])}`
    })
  const table = (phis: number[]): string[] => [
    '- - - RADIATION PATTERNS - - -',
    'THETA PHI E(THETA) E(PHI)',
    ...phis.flatMap(rowsAt),
    '',
    'RUN TIME',
  ]
  return ['NUMERICAL ELECTROMAGNETICS CODE', 'FREQUENCY= 3.0000E+02 MHZ', ...tables.flatMap(table), ''].join('\n')
}
