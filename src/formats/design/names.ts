export const DESIGN_EXTENSION = 'beamwright.json'

/** What the fragment of a share link starts with. */
export const LINK_PREFIX = '#design='
