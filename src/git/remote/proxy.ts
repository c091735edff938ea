import type { RequestOptions } from 'node:https'
import { checkServerIdentity } from 'node:tls'
import { MilepostError } from '../../errors/milepost-error.js'

export type Environment = Readonly<Record<string, string | undefined>>

/** The proxy for a URL, by the rules that git and the runner share: a NO_PROXY name covers its subdomains. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()] || undefined
  const port = url.port || (url.protocol === 'https:' ? '443' : '80')
  const hosts = [url.hostname, bareHost(url), `${url.hostname}:${port}`]
  const isExempt = (variable('no_proxy') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .some(
      (entry) => entry === '*' || hosts.some((host) => `.${host}`.endsWith(entry.replace(/^\*?\.?/, '.')))
    )
  const proxy = isExempt ? undefined : variable(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy')
  return proxy && (proxy.includes('://') ? proxy : `http://${proxy}`)
}

/**
 * The request options that route through the proxy, if any. `signal` aborts a connection to it still being set
 * up.
 */
export async function proxyOptions(url: URL, env: Environment, signal: AbortSignal): Promise<RequestOptions> {
  const proxy = proxyFor(url, env)
  if (!proxy) return {}
  if (!/^https?:/i.test(proxy) || !URL.canParse(proxy)) {
    const problem = 'the proxy in HTTPS_PROXY or HTTP_PROXY is not an HTTP(S) URL'
    throw new MilepostError(
      'network',
      problem,
      'Give it as http://host:port, or list the server in NO_PROXY.'
    )
  }
  if (url.protocol === 'http:') {
    const { HttpProxyAgent } = await import('http-proxy-agent')
    return { agent: new HttpProxyAgent(proxy, { signal }) }
  }
  const { HttpsProxyAgent } = await import('https-proxy-agent')
  return {
    agent: new HttpsProxyAgent(proxy, { signal }),
    // For a server given by its IP address, the agent would check the certificate against "localhost".
    checkServerIdentity: (_, certificate) => checkServerIdentity(bareHost(url), certificate)
  }
}

function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '')
}
