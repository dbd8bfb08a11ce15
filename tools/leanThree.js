/** The pieces of GLSL that the renderer itself, our shaders and drei's lines include. */
const KEPT =
  /^(common|begin_vertex|project_vertex|(clipping_planes|colorspace|fog|logdepthbuf|premultiplied_alpha|tonemapping)_\w+)$/
const TABLE = /^const ShaderChunk = \{[^}]*\};/m

/**
 * The 3D view has shaders of its own, but three's renderer brings those of every built-in material, which no bundler
 * can drop. Using one of those materials then fails with a message that points here.
 */
export function leanThree() {
  return {
    name: 'lean-three',
    apply: 'build',
    transform: {
      filter: { id: /three\.module\.js$/ },
      handler(code) {
        if (!TABLE.test(code)) this.error('three no longer has the ShaderChunk table that tools/leanThree.js trims.')
        const trim = (entry, name) => (KEPT.test(name) ? entry : `${name}: '#error left out by tools/leanThree.js'`)
        return { code: code.replace(TABLE, (table) => table.replace(/(\w+): [\w$]+/g, trim)), map: null }
      },
    },
  }
}
