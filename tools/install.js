// Installs the locked dependencies unless they are already in place.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const packagesOf = (file) => JSON.parse(readFileSync(file, 'utf8')).packages

function upToDate() {
  if (!existsSync('node_modules/.package-lock.json')) return false
  const installed = packagesOf('node_modules/.package-lock.json')
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  )
}

if (!upToDate()) {
  console.error('Installing dependencies…')
  // This also runs inside `npm pack` and `npm install -g`, whose settings it would inherit and whose output is theirs.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false --json=false'
  const { status } = spawnSync(`npm ci --prefix . ${flags}`, {
    stdio: ['ignore', process.stderr, process.stderr],
    shell: true,
  })
  process.exit(status ?? 1)
}
