// Builds the static site (dist/app), the command and library (dist/node) and the library's types (dist/types).
// Name parts to build only those: `node tools/build.js app node`.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'

const PARTS = {
  app: () => build({ logLevel: 'warn' }),
  node: () => build({ logLevel: 'warn', configFile: 'tools/vite.node.js' }),
  types() {
    rmSync('dist/types', { recursive: true, force: true })
    execFileSync(process.execPath, ['node_modules/@typescript/native/bin/tsc', '-p', 'tools/tsconfig.types.json'], {
      stdio: 'inherit',
    })
    // Node's own module resolution wants the extensions that the source leaves out.
    for (const name of readdirSync('dist/types', { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
      const file = join('dist/types', name)
      writeFileSync(file, readFileSync(file, 'utf8').replace(/((?:from |import\()['"]\.[^'"]*)/g, '$1.js'))
    }
  },
}

const asked = process.argv.slice(2)
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[part]()
