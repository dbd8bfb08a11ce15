// Follows every edit: resolves the design, sums its field and makes what the page draws.
import { expose } from 'comlink'
import { withoutCoupling } from '../design/coupling/output'
import type { Design } from '../design/document'
import { runStages, withDrivenTaper, type Resolved } from '../design/pipeline'
import { layoutOf, patternResults, type Layout, type PatternResults } from '../design/results'
import type { Quality, Solved } from '../design/stages'
import { createReceiver, createSender, type Delta } from './delta'
import { createAnalyser, type Analysed } from './pool/analyser'
import { browserThreads } from './pool/browserThreads'
import { report, reporting } from './reporting'

const receiveDesign = createReceiver<Design>()
const sendLayout = createSender<Layout>()
const sendPattern = createSender<PatternResults>()
const analyser = createAnalyser(browserThreads())

let current: Omit<Solved, 'field' | 'analysis'>
let analysed: { resolved: Resolved; result: Analysed } | undefined
let spentMs = 0
let running = new AbortController()

const api = {
  ...reporting,

  async layout(delta: Delta, quality: Quality): Promise<Delta> {
    const startedAt = performance.now()
    const design = receiveDesign(delta)
    running = new AbortController()
    const couple =
      design.coupling.method === 'off' ? withoutCoupling : (await import('../design/coupling/resolve')).resolveCoupling
    current = { design, couple, resolved: runStages(design, couple, { quality, report }), quality }
    spentMs = performance.now() - startedAt
    return sendLayout(layoutOf(current.resolved))
  },

  /** The pattern of the design that `layout` was last given, and the time that the two took. */
  async pattern(): Promise<{ delta: Delta; computeMs: number }> {
    const startedAt = performance.now()
    const { resolved, quality } = current
    if (analysed?.resolved !== resolved) {
      const result = await analyser.analyse(resolved.radiators, resolved.conditions, {
        towards: resolved.towards,
        quality,
        signal: running.signal,
        onProgress: (share) => report('Summing the field', share),
      })
      analysed = { resolved, result: { ...result, analysis: withDrivenTaper(result.analysis, resolved) } }
    }
    const delta = sendPattern(patternResults({ ...current, ...analysed.result }))
    return { delta, computeMs: spentMs + performance.now() - startedAt }
  },

  abandon(): void {
    running.abort()
  },
}

export type DesignWorkerApi = typeof api

expose(api)
