import { z } from 'zod'
import { beamSchema } from '../design/beam/schema'
import type { Design } from '../design/document'
import { toEulerDeg } from '../design/geometry/angles'
import { resolve } from '../design/resolve'
import { solve } from '../design/solve'
import type { Solved } from '../design/stages'
import { directionsOf } from '../engine/field/directions'
import { powerAt } from '../engine/field/polarisation'
import { rotationAt } from '../engine/geometry/rotation'
import { powerToDb, toDegrees, wrapPhase } from '../engine/units'
import { directionOfDegrees, vectorAt } from '../engine/vector'
import { writeDesign } from '../formats/design/file'
import { checked } from './checked'
import type { Direction, PhasedArray, Placement, Sample } from './types'

const directionsSchema = z.array(z.object({ thetaDeg: z.number(), phiDeg: z.number() }))
const steeringSchema = beamSchema.shape.steering.unwrap().pick({ thetaDeg: true, phiDeg: true, focusM: true }).strict()
const taperSchema = beamSchema.shape.taper.unwrap().strict()

function placements(design: Design): Required<Placement>[] {
  const { count, position, rotation, amplitude, phase } = resolve(design).array
  return Array.from({ length: count }, (_, n) => {
    const [x, y, z] = vectorAt(position, n)
    const [rxDeg, ryDeg, rzDeg] = toEulerDeg(rotationAt(rotation, n))
    const weight = { amplitudeDb: 20 * Math.log10(amplitude[n]), phaseDeg: toDegrees(wrapPhase(phase[n])) }
    return { x, y, z, rxDeg, ryDeg, rzDeg, ...weight }
  })
}

function samples({ field, analysis }: Solved, directions: Direction[]): Sample[] {
  const radians = directions.map(directionOfDegrees)
  const scale = 1 / Math.sqrt(analysis.meanPower)
  const values = field.at(directionsOf(radians)).map((value) => value * scale)
  return directions.map((direction, n) => ({
    ...direction,
    levelDbi: powerToDb(powerAt(values, n)),
    fTheta: { re: values[4 * n], im: values[4 * n + 1] },
    fPhi: { re: values[4 * n + 2], im: values[4 * n + 3] },
  }))
}

/** The library's face of a design. The design itself stays private, so that its shape is free to change. */
export function phasedArray(design: Design, assumptions: string[]): PhasedArray {
  let solved: Solved | undefined
  const withBeam = (change: Partial<Design['beam']>): PhasedArray =>
    phasedArray({ ...design, beam: { ...design.beam, ...change } }, assumptions)
  return {
    notes: () => [...assumptions, ...resolve(design).notices.map(({ text }) => text)],
    elements: () => placements(design),
    steer: (towards) =>
      withBeam({ steering: { ...design.beam.steering, ...checked('steer', steeringSchema, towards), enabled: true } }),
    taper: (taper) => withBeam({ taper: checked('taper', taperSchema, taper) }),
    analyse: () => ({ ...(solved ??= solve(design)).analysis.figures }),
    pattern: (directions) => samples((solved ??= solve(design)), checked('pattern', directionsSchema, directions)),
    save: () => writeDesign(design),
  }
}
