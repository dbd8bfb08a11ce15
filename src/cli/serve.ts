import { existsSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'
import { InputError } from '../engine/errors'

const LOOPBACK = '127.0.0.1'
/** The autosave belongs to an address, so the same port is tried first each time. */
const USUAL_PORT = 5730
const PORTS_TRIED = 20

/** Resolves false if the port is taken. */
function listen(server: Server, port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    server.removeAllListeners('listening').once('listening', () => resolve(true))
    server.removeAllListeners('error').once('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code === 'EADDRINUSE') resolve(false)
      else reject(new InputError(`Cannot serve on port ${port}: ${message}`))
    })
    server.listen(port, LOOPBACK)
  })
}

/** Serves the built app on loopback and prints its address. */
export async function serve(port: number | undefined): Promise<void> {
  const site = fileURLToPath(new URL('../app', import.meta.url))
  if (!existsSync(site)) throw new InputError('The app has not been built. Run "npm run build" first.')
  const server = createServer(sirv(site, { dev: true }))
  const ports = port === undefined ? [...Array.from({ length: PORTS_TRIED }, (_, n) => USUAL_PORT + n), 0] : [port]
  for (const candidate of ports) {
    if (!(await listen(server, candidate))) continue
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`
    return console.log(`Beamwright is at ${address} (Ctrl+C stops it)`)
  }
  throw new InputError(`Port ${port} is in use. Choose another with --port, or leave that out.`)
}
