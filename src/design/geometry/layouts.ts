import * as build from '../../engine/geometry/builders'
import { centreArray, moveArray } from '../../engine/geometry/transforms'
import { toRadians } from '../../engine/units'
import { AXES, fromEulerDeg } from './angles'
import { designSlot } from './designSlots'
import type { LayoutStep, StepOf } from './schema'

const centred = (layout: build.Layout): build.Layout => ({ ...layout, ...centreArray(layout) })

function latticeOf(step: StepOf<'grid' | 'offsetRows' | 'thinned'>): build.Grid {
  const { columns, rows, spacingXM, spacingYM, elementAngleDeg } = step
  return { columns, rows, spacingX: spacingXM, spacingY: spacingYM, elementAngle: toRadians(elementAngleDeg) }
}

/** A layout step's elements, about the origin. Unlike the toolbox's builders, it leaves earlier elements alone. */
export function buildLayout(step: LayoutStep): build.Layout {
  const design = designSlot(step.designId)
  if (step.kind === 'single') {
    return build.single(design, [step.xM, step.yM, step.zM], fromEulerDeg([step.rxDeg, step.ryDeg, step.rzDeg]))
  }
  const elementAngle = toRadians(step.elementAngleDeg)
  switch (step.kind) {
    case 'line': {
      const line = build.grid(design, { columns: step.count, rows: 1, spacingX: 0, spacingY: 0, elementAngle })
      const along = AXES[step.axis].indexOf(1)
      for (let n = 0; n < line.count; n++) line.position[3 * n + along] = (n - (line.count - 1) / 2) * step.spacingM
      return line
    }
    case 'grid':
      return centred(build.grid(design, latticeOf(step)))
    case 'offsetRows':
      return centred(build.grid(design, { ...latticeOf(step), offsetX: step.offsetXM, offsetY: step.offsetYM }))
    case 'thinned':
      return build.thinned(design, { ...step, ...latticeOf(step) })
    case 'rings':
      return build.rings(design, { ...step, spacing: step.spacingM, ringSpacing: step.ringSpacingM, elementAngle })
    case 'cylinder': {
      const { spacingM: spacing, ringSpacingM: ringSpacing } = step
      const stack = build.cylinder(design, { ...step, spacing, ringSpacing, arc: toRadians(step.arcDeg), elementAngle })
      return { ...stack, ...moveArray(stack, [0, 0, (-(step.rings - 1) * ringSpacing) / 2]) }
    }
    case 'hexagonal':
      return build.hexagonal(design, { ...step, spacing: step.spacingM, elementAngle })
    case 'disc':
      return build.disc(design, { ...step, diameter: step.diameterM, spacing: step.spacingM, elementAngle })
    case 'spiral':
      return build.spiral(design, { ...step, spacing: step.spacingM, elementAngle })
    case 'dome':
      return build.dome(design, { ...step, radius: step.radiusM, rimAngle: toRadians(step.rimAngleDeg), elementAngle })
  }
}
