import { InvalidArgumentError, Option, type Command } from 'commander'
import type { FieldModel } from '../engine/conditions'
import { DIALECTS, type Dialect } from '../script/dialect'

export interface RunFlags {
  dialect?: Dialect
  fieldModel?: FieldModel
  out?: string
  vars?: string[]
}

function readNames(list: string, earlier: string[] = []): string[] {
  const names = list.split(/[\s,]+/).filter(Boolean)
  if (names.length > 0 && names.every((name) => /^[a-z]\w*$/i.test(name))) return [...earlier, ...names]
  throw new InvalidArgumentError('Give variable names with commas between, such as theta,pwrdB.')
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run an ArrayCalc script')
    .argument('<file>', 'the .m file; it may read the other files in its folder')
    .allowExcessArguments(false)
    .addOption(
      new Option('--dialect <version>', 'the ArrayCalc version (default: found from the script)').choices(DIALECTS),
    )
    .addOption(
      new Option('--field-model <model>', 'the field model (default: classic)').choices(['classic', 'physical']),
    )
    .option('--out <dir>', 'write each figure there as CSV, charts as SVG too, and any files that the script writes')
    .option(
      '--vars <names>',
      "print these variables as JSON; the script's own output then goes to standard error",
      readNames,
    )
    .action(async (file: string, flags: RunFlags) => (await import('./runFile')).runFile(file, flags))
}
