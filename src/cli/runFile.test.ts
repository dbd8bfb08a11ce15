import { Command } from 'commander'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test, vi } from 'vitest'
import { addRunCommand } from './run'

const folder = mkdtempSync(join(tmpdir(), 'beamwright-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function beamwright(source, ...flags) {
  writeFileSync(join(folder, 'my script.m'), source)
  const said = { stdout: '', stderr: '' }
  for (const name of Object.keys(said))
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((said[name] += text)))
  const program = new Command().exitOverride()
  addRunCommand(program)
  try {
    await program.parseAsync(['run', join(folder, 'my script.m'), ...flags], { from: 'user' })
    return said
  } finally {
    vi.restoreAllMocks()
  }
}

test('with --vars, standard output holds the JSON alone', async () => {
  writeFileSync(join(folder, 'twice.m'), 'function y=twice(x)\ny=2*x;')
  const source = "disp('hello'); single_element(0,0,0,'dipole',0,0); a=twice(1:70000); E=fieldsum(Inf,0,0);"
  const { stdout, stderr } = await beamwright(source, '--vars', 'a,E', '--dialect', '2.5', '--field-model', 'physical')
  const { a, E } = JSON.parse(stdout)
  expect([a.size, a.data.at(-1), E.size, stderr]).toEqual([[1, 70_000], 140_000, [1, 10], 'hello\n'])
  expect(E.data[0] ** 2).toBeCloseTo(1.641, 3)
  expect(await beamwright("disp('hello'); warning('mind'); fprintf(2,'so')")).toEqual({
    stdout: 'hello\n',
    stderr: 'Warning: mind\nso',
  })
})

test('--out gets the figures and the script’s files, which are otherwise not kept', async () => {
  const source = "single_element(0,0,0,'iso',0,0); plot_theta(0,90,180,0,'tot','each'); x=1; save x.txt x -ascii"
  expect((await beamwright(source)).stderr).toContain('x.txt was not kept')
  await beamwright(source, '--out', join(folder, 'out'))
  expect(readdirSync(join(folder, 'out')).sort()).toEqual([
    'figure1.csv',
    'figure2.csv',
    'figure2.svg',
    'figure3.csv',
    'figure3.svg',
    'x.txt',
  ])
  expect(readFileSync(join(folder, 'out/figure2.csv'), 'utf8')).toMatch(/^theta.*\s+0,.*\s+90,.*\s+180,/)
  expect(readdirSync(folder)).not.toContain('x.txt')
})

test('a fault is thrown with its file and line', async () => {
  await expect(beamwright('\nexcite_element(1,0,0)')).rejects.toThrow(/^my script\.m, line 2: excite_element/)
})
