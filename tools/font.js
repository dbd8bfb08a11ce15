import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

const SOURCE = 'node_modules/inter-ui/variable/InterVariable.woff2'
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, n) => 32 + n))
/** Any other letter comes from the system's font. */
const LETTERS = `${ASCII}àäçèéñöüßαβεθλµπρτφΓΔΣΩ°²³ⁿ₀₁₂−×±·√∞≈≤≥→‘’“”…–—`
const OPTIONS = {
  targetFormat: 'woff2',
  noHinting: true,
  // Kerning would cost 3 kB of the first load.
  keepFeatures: ['tnum'],
  variationAxes: { opsz: 14, wght: { min: 400, max: 650 } },
}

/** `url('inter.woff2')` in a style sheet is Inter, cut down to the letters and weights that the interface uses. */
export function interfaceFont() {
  const key = createHash('sha256')
    .update(JSON.stringify([LETTERS, OPTIONS]))
    .digest('hex')
    .slice(0, 12)
  const file = resolve(`.cache/font/${key}/inter.woff2`)
  return {
    name: 'interface-font',
    apply: (_, { mode, isSsrBuild }) => mode !== 'test' && !isSsrBuild,
    config: () => ({ resolve: { alias: { 'inter.woff2': file } } }),
    async buildStart() {
      if (existsSync(file)) return
      const { default: subsetFont } = await import('subset-font')
      const subset = await subsetFont(readFileSync(SOURCE), LETTERS, OPTIONS)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, subset)
    },
    generateBundle() {
      const source = readFileSync('node_modules/inter-ui/LICENSE.txt')
      this.emitFile({ type: 'asset', fileName: 'inter-licence.txt', source })
    },
  }
}
