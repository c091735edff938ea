// A real git server on loopback: git's own http-backend behind a Node front that counts the traffic.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { buffer } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { gitEnv } from './git.js'

export async function listen(handler, tls) {
  const server = tls ? createTlsServer(tls, handler) : createServer(handler)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  // Jest runs no afterAll in a file whose tests are all skipped, and an open server would keep the worker alive.
  server.unref()
  const { port } = server.address()
  const close = () => {
    server.closeAllConnections()
    server.close()
  }
  return { server, port, url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`, close }
}

/**
 * Serves ROOT/OWNER/NAME.git as <url>/OWNER/NAME[.git]. `settings` may be changed while it runs:
 *   token    demand this as the password of basic authentication
 *   filter   false: no partial-clone filters
 *   v2       false: no protocol 2
 *   config   more settings for git, as key=value
 *   delay    milliseconds before each reply
 *   rate     bytes a second, for all replies together
 *   hold     (request) => a promise to wait for
 *   before   (request, response) => true when it has answered itself; request.text is the body
 *   rewrite  (reply, request, response) => the bytes to send in place of git's, or undefined when it has answered
 */
export async function serveGit(root, settings = {}) {
  // `waits` counts round trips: the longest chain of requests that each began after the one before had ended.
  const noTraffic = () => ({
    requests: [],
    bytes: 0,
    milliseconds: 0,
    waits: 0,
    mostAtOnce: 0,
    connections: 0
  })
  let traffic = noTraffic()
  let [open, lineFreeAt] = [0, 0]
  const front = await listen(async (request, response) => {
    const { token, filter = true, v2 = true, config = [], delay, rate, before, rewrite } = settings
    const start = performance.now()
    const place = traffic.waits + 1
    traffic.mostAtOnce = Math.max(traffic.mostAtOnce, ++open)
    response.on('close', () => open--)
    response.on('finish', () => {
      traffic.milliseconds += performance.now() - start
      traffic.waits = Math.max(traffic.waits, place)
    })
    const body = await buffer(request).catch(() => Buffer.alloc(0))
    request.text = body.toString()
    traffic.requests.push({ url: request.url, headers: request.headers, text: request.text })
    if (delay) await sleep(delay)
    await settings.hold?.(request)
    if (before?.(request, response)) return
    const credentials = Buffer.from(request.headers.authorization?.split(' ')[1] ?? '', 'base64').toString()
    if (token && !credentials.endsWith(`:${token}`)) {
      response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="git"' }).end()
      return
    }

    const url = new URL(request.url, 'http://localhost')
    const flags = [
      `uploadpack.allowFilter=${filter}`,
      'uploadpack.allowAnySHA1InWant=true',
      'http.receivepack=true',
      ...config
    ]
    const backend = spawn('git', [...flags.flatMap((flag) => ['-c', flag]), 'http-backend'], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {
        ...gitEnv,
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: v2 ? (request.headers['git-protocol'] ?? '') : '',
        REQUEST_METHOD: request.method,
        PATH_INFO: url.pathname.replace(/^.*?(\/[^/]+\/[^/]+?)(\.git)?\/(info\/refs|git-)/, '$1.git/$3'),
        QUERY_STRING: url.search.slice(1),
        CONTENT_TYPE: request.headers['content-type'] ?? '',
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? ''
      }
    })
    backend.stdin.on('error', () => {}).end(body)
    response.on('close', () => backend.kill())
    const send = async (bytes) => {
      if (rate) lineFreeAt = Math.max(lineFreeAt, performance.now() - 10) + (bytes.length / rate) * 1000
      if (rate && lineFreeAt > performance.now()) await sleep(lineFreeAt - performance.now())
      traffic.bytes += bytes.length
      response.write(bytes)
    }

    let held = Buffer.alloc(0)
    for await (const chunk of backend.stdout) {
      held = Buffer.concat([held, chunk])
      const end = response.headersSent ? -1 : held.indexOf('\r\n\r\n')
      if (end >= 0) {
        const lines = held.toString('latin1', 0, end).split('\r\n')
        const { Status = '200', ...headers } = Object.fromEntries(lines.map((text) => text.split(': ')))
        response.writeHead(parseInt(Status), headers)
        held = held.subarray(end + 4)
      }
      if (!response.headersSent || rewrite) continue
      await send(held)
      held = Buffer.alloc(0)
    }
    const rest = rewrite ? rewrite(held, request, response) : held
    if (rest === undefined) return
    await send(rest)
    response.end()
  }, settings.tls)

  front.server.on('connection', () => traffic.connections++)

  /** The traffic since the last call. */
  const takeTraffic = () => {
    const taken = traffic
    traffic = noTraffic()
    return taken
  }
  return { ...front, settings, takeTraffic }
}
