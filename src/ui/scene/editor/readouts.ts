import { designWavelength } from '../../../design/settings'
import { fixed } from '../../../design/wording'
import { currentDesign } from '../../../store/design'
import { lengthUnits } from '../../kit/quantity'

/** In the design's unit, to about a thousandth of a wavelength. */
export function lengthsText(metres: number[]): string {
  const { settings } = currentDesign()
  const wavelength = designWavelength(settings)
  const { unit, factor } = lengthUnits(settings.lengthUnit, wavelength)
  const decimals = Math.min(12, Math.max(0, 3 - Math.round(Math.log10(wavelength / factor))))
  return `${metres.map((length) => fixed(length / factor, decimals)).join(', ')} ${unit}`
}
