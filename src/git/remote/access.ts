import { type Address, isOnServer } from './address.js'

/** One way to authenticate, which may also be to send nothing. */
export interface Credential {
  /** Says what was sent, for an error message: for example "the token was sent". */
  description: string
  headersFor(url: string): Record<string, string>
}

export interface AccessOptions {
  address: Address
  /** Sent only if `address` is on the server at `serverUrl`. */
  token: string | undefined
  /** A token from the environment may be expired or meant for something else, so a refusal is retried without it. */
  isTokenFromEnvironment: boolean
  serverUrl: string
  /** The lines of git's `http.extraHeader` for a URL. */
  extraHeaders(url: string): string[]
}

const HEADER_LINE = /^([\w!#$%&'*+.^`|~-]+):\s*([\t -~]*?)\s*$/

/** The credentials to try, in order. None is sent after a redirect to another origin. */
export function credentialsFor(options: AccessOptions): Credential[] {
  const { address, token, serverUrl } = options
  const home = new URL(address.url).origin
  const credential = (description: string, userAndPassword?: string): Credential => ({
    description,
    headersFor: (url) =>
      new URL(url).origin === home
        ? {
            ...configuredHeaders(options, url),
            ...(userAndPassword && { authorization: `Basic ${toBase64(userAndPassword)}` })
          }
        : {}
  })

  const inUrl = address.credentials && credential("the URL's credentials were sent", address.credentials)
  const fromConfig =
    configuredHeaders(options, address.url).authorization && "the header from git's config was sent"
  const other =
    inUrl || credential(fromConfig || (token ? `the token goes to ${serverUrl} only` : 'no token was given'))
  // The token wins over credentials in the origin's URL, which may be stale, but not over those given in
  // `repo`.
  if (!token || !isOnServer(address, serverUrl) || (inUrl && !address.isOrigin)) return [other]
  return [
    credential('the token was sent', `x-access-token:${token}`),
    ...(options.isTokenFromEnvironment ? [other] : [])
  ]
}

function configuredHeaders({ extraHeaders }: AccessOptions, url: string): Record<string, string> {
  const headers: Record<string, string> = {}
  for (const line of extraHeaders(url)) {
    const [, name, value] = HEADER_LINE.exec(line) ?? []
    if (name) headers[name.toLowerCase()] = value
  }
  return headers
}

/** Masks the headers' secrets in a text, because a server may echo them, either as sent or decoded. */
export function withoutSecrets(text: string, headers: Record<string, string>): string {
  const secrets = Object.values(headers).flatMap((value) => {
    const [, scheme = '', secret = value] = /^(basic|bearer|token) +(.*)/i.exec(value) ?? []
    return [secret, ...(/basic/i.test(scheme) ? Buffer.from(secret, 'base64').toString().split(':') : [])]
  })
  return secrets
    .filter((secret) => secret.length > 3)
    .reduce((safe, secret) => safe.replaceAll(secret, '***'), text)
}

function toBase64(text: string): string {
  return Buffer.from(text).toString('base64')
}
