/** Compiles a kernel, given as `import … from './assembly/x.ts?wasm'` gives it. */
export function compileKernel(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)))
}
