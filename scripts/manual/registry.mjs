import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

/** Starts an npm registry on loopback that knows no package, and keeps what is published to it. */
export async function startRegistry() {
  const published = []
  const server = createServer(async (request, response) => {
    const isPublish = request.method === 'PUT'
    if (isPublish) published.push(await json(request))
    response.writeHead(isPublish ? 200 : 404, { 'content-type': 'application/json' }).end('{}')
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return { host: `127.0.0.1:${server.address().port}`, published }
}
