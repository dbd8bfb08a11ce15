import type { Figure } from '../../design/figures'
import { InputError } from '../../engine/errors'
import { blankPlot, erase, isBlank, type Curve, type Plot, type Text } from './plot'
import { toFigure } from './toFigure'

export interface ScriptFigure {
  /** The figure's number, with a letter for each subplot: `2`, `20a`. */
  id: string
  /** A few words for a tab. */
  name: string
  figure: Figure
}

/** What MATLAB calls a figure. */
export interface Window {
  number: number
  /** As the script named it. */
  name: string
  /** What the toolbox drew in it. */
  content?: string
  /** By the arguments of `subplot`. */
  plots: Map<string, Plot>
  current: Plot
}

/** What a handle other than a figure's number stands for. */
export type Drawn =
  | { kind: 'plot'; plot: Plot }
  | { kind: 'curve'; plot: Plot; curve: Curve }
  | { kind: 'text'; plot: Plot; text: Text }
  | { kind: 'other' }

const WHOLE_WINDOW = '1,1,1'
const MAX_PLOTS = 500
/** Keeps handles from being taken for figure numbers, as their fractions do in MATLAB. */
const HANDLE_FRACTION = 1 / 8192

/** The figures that a script has open, and which is current. */
export class Board {
  /** From the least to the most recently current. */
  private readonly windows = new Map<number, Window>()
  private readonly drawn: Drawn[] = []
  private readonly plotHandles = new WeakMap<Plot, number>()

  /** Makes a figure current, opening it if need be. Without a number, it opens the lowest free one. */
  open(number = this.freeNumber()): Window {
    const window = this.windows.get(number) ?? this.clear({ number, name: '', plots: new Map(), current: blankPlot() })
    this.windows.delete(number)
    this.windows.set(number, window)
    this.checkSize()
    return window
  }

  private freeNumber(): number {
    let number = 1
    while (this.windows.has(number)) number++
    return number
  }

  private checkSize(): void {
    const count = [...this.windows.values()].reduce((sum, { plots }) => sum + plots.size, 0)
    if (count > MAX_PLOTS) throw new InputError(`A script may have ${MAX_PLOTS} plots open at most.`)
  }

  find(number: number): Window | undefined {
    return this.windows.get(number)
  }

  get numbers(): number[] {
    return [...this.windows.keys()]
  }

  get window(): Window {
    return [...this.windows.values()].at(-1) ?? this.open()
  }

  get plot(): Plot {
    return this.window.current
  }

  clear(window: Window): Window {
    window.content = undefined
    window.current = blankPlot()
    window.plots = new Map([[WHOLE_WINDOW, window.current]])
    return window
  }

  close(number: number): void {
    this.windows.delete(number)
  }

  subplot(key: string): Plot {
    const { window } = this
    if (key === WHOLE_WINDOW) return this.clear(window).current
    window.plots.delete(WHOLE_WINDOW)
    window.current = window.plots.get(key) ?? blankPlot()
    window.plots.set(key, window.current)
    this.checkSize()
    return window.current
  }

  /** Makes a plot current, with its figure. */
  select(plot: Plot): void {
    const window = [...this.windows.values()].find(({ plots }) => [...plots.values()].includes(plot))
    if (window) this.open(window.number).current = plot
  }

  /** The current plot, emptied unless `hold` is on. */
  nextPlot(): Plot {
    const { plot } = this
    return plot.hold ? plot : erase(plot)
  }

  /** Clears a figure for one of the toolbox's plots, which leave `hold` on. */
  start(number: number, content: string, settings: Partial<Plot>): Plot {
    const window = this.clear(this.open(number))
    window.content = content
    return Object.assign(window.current, { hold: true }, settings)
  }

  handleOf(drawn: Drawn): number {
    const known = drawn.kind === 'plot' ? this.plotHandles.get(drawn.plot) : undefined
    const handle = known ?? this.drawn.push(drawn) + HANDLE_FRACTION
    if (drawn.kind === 'plot') this.plotHandles.set(drawn.plot, handle)
    return handle
  }

  drawnBy(handle: number | undefined): Drawn | undefined {
    return handle === undefined ? undefined : this.drawn[handle - HANDLE_FRACTION - 1]
  }

  figures(): ScriptFigure[] {
    const windows = [...this.windows.values()].sort((a, b) => a.number - b.number)
    return windows.flatMap(({ number, name: given, content = '', plots }) => {
      const name = given || content
      const shown = [...plots.values()].filter((plot) => !isBlank(plot))
      return shown.map((plot, index) => {
        const id =
          shown.length === 1 ? `${number}` : `${number}${index < 26 ? (index + 10).toString(36) : `-${index + 1}`}`
        const figure = toFigure(plot, name || `Figure ${id}`)
        return { id, name: shown.length === 1 ? name || plot.title : plot.title || name, figure }
      })
    })
  }
}
