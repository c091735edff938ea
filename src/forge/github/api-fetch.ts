import { LIMITS } from '../../errors/limits.js'
import { httpExchange, type Reply } from '../../git/remote/http-exchange.js'
import { proxyFor } from '../../git/remote/proxy.js'
import { proxyRefusal } from '../../git/remote/refusal.js'
import { quote } from '../../text/printable.js'
import { type ApiOptions, masked, type Purpose, UnexpectedReply } from './api-call.js'
import type { WritePacer } from './write-pacer.js'

const MOST_REDIRECTS = 5

/** The `fetch` for Octokit, so that the API is reached by the same proxies and timeouts as the git server. */
export function apiFetch(options: ApiOptions, pacer: WritePacer, purpose: Purpose): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init)
    if (!options.token) request.headers.delete('authorization')
    const body = request.body ? Buffer.from(await request.arrayBuffer()) : undefined
    const exchange = {
      timeoutSeconds: options.timeoutSeconds,
      body,
      headers: Object.fromEntries(request.headers),
      bytesLeft: LIMITS.objectBytes,
      onBytes: () => undefined
    }
    for (let url = new URL(request.url), redirects = 0; ; redirects++) {
      const send = (): Promise<Reply> =>
        httpExchange({ ...exchange, url, proxy: proxyFor(url, 'api', options) })
      // Pacing here counts every write that the server sees, also one that is repeated or redirected.
      const { status, headers, body, forwarder } = await (request.method === 'GET'
        ? send()
        : pacer.inTurn(send))
      // GitHub's own 403 has a JSON body, so any other 403 comes from the proxy.
      if (forwarder && status === 403 && !/json/i.test(headers['content-type'] ?? '')) {
        throw proxyRefusal(forwarder, url, status, headers)
      }
      if (status < 300 || status >= 400) {
        return new Response(body.length > 0 ? new Uint8Array(body) : null, {
          status,
          headers: headers as Record<string, string>
        })
      }
      // Redirects are followed, as a renamed repository needs them, but never to another origin, which would get the token.
      if (!headers.location || !URL.canParse(headers.location, url.href)) {
        throw new UnexpectedReply(status, 'a redirect that names no valid address', purpose)
      }
      const target = new URL(headers.location, url)
      if (target.origin !== url.origin) {
        const origin = quote(masked(target.origin, options.token))
        const oddity = `a redirect to another origin, ${origin}, where the token must not go`
        throw new UnexpectedReply(status, oddity, purpose)
      }
      if (redirects === MOST_REDIRECTS) throw new UnexpectedReply(status, 'too many redirects', purpose)
      url = target
    }
  }
}
