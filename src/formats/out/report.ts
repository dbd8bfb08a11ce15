import type { Chart } from '../../design/charts'
import { clamp } from '../../engine/units'
import { escapeMarkup } from '../figure/drawing/shapes'
import { chartToSvg } from '../figure/svg'

export interface Fact {
  label: string
  value: string
}

export interface DesignReport {
  title: string
  subtitle: string
  inputs: Fact[]
  figures: Fact[]
  /** Warnings and assumptions. */
  notes: string[]
  /** The 3D view as a `data:` URL, where there is WebGL to draw it. */
  picture?: string
  charts: Chart[]
}

/** More than this would not fit on one page. */
const MOST_FACTS = 24
const MOST_NOTES = 4
const LONGEST_TEXT = 220
/** The printed page has room for this many lines of facts and notes at full size, of so many characters. */
const ROOM = { lines: 17, factCharacters: 42, noteCharacters: 110 }
const SMALLEST_FIT = 0.5
const CHART_SIZE = { width: 560, height: 480 }

const STYLE = `
@page { margin: 12mm }
* { box-sizing: border-box; margin: 0 }
body { max-width: 190mm; margin: 0 auto; color: #1a2230; background: #fff; font: 9pt/1.35 system-ui, sans-serif }
@media screen { body { max-width: 900px; padding: 24px; font-size: 10.5pt } }
header { padding-bottom: .6em; border-bottom: 2px solid #1f5fd6 }
h1 { font-size: 1.9em; line-height: 1.2 }
h1, dd, li { overflow-wrap: anywhere }
h2 { margin: 1em 0 .3em; font-size: 1.15em }
header p, dt, footer { color: #566174 }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 2em; break-inside: avoid }
.facts { grid-template-columns: 3fr 2fr }
.facts section + section dl div { grid-template-columns: 10.5em 1fr }
dl div { display: grid; grid-template-columns: 9em 1fr; gap: .6em; padding: .15em 0; border-top: 1px solid #dfe3ea }
dd { font-variant-numeric: tabular-nums }
ul { padding-left: 1.2em }
img { display: block; width: 100%; height: 420px; margin-top: 1em; object-fit: contain }
svg { display: block; width: 100%; height: auto }
footer { padding-top: .4em; border-top: 1px solid #dfe3ea; font-size: .85em }
@media print {
  html, body { height: 100% }
  section { font-size: calc(1em * var(--fit)) }
  body { display: flex; flex-direction: column }
  img { flex: 1 1 0; height: 0; min-height: 30mm; max-height: 115mm }
}`

const text = (value: string): string =>
  escapeMarkup(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value)

const withUnitsKept = (value: string): string => value.replace(/(?<=\d) (?=[a-zA-ZλΩ%]{1,3}(,|$| ×))/g, '\u00a0')

function factList(heading: string, facts: Fact[]): string {
  const shown =
    facts.length > MOST_FACTS
      ? [...facts.slice(0, MOST_FACTS - 1), { label: '…', value: `and ${facts.length - MOST_FACTS + 1} more` }]
      : facts
  const rows = shown.map(
    ({ label, value }) => `<div><dt>${text(label)}</dt><dd>${text(withUnitsKept(value))}</dd></div>`,
  )
  return `<section><h2>${heading}</h2><dl>\n${rows.join('\n')}\n</dl></section>`
}

/** One page that holds everything it shows, and runs nothing. */
export function writeReport({ title, subtitle, inputs, figures, notes, picture, charts }: DesignReport): string {
  const shownNotes =
    notes.length > MOST_NOTES ? [...notes.slice(0, MOST_NOTES), `And ${notes.length - MOST_NOTES} more.`] : notes
  const linesOf = (texts: string[], characters: number): number =>
    texts.reduce((sum, { length }) => sum + Math.ceil(Math.min(length, LONGEST_TEXT) / characters), 0)
  const heightOf = (facts: Fact[]): number =>
    linesOf(
      facts.slice(0, MOST_FACTS).map(({ value }) => value),
      ROOM.factCharacters,
    )
  const lines = Math.max(heightOf(inputs), heightOf(figures)) + linesOf(shownNotes, ROOM.noteCharacters)
  // Smaller type has both shorter and fewer lines.
  const fit = clamp((ROOM.lines / lines) ** 0.6, SMALLEST_FIT, 1)
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${text(title)}</title>
<style>${STYLE}</style>
</head>
<body style="--fit: ${fit.toFixed(2)}">
<header><h1>${text(title)}</h1><p>${text(subtitle)}</p></header>
<div class="pair facts">${factList('Inputs', inputs)}${factList('Figures', figures)}</div>
${notes.length ? `<section><h2>Notes</h2><ul>${shownNotes.map((note) => `<li>${text(note)}</li>`).join('')}</ul></section>` : ''}
${picture ? `<img alt="The array and its pattern in 3D" src="${escapeMarkup(picture)}">` : ''}
<div class="pair">${charts.map((chart) => chartToSvg(chart, CHART_SIZE)).join('\n')}</div>
<footer>Made with Beamwright. θ is measured from +z, and φ from +x towards +y.</footer>
</body>
</html>
`
}
