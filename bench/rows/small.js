import { directionsOf } from '../../src/engine/field/directions'
import { createField } from '../../src/engine/field/field'
import { CONDITIONS, jitteredPlane, LAMBDA } from '../arrays.js'
import { fullMs } from '../full.js'
import { formatMs, medianMs } from '../timing.js'

/** What scripts start with: the classic model, at a range of 999 m that is here 8,000 λ, as it is at 2.4 GHz. */
const SCRIPT = { ...CONDITIONS, model: 'classic', range: 8000 * LAMBDA }
const CALLS = 1000

export default async function small() {
  const array = jitteredPlane(64)
  const field = createField(array, SCRIPT)
  const callsMs = await medianMs(() => {
    for (let call = 0; call < CALLS; call++) field.at(directionsOf([{ theta: call / CALLS, phi: 1 }]))
  })
  const times = {
    'full, 64 patches': await fullMs(array, { warmUps: 10 }),
    'full, 64 patches, classic model at a finite range': await fullMs(array, { conditions: SCRIPT }),
    'full, 4,096 of the same': await fullMs(jitteredPlane(4096), { conditions: SCRIPT, runs: 3, warmUps: 1 }),
    '1,000 one-direction calls on the 64': callsMs,
  }
  return Object.entries(times).map(([work, ms]) => ({ work, measured: formatMs(ms) }))
}
