import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { assemblyScript } from './tools/assemblyscript.js'
import { interfaceFont } from './tools/font.js'
import { leanThree } from './tools/leanThree.js'
import { sharedWorkers } from './tools/sharedWorkers.js'

export default defineConfig({
  // Relative URLs let the site run from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), assemblyScript(), interfaceFont(), leanThree(), sharedWorkers()],
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    // Preloading needs a document, and workers load chunks too.
    modulePreload: false,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
    // The interpreter can ask for a hull library, which no script here reaches.
    rolldownOptions: { external: ['qhull-wasm'], checks: { pluginTimings: false } },
  },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
})
