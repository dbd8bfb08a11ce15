// Runs one bundled row and hands its results to bench/run.js.
import { pathToFileURL } from 'node:url'

const { default: row } = await import(pathToFileURL(process.argv[2]).href)
process.send([await row()].flat(), () => process.exit(0))
