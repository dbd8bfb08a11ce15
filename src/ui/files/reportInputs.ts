import { SHAPE_LABELS, TAPER_LABELS } from '../../design/beam/labels'
import type { BeamReport } from '../../design/beam/resolve'
import type { Beam } from '../../design/beam/schema'
import { hasSidelobeLevel, summariseHardware } from '../../design/beam/summary'
import { wireRadius } from '../../design/coupling/schema'
import type { Design } from '../../design/document'
import type { NamedElementDesign } from '../../design/elements/schema'
import { isLayout, STEP_LABELS, type Step } from '../../design/geometry/schema'
import { designWavelength, MEDIA, type Settings } from '../../design/settings'
import { counted, formatFrequency, formatLength, significant } from '../../design/wording'
import { parameterValues } from '../../engine/elements/design'
import { ELEMENT_TYPES } from '../../engine/elements/registry'
import type { Fact } from '../../formats/out/report'
import { stepSummary } from '../inspector/geometry/stepSummary'
import { lengthUnits } from '../kit/quantity'

/** The sizes of a layout that its summary leaves out. */
const SIZES = { spacingM: 'spacing', ringSpacingM: 'ring spacing', diameterM: 'diameter', radiusM: 'radius' }

const list = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(', ')
const number = (value: number): string => significant(value, 4).replace('-', '−')
const direction = ({ thetaDeg, phiDeg }: { thetaDeg: number; phiDeg: number }): string =>
  `θ ${number(thetaDeg)}°, φ ${number(phiDeg)}°`

function settingFacts(settings: Settings): Fact[] {
  const { designFrequencyHz, analysisFrequencyHz, velocity, rangeM, fieldModel } = settings
  const medium = MEDIA.find((candidate) => candidate.velocity === velocity)?.label ?? `${number(velocity)} m/s`
  return [
    {
      label: 'Design frequency',
      value: list(formatFrequency(designFrequencyHz), `λ = ${formatLength(designWavelength(settings))}`),
    },
    { label: 'Analysed at', value: analysisFrequencyHz === null ? '' : formatFrequency(analysisFrequencyHz) },
    {
      label: 'Conditions',
      value: list(medium, rangeM === null ? 'far field' : `range ${formatLength(rangeM)}`, `${fieldModel} model`),
    },
  ]
}

function elementFact(element: NamedElementDesign): Fact {
  const { label, parameters } = ELEMENT_TYPES[element.type]
  const values = parameterValues(element)
  const sizes = parameters.map(({ name, label: what, unit, choices }) => {
    const value = values[name]
    const shown =
      choices?.find((choice) => choice.value === value)?.label ??
      (unit === 'm' ? formatLength(value) : `${number(value)}${unit === 'dB' ? ' dB' : unit}`)
    return `${what[0].toLowerCase()}${what.slice(1)} ${shown}`
  })
  return { label: 'Element', value: list(label, element.source?.fileName, element.formula, ...sizes) }
}

function stepFact(step: Step, settings: Settings): Fact {
  const lengths = lengthUnits(settings.lengthUnit, designWavelength(settings))
  const length = (metres: number): string => `${number(metres / lengths.factor)} ${lengths.unit}`
  const sizes = Object.entries(step).flatMap(([key, value]) =>
    key in SIZES && typeof value === 'number' ? `${SIZES[key as keyof typeof SIZES]} ${length(value)}` : [],
  )
  const pitch = 'spacingXM' in step && `spacing ${length(step.spacingXM)} × ${length(step.spacingYM)}`
  const turn =
    isLayout(step) &&
    'elementAngleDeg' in step &&
    step.elementAngleDeg !== 0 &&
    `turned ${number(step.elementAngleDeg)}°`
  return {
    label: STEP_LABELS[step.kind],
    value:
      list(stepSummary(step, lengths), pitch, ...sizes, turn, step.kind === 'table' && step.source) || 'On the origin',
  }
}

function beamFacts({ steering, taper, shape, nulls, overrides }: Beam): Fact[] {
  const byHand = Math.max(overrides.amplitude.ids.length, overrides.phase.ids.length)
  const tapering = list(
    TAPER_LABELS[taper.type],
    hasSidelobeLevel(taper) && `sidelobes −${number(taper.sidelobeDb)} dB`,
    taper.type === 'taylor' && `n-bar ${taper.nbar}`,
    taper.type === 'kaiser' && `β ${number(taper.beta)}`,
    taper.type !== 'uniform' && `along ${taper.along}`,
  )
  const { enabled, focusM, sectorDeg } = steering
  return [
    {
      label: 'Steering',
      value: enabled
        ? list(
            direction(steering),
            focusM !== null && `focus at ${formatLength(focusM)}`,
            sectorDeg !== null && `active within ${number(sectorDeg)}°`,
          )
        : 'None',
    },
    { label: 'Taper', value: tapering },
    { label: 'Beam', value: shape === 'pencil' ? '' : SHAPE_LABELS[shape] },
    { label: 'Nulls', value: nulls.map(direction).join('; ') },
    { label: 'Set one by one', value: byHand > 0 ? counted(byHand, 'weight') : '' },
  ]
}

function couplingText({ coupling, settings }: Design): string {
  const { method, sourceOhms, parasites, network, patterns } = coupling
  if (method === 'imported')
    return list('Imported', network?.fileName, patterns.length > 0 && counted(patterns.length, 'embedded pattern'))
  if (method === 'off') return ''
  return list(
    'Wires solved',
    `radius ${formatLength(wireRadius(coupling, settings))}`,
    `${number(sourceOhms)} Ω sources`,
    parasites.length > 0 && counted(parasites.length, 'parasite'),
  )
}

/** A design's inputs in words, in the document's order. What is not in use is left out. */
export function inputFacts(design: Design, elements: NamedElementDesign[], report: BeamReport): Fact[] {
  const { settings, geometry, beam, hardware } = design
  return [
    ...settingFacts(settings),
    ...elements.map(elementFact),
    ...geometry.steps.filter(({ enabled }) => enabled).map((step) => stepFact(step, settings)),
    ...beamFacts(beam),
    { label: 'Hardware', value: summariseHardware(hardware, report) },
    { label: 'Coupling', value: couplingText(design) },
  ].filter(({ value }) => value !== '')
}
