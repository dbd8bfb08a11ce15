// The one instance of the WebAssembly kernel on this thread, and the handing out of its memory.
import { compileKernel } from '../../wasm'
import base64 from './assembly/kernel.ts?wasm'
import { FREE } from './assembly/layout'

/** See the assembly folder. An `Address` is in bytes. */
interface Kernel {
  memory: WebAssembly.Memory
  narrowAxes(directions: number): void
  addNarrow(sources: Address, count: number, directions: number): void
  addWide(sources: Address, count: number, directions: number, range: number): void
  addCentred(x: number, y: number, z: number, directions: number): void
  spread(sources: Address, count: number, grid: Address, columns: number, rows: number): void
  interpolate(grid: Address, columns: number, rows: number, ...axesAndDirections: number[]): void
  transformColumns(
    from: Address,
    rows: number,
    columns: number,
    size: number,
    kept: number,
    scale: Address,
    to: Address,
    work: Address,
  ): void
  useTable(
    real: Address,
    imaginary: Address,
    rows: number,
    quadrant: number,
    kind: number,
    halfSpace: boolean,
    hand: number,
  ): void
  addTabulated(sources: Address, count: number, directions: number, range: number, mostFactor: number): number
}

export type Address = number
type Numbers = Float32Array | Float64Array

const PAGE = 65_536
const CACHE_LINE = 64
/** What earlier sums have left in memory is dropped once there is this much of it. */
const MOST_STALE_BYTES = 32e6

let instance: Kernel | undefined
let view = new Float64Array(0)
let top = FREE
let addresses = new WeakMap<Numbers, Address>()
let user: object | undefined

export function kernel(): Kernel {
  if (!instance) {
    instance = new WebAssembly.Instance(compileKernel(base64)).exports as unknown as Kernel
    reach(FREE)
  }
  return instance
}

function reach(end: Address): void {
  const { memory } = kernel()
  if (end <= view.byteLength) return
  memory.grow(Math.max(0, Math.ceil((end - memory.buffer.byteLength) / PAGE)) + 1)
  view = new Float64Array(memory.buffer)
}

/** The whole memory. The view dies when memory grows, which `resident` and `scratch` may make it do. */
export function heap(): Float64Array {
  kernel()
  return view
}

/** Says who is about to use the kernel. Only a change of user can void the addresses that `resident` has given. */
export function claimKernel(claimant: object): void {
  if (claimant !== user && top > MOST_STALE_BYTES) {
    top = FREE
    addresses = new WeakMap()
  }
  user = claimant
}

const aligned = (address: Address): Address => CACHE_LINE * Math.ceil(address / CACHE_LINE)

/** Areas of the given sizes in bytes, with anything in them, that last until the next `scratch` or `resident`. */
export function scratch(...sizes: number[]): Address[] {
  let end = top
  const areas = sizes.map((size) => {
    const start = aligned(end)
    end = start + size
    return start
  })
  reach(end)
  return areas
}

/** Where a copy of `numbers` lies in the kernel's memory. They must not change afterwards. */
export function resident(numbers: Numbers): Address {
  const known = addresses.get(numbers)
  if (known !== undefined) return known
  const [address] = scratch(numbers.byteLength)
  new Uint8Array(view.buffer).set(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength), address)
  top = address + numbers.byteLength
  addresses.set(numbers, address)
  return address
}
