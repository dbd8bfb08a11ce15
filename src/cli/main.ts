#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander'
import { description, version } from '../../package.json'
import { messageOf } from '../engine/errors'
import { addAnalyseCommand } from './analyseCommand'
import { addRunCommand } from './run'

const MAX_PORT = 65_535

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text)
  throw new InvalidArgumentError(`A port is a whole number from 0 to ${MAX_PORT}.`)
}

const program = new Command('beamwright')
  .description(`${description}\n\nWith no command, serves the app on this computer and prints its address.`)
  .version(version)
  .enablePositionalOptions()
  .allowExcessArguments()
  .helpCommand(true)
  .option('--port <n>', 'the port to serve on; 0 takes any free one (default: 5730, or the next free)', readPort)
  .action(async ({ port }: { port?: number }) => {
    const [unknown] = program.args
    if (unknown) program.error(`error: unknown command '${unknown}'. The commands are run and analyse; see --help.`)
    await (await import('./serve')).serve(port)
  })

addRunCommand(program)
addAnalyseCommand(program)

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  await program.parseAsync()
} catch (error) {
  console.error(messageOf(error))
  process.exitCode = 1
}
