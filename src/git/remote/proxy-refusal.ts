import { MilepostError } from '../../errors/milepost-error.js'
import { describeProxy, type HttpProxy } from './proxy.js'
import { PassingFault, secondsToWait } from './retry.js'

/** The error for a proxy's own answer. Its text is never shown, because it may repeat the password. */
export function proxyRefusal(
  proxy: HttpProxy,
  url: URL,
  status: number,
  headers: Record<string, string | undefined>
): MilepostError {
  const problem = `${describeProxy(proxy)} answered HTTP ${status} when asked for ${url.origin}`
  if (status === 408 || status === 429 || (status >= 500 && status !== 501)) {
    const wait = secondsToWait(headers['retry-after'], Date.parse(headers.date ?? '') || undefined)
    return new PassingFault('busy', problem, wait)
  }
  if (status !== 407) {
    return new MilepostError(
      'network',
      problem,
      `Have the proxy allow ${url.host}, or list that host in NO_PROXY.`
    )
  }
  const remedy = proxy.authorization
    ? `Check the user and password in ${proxy.settingName}, and that the proxy takes Basic authentication.`
    : `Put its user and password in ${proxy.settingName}, as in http://user:password@host:port.`
  return new MilepostError('network', problem, remedy)
}
