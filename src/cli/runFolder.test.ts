import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { Sandbox } from '../script/sandbox'
import { diskFolder, writeBelow } from './runFolder'

const top = mkdtempSync(join(tmpdir(), 'beamwright-'))
const at = (path) => join(top, path)
for (const folder of ['work/data', 'work-private', 'out']) mkdirSync(at(folder), { recursive: true })
writeFileSync(at('work/data/Own.txt'), 'own')
writeFileSync(at('work-private/secret.txt'), 'secret')
symlinkSync(at('work/data/Own.txt'), at('work/alias.txt'))
for (const folder of ['work', 'out']) {
  symlinkSync(at('work-private/secret.txt'), at(`${folder}/link.txt`))
  symlinkSync(at('work-private'), at(`${folder}/linked`))
}
afterAll(() => rmSync(top, { recursive: true }))

const sandbox = new Sandbox(diskFolder(at('work')))

test.each(['DATA\\own.txt', 'data/../alias.txt', `${sandbox.root}/data/Own.txt`].map((path, n) => [n, path]))(
  'reads inside its folder (%d)',
  (_, path) => {
    expect(new TextDecoder().decode(sandbox.read(path))).toBe('own')
  },
)

test('reads nothing outside it, by path or by link', () => {
  const paths = [
    'link.txt',
    'linked/secret.txt',
    '../work-private/secret.txt',
    'linked/../../work-private/secret.txt',
    `${sandbox.root}-private/secret.txt`,
    `${sandbox.root}/../work-private/secret.txt`,
  ]
  for (const path of paths) {
    expect(sandbox.kindOf(path)).toBeNull()
    expect(() => sandbox.read(path)).toThrow(/outside|no file/)
  }
})

test('writes through no link', () => {
  writeBelow(at('out'), 'link.txt', 'new')
  writeBelow(at('out'), 'deep/er/file.txt', 'deep')
  expect(() => writeBelow(at('out'), 'linked/secret.txt', 'new')).toThrow('not a plain folder')
  expect(
    ['work-private/secret.txt', 'out/link.txt', 'out/deep/er/file.txt'].map((path) => readFileSync(at(path), 'utf8')),
  ).toEqual(['secret', 'new', 'deep'])
})
