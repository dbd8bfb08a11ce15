import { readFile } from '../../src/formats/read'
import { formatMs, medianMs } from '../timing.js'

const MEGABYTE = 2 ** 20
/** Ten times the bytes may take this many times as long, which leaves room for caches and the garbage collector. */
const MOST_GROWTH = 15
const PHI_COUNT = 360

const number = (row, column) => Math.sin(row + column).toExponential(8)

/** About so many bytes of rows, in whole rings of φ. */
function rows(bytes, rowOf) {
  const rings = Math.round(bytes / PHI_COUNT / (rowOf(1, 1, 100).length + 1))
  const lines = Array.from({ length: rings * PHI_COUNT }, (_, row) => {
    return rowOf(row, ((180 * Math.floor(row / PHI_COUNT)) / (rings - 1)).toFixed(4), row % PHI_COUNT)
  })
  return { rings, text: lines.join('\n') }
}

const numbers = (row, count, part) => Array.from({ length: count }, (_, column) => number(row, column)).join(part)

const FILES = {
  'an element table': (bytes) =>
    `x_m,y_m,z_m,amplitude_db,phase_deg\n${rows(bytes, (row) => numbers(row, 5, ',')).text}`,
  'an .ffd pattern': (bytes) => {
    const { rings, text } = rows(bytes, (row) => numbers(row, 4, ' '))
    return `0 180 ${rings}\n0 359 ${PHI_COUNT}\n${text}`
  },
  'a pattern table': (bytes) =>
    `theta_deg,phi_deg,re_ftheta,im_ftheta,re_fphi,im_fphi\n${rows(bytes, (row, theta, phi) => `${theta},${phi},${numbers(row, 4, ',')}`).text}`,
  'a Touchstone file': (bytes) => `# Hz S RI\n${rows(bytes, (row) => `${row} ${numbers(row, 8, ' ')}`).text}`,
}

export default async function parsing() {
  const results = []
  for (const [name, write] of Object.entries(FILES)) {
    const times = []
    for (const megabytes of [5, 50]) {
      const bytes = new TextEncoder().encode(write(megabytes * MEGABYTE))
      const runs = megabytes === 5 ? { runs: 3, warmUps: 1 } : { runs: 1, warmUps: 0 }
      times.push(await medianMs(() => readFile('file.txt', bytes), runs))
    }
    const growth = times[1] / times[0]
    results.push({
      work: `reading ${name}, 50 MB against 5 MB`,
      measured: `${growth.toFixed(1)}× the time (${formatMs(times[1])} against ${formatMs(times[0])})`,
      target: `at most ${MOST_GROWTH}×`,
      met: growth <= MOST_GROWTH,
    })
  }
  return results
}
