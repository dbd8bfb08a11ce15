import type { LineChart } from '../charts'
import { asPolar, cutChart } from '../cuts/chart'
import { sampleCut } from '../cuts/compute'
import { formatAngle } from '../cuts/planes'
import { measureOf, polarisationOf } from '../cuts/quantities'
import { createCut } from '../cuts/schema'
import type { Design } from '../document'
import { solve } from '../solve'
import type { Report } from '../stages'
import { heldAngle, LETTERS, sweptTo, stepReport } from './steering'

/** One cut for each steering angle. In dBi each is scaled by its own radiated power, so scan loss shows. */
export function squintFamily(design: Design, report: Report): { cartesian: LineChart; polar: LineChart } {
  const { squint } = design.views.studies
  const { sweep, anglesDeg, cutAtDeg } = squint
  const heldDeg = heldAngle(design, squint, report)
  const cut = createCut({ sweep, atDeg: cutAtDeg ?? heldDeg })
  const alone = {
    ...design,
    views: { ...design.views, cuts: { ...design.views.cuts, pinned: [], measured: [], withOrthogonal: false } },
  }
  const [varied, held] = LETTERS[sweep]
  const members = anglesDeg.map((angleDeg, index) => {
    const steered = sweptTo(alone, sweep, angleDeg, heldDeg)
    const solved = solve(steered, { report: stepReport(report, 'Steering', index, anglesDeg.length) })
    // Only the first is kept whole, as each may hold a large array.
    return {
      first: index === 0 ? solved : undefined,
      cut: { ...sampleCut(solved, cut), label: `${varied} = ${formatAngle(angleDeg)}` },
    }
  })
  const [first] = members.flatMap((member) => member.first ?? [])
  const title = `Squint in ${varied} at ${held} = ${formatAngle(heldDeg)}${cutAtDeg === null ? '' : `, cut at ${held} = ${formatAngle(cutAtDeg)}`}`
  const measure = { ...measureOf(first), quantity: polarisationOf(design) }
  const cartesian = cutChart(
    first,
    members.map((member) => member.cut),
    measure,
    title,
  )
  return { cartesian, polar: asPolar(cartesian) }
}
