// Comlink ships types for the adapter's path without an extension only, which Node cannot import.
declare module 'comlink/dist/esm/node-adapter.mjs' {
  export { default } from 'comlink/dist/esm/node-adapter'
}
