import { wireRadius } from '../../design/coupling/schema'
import { parasitesOf } from '../../design/coupling/wires'
import type { Design } from '../../design/document'
import { resolve } from '../../design/resolve'
import { analysisConditions } from '../../design/settings'
import { wavelength } from '../../engine/conditions'
import { wiresOf, type Wire } from '../../engine/coupling/wires'
import { InputError } from '../../engine/errors'
import { inverse, rotateVector, rotationAt, rotationZ } from '../../engine/geometry/rotation'
import { SPEED_OF_LIGHT } from '../../engine/units'
import { add, scale, vectorAt, type Vec3 } from '../../engine/vector'
import { plainLine, type Exported } from './exported'

const SEGMENTS_A_WAVELENGTH = 42
const FEWEST_SEGMENTS = 5
/** NEC's thin-wire kernel wants segments several radii long. */
const SHORTEST_SEGMENT_RADII = 4
/** Positions are written to this share of a wavelength, which keeps a card within NEC-2's 80 columns. */
const RESOLUTION = 1e-5
const LONGEST_COMMENT = 76
const PATTERN_STEP_DEG = 2
/** An open circuit, as a reactance. */
const OPEN_OHMS = -1e9
/** NEC takes a source of no volts for one of 1 V, so one this weak is left out. */
const WEAKEST_SOURCE = 1e-9

const short = (value: number): string => String(Number(value.toPrecision(7))).toUpperCase()

/** Odd, so that one lies in the middle for the source. */
function segmentCount({ length }: Wire, lambda: number, radius: number): number {
  const wanted = Math.min((SEGMENTS_A_WAVELENGTH * length) / lambda, length / (SHORTEST_SEGMENT_RADII * radius))
  return Math.max(FEWEST_SEGMENTS, 2 * Math.round((wanted - 1) / 2) + 1)
}

/** The array as the wire solver sees it: each weight a voltage behind the source impedance, in the middle of a wire. */
export function exportNecDeck(design: Design): Exported {
  const { coupling, settings } = design
  const { array, ids } = resolve({ ...design, coupling: { ...coupling, method: 'off' } })
  if (array.designs.some(({ type }) => type !== 'dipole' && type !== 'dipoleg')) {
    throw new InputError('A NEC-2 deck can hold only dipoles and dipoles over ground. Change the element’s type first.')
  }
  const wave = analysisConditions(settings)
  const [lambda, radius] = [wavelength(wave), wireRadius(coupling, settings)]
  const wires = wiresOf(array, wave, radius)
  const parasites = parasitesOf(coupling, ids)

  // NEC's ground is the plane z = 0, with the wires above it.
  const grounded = wires[0].image !== undefined
  const turned = grounded && array.rotation[8] < 1 - RESOLUTION ** 2
  const toNec = turned ? inverse(rotationAt(array.rotation, 0)) : rotationZ(0)
  const lift: Vec3 = [0, 0, grounded ? -rotateVector(toNec, vectorAt(array.position, 0))[2] : 0]
  const decimals = Math.min(15, Math.max(0, Math.ceil(-Math.log10(RESOLUTION * lambda))))
  const metres = (value: number): string =>
    value
      .toFixed(decimals)
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/^-?0\.$/, '0')
      .replace(/^(-?)0\./, '$1.')

  const [geometry, loads, sources]: string[][] = [[], [], []]
  wires.forEach((wire, n) => {
    const segments = segmentCount(wire, lambda, radius)
    const feed = (segments + 1) / 2
    const ends = [-0.5, 0.5].flatMap((side) =>
      add(rotateVector(toNec, add(wire.centre, scale(wire.axis, side * wire.length))), lift),
    )
    geometry.push(`GW ${n + 1} ${segments} ${ends.map(metres).join(' ')} ${radius.toExponential(3).toUpperCase()}`)
    const parasite = parasites.get(n)
    const loaded =
      parasite?.termination === 'loaded'
        ? [parasite.resistanceOhms, parasite.reactanceOhms]
        : [0, parasite?.termination === 'open' ? OPEN_OHMS : 0]
    const ohms = parasite ? loaded : [coupling.sourceOhms, coupling.sourceReactanceOhms]
    if (ohms.some(Boolean)) loads.push(`LD 4 ${n + 1} ${feed} ${feed} ${ohms.map(short).join(' ')}`)
    const volts = [Math.cos, Math.sin].map((part) => array.amplitude[n] * part(array.phase[n]))
    if (!parasite && array.amplitude[n] > WEAKEST_SOURCE)
      sources.push(`EX 0 ${n + 1} ${feed} 0 ${volts.map((part) => part.toFixed(9)).join(' ')}`)
  })
  if (sources.length === 0) throw new InputError('No dipole is fed, so a NEC-2 deck would radiate nothing.')

  const remarks = [
    turned && 'The array is turned so that its ground is the plane z = 0.',
    wave.velocity !== SPEED_OF_LIGHT && 'The frequency is that of the same wavelength in free space.',
  ].filter((remark) => remark !== false)
  const comments = [
    plainLine(design.name),
    'Written by Beamwright. Tag n is element n, and lengths are in metres.',
    "The impedances that NEC reports include each source's own, in its LD card.",
    ...remarks,
  ]
  const cards = [
    ...comments.map((comment) => `CM ${comment.slice(0, LONGEST_COMMENT)}`),
    'CE',
    ...geometry,
    ...(grounded ? ['GE 1', 'GN 1'] : ['GE 0']),
    `FR 0 1 0 0 ${short(SPEED_OF_LIGHT / lambda / 1e6)} 0`,
    ...loads,
    ...sources,
    // 1010 asks for directive gain, which leaves out the power lost in the sources.
    `RP 0 ${(grounded ? 90 : 180) / PATTERN_STEP_DEG + 1} ${360 / PATTERN_STEP_DEG + 1} 1010 0 0 ${PATTERN_STEP_DEG} ${PATTERN_STEP_DEG}`,
    'EN',
  ]
  return { text: `${cards.join('\n')}\n`, remark: remarks.join(' ') || undefined }
}
