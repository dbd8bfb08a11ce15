import { scaleBeam } from './beam/schema'
import { scaleCoupling } from './coupling/schema'
import type { Design } from './document'
import { scaleElementDesigns } from './elements/schema'
import { scaleGeometry } from './geometry/edits'
import { scaleNearField } from './nearField/schema'
import { designWavelength, type Settings } from './settings'

/** Changes a draft's design frequency or wave speed. Lengths follow the wavelength, if the design says so. */
export function retune(draft: Design, change: Partial<Pick<Settings, 'designFrequencyHz' | 'velocity'>>): void {
  const { settings } = draft
  const before = { wavelength: designWavelength(settings), frequencyHz: settings.designFrequencyHz }
  Object.assign(settings, change)
  if (!settings.rescaleHardware) return
  if (settings.analysisFrequencyHz !== null) {
    settings.analysisFrequencyHz *= settings.designFrequencyHz / before.frequencyHz
  }
  const factor = designWavelength(settings) / before.wavelength
  if (factor === 1) return
  if (settings.rangeM !== null) settings.rangeM *= factor
  scaleElementDesigns(draft.elements, factor)
  scaleGeometry(draft.geometry, factor)
  scaleBeam(draft.beam, factor)
  scaleCoupling(draft.coupling, factor)
  scaleNearField(draft.views.nearField, factor)
}
