// Each tab saves to a slot of its own, and holds a lock on it while it lives, so two tabs never overwrite each other.
// Opening another design moves the tab to a new slot, which keeps the one before in the list of recent designs.
import { createStore, delMany, get, promisifyRequest, type UseStore } from 'idb-keyval'
import { create } from 'zustand'
import type { Design } from '../design/document'
import { FORMAT_VERSION, openStored } from '../design/versions'
import { messageOf } from '../engine/errors'
import { currentDesign, startWith, useDesignStore, useGesture } from './design'
import { notify } from './messages'

const SLOTS_KEPT = 30
const TAB_KEY = 'beamwright-slot'
const ABOUT = 'about:'
const DESIGN = 'design:'
/** After a save, rest this many times as long as it held the page, so that a huge design doesn't slow editing. */
const REST_FACTOR = 20
/** A browser that doesn't answer within this time must not keep the page from starting. */
const STORAGE_PATIENCE_MS = 10_000

export interface Slot {
  id: string
  name: string
  savedAt: number
}

export const useAutosave = create<{ state: 'unchanged' | 'saving' | 'saved' | 'failed' }>(() => ({
  state: 'unchanged',
}))

let database: UseStore | undefined
let slot: { id: string; release(): void } | undefined
let saved: { design: Design; opening: number } | undefined
let saving = false

const store = (): UseStore => (database ??= createStore('beamwright', 'autosave'))

/** Takes a slot for this tab, unless another tab has it. Without locks there is no telling, so it is refused. */
function claim(id: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(false)
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock ? new Promise((release) => resolve(Boolean((slot = { id, release })))) : resolve(false)
    navigator.locks.request(`beamwright-${id}`, { ifAvailable: true }, hold).catch(() => resolve(false))
  })
}

function rememberSlot(id: string): void {
  sessionStorage.setItem(TAB_KEY, id)
}

/** The saved designs, newest first. */
export async function recentSlots(): Promise<Slot[]> {
  const range = IDBKeyRange.bound(ABOUT, `${ABOUT}\uffff`)
  const slots = await store()('readonly', (objects) => promisifyRequest<Slot[]>(objects.getAll(range)))
  return slots.toSorted((a, b) => b.savedAt - a.savedAt)
}

export async function readSlot(id: string): Promise<Design> {
  const stored = await get<{ version: unknown; design: unknown }>(DESIGN + id, store())
  if (!stored) throw new Error('It is no longer in this browser.')
  return openStored(stored.version, stored.design)
}

export const isOwnSlot = ({ id }: Slot): boolean => id === slot?.id

async function newSlot(): Promise<string> {
  slot?.release()
  const id = [Date.now(), ...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('')
  if (!(await claim(id))) slot = { id, release() {} }
  return id
}

async function dropOldSlots(): Promise<void> {
  const held = (await navigator.locks?.query())?.held?.map(({ name }) => name) ?? []
  const old = (await recentSlots()).slice(SLOTS_KEPT).filter(({ id }) => !held.includes(`beamwright-${id}`))
  await delMany(
    old.flatMap(({ id }) => [ABOUT + id, DESIGN + id]),
    store(),
  )
}

function reportFailure(error: unknown): void {
  if (useAutosave.getState().state !== 'failed') {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError'
    const cause = full ? 'the browser’s storage is full' : 'the browser blocks storage for this page'
    notify('error', `Autosave is not working: ${cause}. Use Save to keep your design as a file.`)
  }
  useAutosave.setState({ state: 'failed' })
}

/** Returns how long it held the page, in milliseconds. */
async function write(design: Design, opening: number): Promise<number> {
  const fresh = !slot || opening !== saved?.opening
  const id = fresh || !slot ? await newSlot() : slot.id
  const about: Slot = { id, name: design.name, savedAt: Date.now() }
  const heldMs = await store()('readwrite', async (objects) => {
    const startedAt = performance.now()
    objects.put({ version: FORMAT_VERSION, design }, DESIGN + id)
    objects.put(about, ABOUT + id)
    objects.transaction.commit()
    const elapsed = performance.now() - startedAt
    await promisifyRequest(objects.transaction)
    return elapsed
  })
  rememberSlot(id)
  if (fresh) await dropOldSlots()
  return heldMs
}

async function save(): Promise<void> {
  const { design, opening } = useDesignStore.getState()
  if (design === saved?.design) {
    if (!saving && useAutosave.getState().state === 'saving') useAutosave.setState({ state: 'saved' })
    return
  }
  if (useAutosave.getState().state !== 'failed') useAutosave.setState({ state: 'saving' })
  if (saving || useGesture.getState().dragging) return
  saving = true
  let heldMs = 0
  try {
    heldMs = await write(design, opening)
    useAutosave.setState({ state: currentDesign() === design ? 'saved' : 'saving' })
  } catch (error) {
    reportFailure(error)
  }
  saved = { design, opening }
  await new Promise((resolve) => setTimeout(resolve, heldMs * REST_FACTOR))
  saving = false
  await save()
}

/** This tab's own design after a reload; in a new tab, the one saved last. */
async function findLastWork(): Promise<{ id: string; design: Design } | undefined> {
  const [slots, own] = [await recentSlots(), sessionStorage.getItem(TAB_KEY)]
  const last = slots.find(({ id }) => id === own) ?? slots.at(0)
  if (!last) return
  try {
    return { id: last.id, design: await readSlot(last.id) }
  } catch (error) {
    notify('error', `The autosaved “${last.name}” was left as it is and not opened. ${messageOf(error)}`)
  }
}

/** Brings back the last work, and saves every edit from then on. */
export async function startAutosave(): Promise<void> {
  try {
    const silence = new Promise<never>((_, reject) => setTimeout(reject, STORAGE_PATIENCE_MS))
    const last = await Promise.race([findLastWork(), silence])
    if (last) {
      startWith(last.design)
      await claim(last.id)
      rememberSlot(last.id)
      useAutosave.setState({ state: 'saved' })
    }
  } catch (error) {
    reportFailure(error)
  }
  saved = useDesignStore.getState()
  useDesignStore.subscribe(() => void save())
  useGesture.subscribe(() => void save())
}
