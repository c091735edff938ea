import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { isExempt } from './proxy-exemption.js'
import { inVariable, type ProxySetting, proxySettingFor, type ProxySources } from './proxy-setting.js'

export interface HttpProxy {
  /** The scheme, host and port, without credentials. */
  url: string
  /** Where to try if `url` refuses the connection. */
  fallbackUrl?: string
  /** The key or the variable that named it. */
  settingName: string
  /** The value of the Proxy-Authorization header. */
  authorization?: string
}

/** The credentials run up to the last `@`, so that no part of a password can be taken for the host and logged. */
const PROXY = /^(?:([a-z][a-z\d+]*):\/\/)?(?:(.*)@)?(\[[^\]]*\]|[^:/?#]+)(?::(?!\/\/)(\d*))?(?:[/?#].*)?$/is
const DEFAULT_PORTS: Partial<Record<string, number>> = { http: 1080, https: 443 }

/** The proxy for one request. As in git, `no_proxy` also overrides a proxy from the config. */
export function proxyFor(url: URL, service: 'git' | 'api', sources: ProxySources): HttpProxy | undefined {
  const setting = proxySettingFor(url, service, sources)
  if (!setting?.value || isExempt(url, inVariable(sources.env, 'no_proxy')?.value ?? '')) return undefined
  return parseProxy(setting)
}

/** Names a proxy in a message. */
export function describeProxy({ url, settingName }: HttpProxy): string {
  return `the proxy ${url} (from ${settingName})`
}

function parseProxy({ isVariable, name, value }: ProxySetting): HttpProxy {
  const [, givenScheme = 'http', credentials = '', host = '', port = ''] = PROXY.exec(value.trim()) ?? []
  const scheme = givenScheme.toLowerCase()
  const remedy = 'Give an HTTP proxy as http://host:port, or list the server in NO_PROXY.'
  if (scheme.startsWith('socks')) {
    const shown = quote(`${scheme}://${host}${port && `:${port}`}`)
    throw new MilepostError(
      'network',
      `${name} names the SOCKS proxy ${shown}, which milepost cannot use`,
      remedy
    )
  }
  const url = `${scheme}://${host}:${port || DEFAULT_PORTS[scheme]}`
  if (!DEFAULT_PORTS[scheme] || /\s/.test(host) || !URL.canParse(url)) {
    throw new MilepostError('network', `the proxy in ${name} is not an HTTP(S) URL`, remedy)
  }
  return {
    url,
    settingName: name,
    // Without a port, git uses 1080. The Actions runner reads the same variables and uses 80, so that is tried next.
    ...(isVariable && scheme === 'http' && !port && { fallbackUrl: `http://${host}:80` }),
    ...(credentials && { authorization: basicAuthorization(credentials) })
  }
}

/** Builds the header from `user:password`. An escape such as `%40` is decoded, and any other `%` is kept. */
function basicAuthorization(credentials: string): string {
  const bytes = Buffer.from(credentials.includes(':') ? credentials : `${credentials}:`)
    .toString('latin1')
    .replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return `Basic ${Buffer.from(bytes, 'latin1').toString('base64')}`
}
