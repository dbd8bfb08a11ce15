import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'
import { assemblyScript } from './tools/assemblyscript.js'

export default defineConfig({
  // Relative URLs let the site run from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), assemblyScript()],
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
  },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
})
