import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SUFFIX = '?wasm'
const CACHE = '.cache/wasm'
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort=']

async function compile(entry, sources) {
  const hash = createHash('sha256').update(entry + FLAGS.join())
  for (const source of sources) hash.update(readFileSync(source))
  const output = join(CACHE, `${hash.digest('hex').slice(0, 20)}.wasm`)
  if (!existsSync(output)) {
    mkdirSync(CACHE, { recursive: true })
    const { default: asc } = await import('assemblyscript/asc')
    const partial = `${output}.${process.pid}.${Math.random().toString(36).slice(2)}.wasm`
    const { error, stderr } = await asc.main([entry, '--outFile', partial, ...FLAGS])
    if (error) throw new Error(`${error.message}\n${stderr.toString()}`)
    renameSync(partial, output)
  }
  return readFileSync(output)
}

/** `import base64 from './assembly/kernel.ts?wasm'` compiles that AssemblyScript file and gives the module's bytes. */
export function assemblyScript() {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null
      const entry = id.slice(0, -SUFFIX.length)
      const sources = readdirSync(dirname(entry)).map((name) => join(dirname(entry), name))
      for (const source of sources) this.addWatchFile(source)
      return `export default '${(await compile(entry, sources)).toString('base64')}'`
    },
  }
}
