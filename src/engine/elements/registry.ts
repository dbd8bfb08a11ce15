import { apcirc } from './apcirc'
import { aprect } from './aprect'
import { cosn } from './cosn'
import type { ElementDefinition } from './definition'
import { dipole } from './dipole'
import { dipoleg } from './dipoleg'
import { dish } from './dish'
import { helix } from './helix'
import { interp } from './interp'
import { iso } from './iso'
import { patchc } from './patchc'
import { patchr } from './patchr'
import { piston } from './piston'
import { sector } from './sector'
import type { ElementTypeName } from './types'
import { user1 } from './user1'
import { wgc } from './wgc'
import { wgr } from './wgr'

/** Every element type, in the order that menus list them. Forms, validation and script variables come from here. */
export const ELEMENT_TYPES: Record<ElementTypeName, ElementDefinition> = {
  iso,
  patchr,
  patchc,
  dipole,
  dipoleg,
  helix,
  aprect,
  apcirc,
  wgr,
  wgc,
  dish,
  cosn,
  sector,
  piston,
  user1,
  interp,
}

export const ELEMENT_TYPE_NAMES = Object.keys(ELEMENT_TYPES) as ElementTypeName[]
