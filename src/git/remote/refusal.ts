import { MilepostError } from '../../errors/milepost-error.js'
import { doWithoutRemote } from '../../errors/remedies.js'
import { printable, shorten } from '../../text/printable.js'
import { describeProxy, type HttpProxy } from './proxy.js'
import { secondsToWait, TemporaryFailure } from './retry.js'

const ABOUT_LOAD =
  /busy|\b(over)?load|try again|retry|later|too many|unavailable|temporar|time[d ]*out|capacity|rate.?limit|throttl|concurren|queue|maintenance/i
const ABOUT_THE_REQUEST =
  /filter|deepen|shallow|capabilit|protocol|support|allow|expected|invalid|unknown (command|argument)|not (our ref|valid|found|implemented)|denied|forbidden|disabled/i

/** A forge may give its reason only after a preamble and a link, so this is longer than other quotations. */
const LONGEST_MESSAGE = 500

/** Quotes a server's message on one line. */
export function quoteServer(message: string): string {
  return `'${printable(shorten(message.replace(/[\s\x85]+/g, ' ').trim(), LONGEST_MESSAGE))}'`
}

/** The server understood a request and will not serve it. */
export class Refusal extends MilepostError {
  constructor(
    url: string,
    readonly reason: string
  ) {
    super(
      'network',
      `${url} refused a request: ${quoteServer(reason)}`,
      `To do without it, ${doWithoutRemote()}.`
    )
  }
}

/** Classifies an `ERR` line by its wording: servers use it both for a final refusal and for a temporary overload. */
export function errorForLine(url: string, reason: string): MilepostError {
  const problem = `${url} answered ${quoteServer(reason)}`
  if (ABOUT_LOAD.test(reason)) return new TemporaryFailure('busy', problem)
  return ABOUT_THE_REQUEST.test(reason) ? new Refusal(url, reason) : new TemporaryFailure('server', problem)
}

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
    return new TemporaryFailure('busy', problem, wait)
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
