import { LIMITS } from '../../errors/limits.js'
import { type Exchange, httpExchange } from '../../git/remote/http-exchange.js'

const MOST_REDIRECTS = 5

/** The `fetch` for Octokit, so that the API is reached by the same proxies and timeouts as the git server. */
export function apiFetch({ env, timeoutSeconds }: Pick<Exchange, 'env' | 'timeoutSeconds'>): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init)
    const body = request.body ? Buffer.from(await request.arrayBuffer()) : undefined
    const exchange = {
      env,
      timeoutSeconds,
      body,
      headers: Object.fromEntries(request.headers),
      bytesLeft: LIMITS.objectBytes,
      onBytes: () => undefined
    }
    for (let url = new URL(request.url), redirects = 0; ; redirects++) {
      const { status, headers, body } = await httpExchange({ ...exchange, url })
      // A renamed repository redirects. The token must not follow to another origin.
      const target =
        status >= 300 && status < 400 && headers.location ? new URL(headers.location, url) : undefined
      if (target?.origin !== url.origin || redirects === MOST_REDIRECTS) {
        return new Response(body.length > 0 ? new Uint8Array(body) : null, {
          status,
          headers: headers as Record<string, string>
        })
      }
      url = target
    }
  }
}
