import fc from 'fast-check'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { createDesign } from '../../design/document'
import { STARTER } from '../../design/examples/starter'
import { solve } from '../../design/solve'
import { InputError } from '../../engine/errors'
import { looksLikeDesign, readDesign, writeDesign } from './file'
import { readLink, writeLink } from './link'
import { LINK_PREFIX } from './names'

const design = createDesign({
  ...STARTER.design,
  name: '<b>=1+1 “λ” 天线',
  geometry: {
    steps: [
      { id: 'grid', kind: 'grid', columns: 2, rows: 2, spacingXM: 0.06, spacingYM: 0.06 },
      { id: 'rows', kind: 'table', positionM: Float64Array.of(0.1, 1 / 3, -0, Math.PI / 10, 1e-300, 0) },
    ],
  },
})
const text = writeDesign(design)
const changed = (fields) => JSON.stringify({ ...JSON.parse(text), ...fields })

/** Damage may leave another valid design, but nothing worse than that or a clear refusal. */
function expectFiguresOrRefusal(open) {
  try {
    const { figures } = solve(open(), { quality: 'draft' }).analysis
    expect(Object.values(figures).filter(Number.isNaN)).toEqual([])
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    expect(error.message).not.toMatch(/NaN|\[object/)
  }
}

describe('a design file', () => {
  test('reads back whole', () => {
    expect(looksLikeDesign(text)).toBe(true)
    expect(readDesign(text)).toStrictEqual(design)
  })

  test.each([
    ['  ', 'The file is empty.'],
    [text.slice(0, 300), 'ends too soon'],
    [text.replace('"version": 1,', '"version": 1,,'), 'not valid JSON at line 3'],
    [text.replace('"version": 1', '"version": NaN'), 'not valid JSON at line 3'],
    ['{"name": "a package"}', 'not a Beamwright design'],
    [changed({ version: 99 }), 'newer Beamwright (format 99'],
    [changed({ elements: undefined }), 'at elements: this is missing.'],
    [changed({ version: '1' }), 'format version'],
    [changed({ settings: { designFrequencyHz: -1 } }), 'at settings.designFrequencyHz'],
    [text.replace('"columns": 2', '"columns": "two"'), 'at geometry.steps[0].columns'],
    [text.replace(/"\$float64": "..../, '"$float64": "'), 'the numbers in "positionM"'],
  ])('is refused with the cause and the place: %#', (damaged, message) => {
    expect(() => readDesign(damaged)).toThrow(message)
  })

  test('with any stretch cut out or overwritten gives figures or a clear refusal', () => {
    const junk = fc.constantFrom('', '0', '-', '"', '}', 'null', '1e999', 'A')
    const damage = fc.property(fc.nat(text.length), fc.nat(12), junk, (at, length, insert) =>
      expectFiguresOrRefusal(() => readDesign(text.slice(0, at) + insert + text.slice(at + length))),
    )
    fc.assert(damage, { seed: 6, numRuns: 300 })
  })

  test('with any value replaced gives figures or a clear refusal', () => {
    const values = [...text.matchAll(/(?<=": )(-?\d[^,\n]*|true|false|null)/g)]
    const odd = fc.constantFrom('0', '-1', '1e-320', '1e300', '-1e300', 'null', 'true', '"x"', '[]', '{}')
    const damage = fc.property(fc.constantFrom(...values), odd, ({ index, 0: old }, value) =>
      expectFiguresOrRefusal(() => readDesign(text.slice(0, index) + value + text.slice(index + old.length))),
    )
    fc.assert(damage, { seed: 7, numRuns: 400 })
  })
})

describe('a share link', () => {
  test('reads back whole, also when a mail program has folded it', async () => {
    const link = await writeLink(design)
    expect(link).toMatch(/^#design=[\w-]+$/)
    expect(await readLink(link)).toStrictEqual(design)
    expect(await readLink(link.replace(/.{60}/g, '$&%0A'))).toStrictEqual(design)
  })

  test('with a letter changed or its end cut off never opens as another design', async () => {
    const link = await writeLink(design)
    const place = fc.integer({ min: LINK_PREFIX.length, max: link.length - 1 })
    const damage = fc.asyncProperty(place, fc.constantFrom('A', '_', '%', null), async (at, letter) => {
      const damaged = letter === null ? link.slice(0, at) : link.slice(0, at) + letter + link.slice(at + 1)
      const outcome = await readLink(damaged).catch((error) => error)
      if (!(outcome instanceof InputError)) expect(outcome).toStrictEqual(design)
    })
    await fc.assert(damage, { seed: 8, numRuns: 200 })
  })

  test('that inflates past the limit is refused', async () => {
    const link = LINK_PREFIX + gzipSync(Buffer.alloc(30e6, ' ')).toString('base64url')
    await expect(readLink(link)).rejects.toThrow('more than 20 MB')
  })

  test('is not made for a design too large for one', async () => {
    const positionM = Float64Array.from({ length: 3 * 60_000 }, (_, n) => Math.sin(n))
    const large = createDesign({ ...design, geometry: { steps: [{ id: 'rows', kind: 'table', positionM }] } })
    await expect(writeLink(large)).rejects.toThrow('too large for a link')
  })
})
