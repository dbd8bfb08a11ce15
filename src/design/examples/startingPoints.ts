import { tuned, type Example } from './example'

function oneDipole(): Example {
  const { λ, ...hardware } = tuned('dipole', 1e9)
  return {
    summary: 'A half-wave dipole, with its 2.15 dBi ring',
    design: {
      name: 'One dipole',
      ...hardware,
      geometry: { steps: [{ id: 'line', kind: 'line', count: 1, spacingM: λ / 2, elementAngleDeg: 90 }] },
    },
  }
}

function chebyshevLine(): Example {
  const { λ, ...hardware } = tuned('iso', 1e9)
  return {
    summary: 'Sixteen isotropic elements, with every sidelobe at −30 dB',
    view: 'cuts',
    design: {
      name: 'Chebyshev line',
      ...hardware,
      geometry: { steps: [{ id: 'line', kind: 'line', count: 16, spacingM: λ / 2 }] },
      beam: { taper: { type: 'chebyshev', sidelobeDb: 30 }, steering: { enabled: true, thetaDeg: 20 } },
      views: { cuts: { list: [{ sweep: 'theta' }], normalise: 'first', rangeDb: 50 } },
    },
  }
}

export const STARTING_POINTS = [oneDipole(), chebyshevLine()]
