/** An AssemblyScript file compiled to WebAssembly, in base64: see tools/assemblyscript.js. */
declare module '*?wasm' {
  const base64: string
  export default base64
}
