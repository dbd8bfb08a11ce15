import { tuned, type Example } from './example'

function sonarLine(): Example {
  const { λ, settings, elements } = tuned('piston', 100e3, { velocity: 1500 })
  return {
    summary: '32 pistons in water at 100 kHz, making a steered fan',
    design: {
      name: 'Sonar line',
      settings: { ...settings, sound: true, lengthUnit: 'mm' },
      elements,
      geometry: { steps: [{ id: 'line', kind: 'line', count: 32, spacingM: λ / 2 }] },
      beam: { steering: { enabled: true, thetaDeg: 15 }, taper: { type: 'hamming' } },
      views: { cuts: { rangeDb: 60 } },
    },
  }
}

function ultrasoundProbe(): Example {
  const { λ, settings, elements } = tuned('piston', 3e6, { velocity: 1540 })
  const focusM = 0.02
  return {
    summary: 'A 3 MHz matrix probe, focused 20 mm into tissue',
    design: {
      name: 'Ultrasound probe',
      settings: { ...settings, sound: true, lengthUnit: 'mm', rangeM: focusM },
      elements,
      geometry: { steps: [{ id: 'grid', kind: 'grid', columns: 32, rows: 8, spacingXM: 0.6 * λ, spacingYM: 0.6 * λ }] },
      beam: { steering: { enabled: true, thetaDeg: 10, focusM } },
      views: { nearField: { shown: true } },
    },
  }
}

export const SOUND_EXAMPLES = [sonarLine(), ultrasoundProbe()]
