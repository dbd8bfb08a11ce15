const WORKER = /new Worker\(\s*new URL\('([^']+)', import\.meta\.url\)/g

/**
 * Vite bundles each worker on its own, so the engine and the schemas would be downloaded once for the page and again
 * for every kind of worker. This makes workers entry points of the page's own build, where they share its chunks.
 */
export function sharedWorkers() {
  return {
    name: 'shared-workers',
    apply: (_, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
    enforce: 'pre',
    async transform(code, id) {
      if (id.includes('node_modules') || !code.includes('new Worker(')) return null
      for (const [call, path] of code.matchAll(WORKER)) {
        const entry = await this.resolve(path, id)
        const reference = this.emitFile({ type: 'chunk', id: entry.id })
        code = code.replace(call, `new Worker(import.meta.ROLLUP_FILE_URL_${reference}`)
      }
      return { code, map: null }
    },
  }
}
