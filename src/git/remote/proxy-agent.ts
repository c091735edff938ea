import type { RequestOptions } from 'node:https'
import { checkServerIdentity } from 'node:tls'
import type { MilepostError } from '../../errors/milepost-error.js'
import { bareHost } from './proxy-exemption.js'
import type { HttpProxy } from './proxy.js'
import { proxyRefusal } from './refusal.js'

type ConnectReply = { statusCode: number; headers: Record<string, string> }

/**
 * The request options that route through a proxy. `signal` aborts a connection to the proxy that is still being set up.
 * If the proxy refuses CONNECT, the agent presents that as the server's reply. `onRefusal` is called before that, so
 * that the caller can tell the two apart.
 */
export async function proxyOptions(
  url: URL,
  proxy: HttpProxy,
  signal: AbortSignal,
  onRefusal: (refusal: MilepostError) => void
): Promise<RequestOptions> {
  const options = {
    signal,
    headers: proxy.authorization ? { 'Proxy-Authorization': proxy.authorization } : {}
  }
  if (url.protocol === 'http:') {
    const { HttpProxyAgent } = await import('http-proxy-agent')
    return { agent: new HttpProxyAgent(proxy.url, options) }
  }
  const { HttpsProxyAgent } = await import('https-proxy-agent')
  const agent = new HttpsProxyAgent(proxy.url, options)
  agent.on('proxyConnect', ({ statusCode, headers }: ConnectReply) => {
    if (statusCode !== 200) onRefusal(proxyRefusal(proxy, url, statusCode, headers))
  })
  return {
    agent,
    // For a server given by its IP address, the agent would check the certificate against "localhost".
    checkServerIdentity: (_, certificate) => checkServerIdentity(bareHost(url), certificate)
  }
}
