export const METRES_PER = { m: 1, mm: 1e-3, cm: 1e-2, µm: 1e-6, km: 1e3, in: 0.0254, ft: 0.3048, mil: 2.54e-5 }

const LENGTH_UNITS = ['m', 'mm', 'cm', 'µm', 'km', 'in', 'ft', 'mil', 'λ'] as const
const LEVEL_UNITS = ['dB', 'linear', 'power', 'dB of loss'] as const
const ANGLE_UNITS = ['deg', 'rad'] as const
const PHASE_UNITS = [...ANGLE_UNITS, 'deg of delay', 'rad of delay'] as const

export type Unit = (typeof LENGTH_UNITS | typeof LEVEL_UNITS | typeof PHASE_UNITS)[number]
export type Role =
  | 'x'
  | 'y'
  | 'z'
  | 'amplitude'
  | 'phase'
  | 're'
  | 'im'
  | 'rx'
  | 'ry'
  | 'rz'
  | 'type'
  | 'on'
  | 'index'
  | 'none'

/** What a column can stand for, and the units that it may then have. */
export const ROLES: Record<Role, { label: string; units: readonly Unit[] }> = {
  none: { label: 'Not used', units: [] },
  x: { label: 'x', units: LENGTH_UNITS },
  y: { label: 'y', units: LENGTH_UNITS },
  z: { label: 'z', units: LENGTH_UNITS },
  amplitude: { label: 'Amplitude', units: LEVEL_UNITS },
  phase: { label: 'Phase', units: PHASE_UNITS },
  re: { label: 'Real part', units: [] },
  im: { label: 'Imaginary part', units: [] },
  rx: { label: 'Turn about x', units: ANGLE_UNITS },
  ry: { label: 'Turn about y', units: ANGLE_UNITS },
  rz: { label: 'Turn about z', units: ANGLE_UNITS },
  type: { label: 'Type', units: [] },
  on: { label: 'On or off', units: [] },
  index: { label: 'Number', units: [] },
}

export const AXES = ['x', 'y', 'z'] as const
export const isAxis = (role: Role): boolean => role === 'x' || role === 'y' || role === 'z'

/** What a column is read as. */
export interface ColumnChoice {
  role: Role
  unit?: Unit
}
