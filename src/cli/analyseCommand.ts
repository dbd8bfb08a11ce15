import type { Command } from 'commander'
import type { AnalyseOptions } from './analyse'

export function addAnalyseCommand(program: Command): void {
  program
    .command('analyse')
    .alias('analyze')
    .description('print the figures of a saved design, a table of elements, or one element’s pattern file')
    .argument('<file>', 'the file, which is recognised by its content')
    .option('--frequency <hz>', 'such as 2.4e9 or 2.4GHz. A table needs it; a design is analysed at it, unchanged')
    .option('--element <type>', 'the type of a table’s elements, sized for the frequency (default: its own, or iso)')
    .option('--json', 'print one JSON object')
    .allowExcessArguments(false)
    .action(async (file: string, options: AnalyseOptions) => (await import('./analyse')).analyseFile(file, options))
}
