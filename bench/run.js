// `npm run bench` measures every row in bench/rows, and `npm run bench -- kernel dome` those whose names start so.
// A row's default export is an async function that returns one or more results: { work, measured, target?, met? }.
// Each row is bundled as the product is, and runs in a process of its own.
import { fork } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join, parse } from 'node:path'
import { build } from 'vite'

const ROWS = 'bench/rows'
const OUTPUT = '.cache/bench'

const asked = process.argv.slice(2)
const known = readdirSync(ROWS).map((file) => ({ name: parse(file).name, path: join(ROWS, file) }))
const unknown = asked.find((start) => !known.some(({ name }) => name.startsWith(start)))
if (unknown) {
  console.error(`No row is called "${unknown}". The rows are ${known.map(({ name }) => name).join(', ')}.`)
  process.exit(2)
}
const rows = known.filter(({ name }) => asked.length === 0 || asked.some((start) => name.startsWith(start)))

await build({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true, external: ['@playwright/test', 'vite'] },
  build: {
    ssr: true,
    outDir: OUTPUT,
    rolldownOptions: {
      input: {
        ...Object.fromEntries(rows.map(({ name, path }) => [name, path])),
        nodeThread: 'src/workers/pool/nodeThread.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
})

function measure(name) {
  return new Promise((resolve) => {
    let results = [{ work: name, measured: 'failed', met: false }]
    fork('bench/runRow.js', [join(OUTPUT, `${name}.js`)], { execArgv: ['--expose-gc'] })
      .on('message', (message) => (results = message))
      .on('close', () => resolve(results))
  })
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`)
console.log('| work | measured | target | met |\n| --- | --- | --- | --- |')
for (const { name } of rows) {
  for (const { work, measured, target = '', met } of await measure(name)) {
    console.log(`| ${work} | ${measured} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'NO'} |`)
    if (met === false) process.exitCode = 1
  }
}
