// Designs as each format version saved them. They must open whole in every later release, so the files and what is
// expected of them never change. The directivities are the ones that the saving release showed.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { solve } from '../../design/solve'
import { FORMAT_VERSION } from '../../design/versions'
import { readDesign, writeDesign } from './file'
import { readLink } from './link'

const FOLDER = new URL('./fixtures/', import.meta.url)
const sample = (name) => readFileSync(new URL(name, FOLDER), 'utf8')

test('every format version has a sample', () => {
  const versions = new Set(readdirSync(FOLDER).map((name) => Number(/^version(\d+)/.exec(name)[1])))
  expect([...versions].sort((a, b) => a - b)).toEqual(Array.from({ length: FORMAT_VERSION }, (_, n) => n + 1))
})

test('a version 1 file keeps every value, and its edits land on the same elements', () => {
  const text = sample('version1-steps.beamwright.json')
  const design = readDesign(text)
  const { version: _version, ...saved } = JSON.parse(text)
  expect(JSON.parse(writeDesign(design))).toMatchObject(saved)

  const { resolved, analysis } = solve(design)
  const { count, position, amplitude, phase } = resolved.array
  expect(count).toBe(58)
  expect([...position.subarray(3, 6)]).toEqual([0, -0.25, 0.125])
  expect([amplitude[7], phase[7]]).toEqual([0.125, Math.PI / 2])
  expect([...amplitude.keys()].filter((n) => amplitude[n] === 0)).toEqual([12, 31, 40, 41])
  expect(Math.abs(analysis.figures.directivityDbi - 19.56)).toBeLessThan(0.02)
})

test('a version 1 link keeps its coupling and its parasites', async () => {
  const { resolved, analysis } = solve(await readLink(sample('version1-yagi.link.txt')))
  expect(resolved.coupling).toMatchObject({ pattern: 'coupled', ports: { elements: [1] } })
  expect(Math.abs(analysis.figures.directivityDbi - 11.05)).toBeLessThan(0.02)
  expect(analysis.figures.taperEfficiency).toBe(1)
})
