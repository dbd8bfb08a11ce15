import { defineConfig } from 'vite'
import { assemblyScript } from './assemblyscript.js'

/** Everything is bundled, so the package has no dependencies to install. */
export default defineConfig({
  plugins: [assemblyScript()],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      external: ['qhull-wasm'],
      checks: { pluginTimings: false },
      input: { cli: 'src/cli/main.ts', index: 'src/api/index.ts', nodeThread: 'src/workers/pool/nodeThread.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
})
