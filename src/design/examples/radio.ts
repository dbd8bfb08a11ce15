import { tuned, type Example } from './example'

function fiveGPanel(): Example {
  const { λ, ...hardware } = tuned('sector', 28e9)
  return {
    summary: '16 × 8 elements of 3GPP TR 38.901 at 28 GHz, with 5-bit phases',
    design: {
      name: '5G panel',
      ...hardware,
      geometry: { steps: [{ id: 'grid', kind: 'grid', columns: 8, rows: 16, spacingXM: 0.6 * λ, spacingYM: λ / 2 }] },
      beam: { steering: { enabled: true, thetaDeg: 25, phiDeg: 90 }, taper: { type: 'taylor', sidelobeDb: 20 } },
      hardware: { phaseBits: 5 },
    },
  }
}

function satelliteTerminal(): Example {
  const { λ, ...hardware } = tuned('dipoleg', 1.6e9, { sizes: { length: 0.085 } })
  return {
    summary: 'Crossed dipoles on a hexagon, right-hand circular at 1.6 GHz',
    design: {
      name: 'Satellite terminal',
      ...hardware,
      geometry: {
        steps: [
          { id: 'hexagon', kind: 'hexagonal', rings: 3, spacingM: 0.6 * λ },
          { id: 'pairs', kind: 'circularPairs' },
        ],
      },
      beam: { steering: { enabled: true, thetaDeg: 20 } },
      views: { cuts: { list: [{ sweep: 'theta' }], quantity: 'rhcp', withOrthogonal: true } },
    },
  }
}

function conformalCylinder(): Example {
  const { λ, ...hardware } = tuned('patchr', 5.8e9)
  return {
    summary: 'Patches round a mast; those that face the beam are switched on',
    design: {
      name: 'Conformal cylinder',
      ...hardware,
      geometry: {
        steps: [{ id: 'mast', kind: 'cylinder', perRing: 24, rings: 6, spacingM: 0.55 * λ, ringSpacingM: 0.6 * λ }],
      },
      beam: { steering: { enabled: true, thetaDeg: 90, phiDeg: 120, sectorDeg: 65 } },
    },
  }
}

function sectorBeam(): Example {
  const { λ, ...hardware } = tuned('patchr', 3.5e9)
  const corners = [
    [-90, -50],
    [-30, -50],
    [-30, 0],
    [30, 0],
    [30, -50],
    [90, -50],
  ]
  return {
    summary: 'A 60° sector, by Fourier synthesis with a Hamming window',
    view: 'shaping',
    design: {
      name: 'Sector beam',
      ...hardware,
      geometry: { steps: [{ id: 'grid', kind: 'grid', columns: 16, rows: 4, spacingXM: λ / 2, spacingYM: 0.6 * λ }] },
      beam: {
        shape: 'profile',
        taper: { type: 'hamming', along: 'x' },
        profile: { points: corners.map(([angleDeg, levelDb]) => ({ angleDeg, levelDb })) },
      },
      views: { cuts: { list: [{ sweep: 'theta', atDeg: 0 }] } },
    },
  }
}

function dishInterferometer(): Example {
  const { settings, elements } = tuned('dish', 1.42e9, { sizes: { diameter: 2 } })
  return {
    summary: 'Seven 2 m dishes in a Y, on the hydrogen line',
    design: {
      name: 'Dish interferometer',
      settings: { ...settings, lengthUnit: 'm' },
      elements,
      geometry: {
        steps: [
          { id: 'arm', kind: 'line', count: 2, spacingM: 3.2 },
          { id: 'out', kind: 'move', xM: 3.9 },
          { id: 'arms', kind: 'rotateCopy', angleDeg: 120, copies: 2 },
          // The copies turned their feeds with them, so these turn them back.
          { id: 'second', kind: 'rotate', target: { kind: 'range', first: 3, last: 4 }, about: 'each', angleDeg: -120 },
          { id: 'third', kind: 'rotate', target: { kind: 'range', first: 5, last: 6 }, about: 'each', angleDeg: 120 },
          { id: 'hub', kind: 'single' },
        ],
      },
      views: { cuts: { list: [0, 90].map((atDeg) => ({ sweep: 'theta', atDeg, fromDeg: -20, toDeg: 20 })) } },
    },
  }
}

function domeArray(): Example {
  const { λ, ...hardware } = tuned('patchc', 2.2e9)
  return {
    summary: '160 circular patches that see the whole sky',
    design: {
      name: 'Tracking dome',
      ...hardware,
      geometry: { steps: [{ id: 'dome', kind: 'dome', count: 160, radiusM: 2.9 * λ }] },
      beam: { steering: { enabled: true, thetaDeg: 40, phiDeg: 135, sectorDeg: 65 } },
    },
  }
}

function radarFace(): Example {
  const { λ, ...hardware } = tuned('cosn', 9.5e9)
  return {
    summary: 'About 4,000 elements at 9.5 GHz, with a Taylor taper',
    design: {
      name: 'Radar face',
      ...hardware,
      geometry: { steps: [{ id: 'face', kind: 'disc', diameterM: 38 * λ, spacingM: 0.57 * λ, lattice: 'triangular' }] },
      beam: {
        steering: { enabled: true, thetaDeg: 25, phiDeg: 120 },
        taper: { type: 'taylor', along: 'radius', sidelobeDb: 25 },
      },
      views: { cuts: { rangeDb: 60 } },
    },
  }
}

export const RADIO_EXAMPLES = [
  fiveGPanel(),
  satelliteTerminal(),
  conformalCylinder(),
  sectorBeam(),
  dishInterferometer(),
  domeArray(),
  radarFace(),
]
