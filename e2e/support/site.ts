import { execFileSync } from 'node:child_process'
import { cpSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import sirv from 'sirv'

/** The tests use the built site from a sub-path of a plain static host, as a user might deploy it. */
const SUB_PATH = '/some/folder/'
const SITE = '.cache/site'

export default async function serveSite() {
  // REUSE_BUILD=1 saves the wait while only the tests change.
  if (!process.env.REUSE_BUILD) execFileSync(process.execPath, ['tools/build.js', 'app'], { stdio: 'inherit' })
  // The package test builds again, so the others use a copy.
  rmSync(SITE, { recursive: true, force: true })
  cpSync('dist/app', SITE, { recursive: true })
  const files = sirv(SITE)
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end()
    request.url = request.url.slice(SUB_PATH.length - 1)
    files(request, response)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  process.env.SITE_URL = `http://127.0.0.1:${server.address().port}${SUB_PATH}`
  return () => {
    server.closeAllConnections()
    server.close()
  }
}
