import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { request as httpRequest } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { listen } from './git-server.js'
import { newFolder } from './scratch.js'

/** For 127.0.0.1: the path for a client to trust, and the settings for a server. */
export function makeCertificate() {
  const certificate = join(newFolder(), 'certificate.pem')
  const words =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1'.split(' ')
  execFileSync('openssl', [...words, '-keyout', `${certificate}.key`, '-out', certificate], {
    stdio: 'ignore'
  })
  return { certificate, tls: { cert: readFileSync(certificate), key: readFileSync(`${certificate}.key`) } }
}

/** Forwards and tunnels to loopback, and notes what it has `seen`. With a `refusal`, it answers all with that status. */
export async function serveProxy({ refusal } = {}) {
  const seen = []
  // A tunnel is no longer the HTTP server's, so closing that leaves it open, and Jest's worker with it.
  const tunnelEnds = []
  const proxy = await listen((request, response) => {
    const { method, headers } = request
    const { port, pathname, search } = new URL(request.url)
    seen.push(method)
    if (refusal) return void response.writeHead(refusal).end(`Not for ${headers['proxy-authorization']}`)
    const onward = { host: '127.0.0.1', port, path: pathname + search, method, headers, agent: false }
    request.pipe(
      httpRequest(onward, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers)))
    )
  })
  proxy.server.on('connect', ({ url, headers }, socket) => {
    seen.push(`CONNECT ${url} ${headers['proxy-authorization']} ${headers.authorization}`)
    if (refusal) return void socket.on('error', () => {}).end(`HTTP/1.1 ${refusal} No\r\n\r\n`)
    const onward = connect(url.split(':')[1], '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    tunnelEnds.push(socket, onward)
    socket
      .on('error', () => {})
      .pipe(onward.on('error', () => {}))
      .pipe(socket)
  })
  const close = () => {
    for (const end of tunnelEnds) end.destroy()
    proxy.close()
  }
  return { ...proxy, seen, close }
}
