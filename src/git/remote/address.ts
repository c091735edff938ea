import { unescape as percentDecode } from 'node:querystring'
import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'

/** Where a repository is served over HTTP. */
export interface Address {
  /** The URL without credentials, which is safe to log. */
  url: string
  /** `user:password`, from the URL as it was given. */
  credentials?: string
  /** Whether it was found in the checkout's config. */
  isOrigin?: boolean
}

const OWNER_AND_NAME = /^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+?)(?:\.git)?\/?$/

/** Parses `owner/name`, which means a repository on the GitHub server, or a URL. */
export function addressOfRepo(repo: string, serverUrl: string): Address {
  const address = OWNER_AND_NAME.test(repo)
    ? parseHttpUrl(`${serverUrl}/${repo}`)
    : addressOfUrl(repo, serverUrl)
  if (address) return address
  const problem = `repo: ${quote(withoutCredentials(repo))} is not a repository's address`
  throw new MilepostError('bad-input', problem, 'Allowed: owner/name, or an HTTP(S) URL.')
}

/** An SSH URL on the GitHub server is reached over HTTPS. Other SSH URLs and paths give undefined. */
export function addressOfUrl(url: string, serverUrl: string): Address | undefined {
  if (/^https?:\/\//i.test(url)) return parseHttpUrl(url)
  const [, host = '', path] =
    /^(?:ssh|git|git\+ssh):\/\/(?:[^/]*@)?([^/:]+)(?::\d*)?\/(.+)$/.exec(url) ??
    /^(?:[^/:]*@)?([^/:]+):\/?(.+)$/.exec(url) ??
    []
  const { hostname } = new URL(serverUrl)
  return [hostname, `ssh.${hostname}`].includes(host.toLowerCase())
    ? parseHttpUrl(`${serverUrl}/${path}`)
    : undefined
}

export function isSameRepository(a: Address, b: Address): boolean {
  const key = ({ url }: Address): string => url.toLowerCase().replace(/\.git$/, '')
  return key(a) === key(b)
}

export function isOnServer({ url }: Address, serverUrl: string): boolean {
  return new URL(url).origin === new URL(serverUrl).origin
}

export function nameOnServer(
  { url }: Address,
  serverUrl: string
): { owner: string; repo: string } | undefined {
  const found = url.startsWith(`${serverUrl}/`) && OWNER_AND_NAME.exec(url.slice(serverUrl.length + 1))
  return found ? { owner: found[1], repo: found[2] } : undefined
}

/** Removes the user, the password and the query. It works on any text, as a URL with a password may be malformed. */
export function withoutCredentials(url: string): string {
  return url.replace(/^(\w[\w+.-]*:\/\/)?.*@/s, '$1').replace(/\?.*/s, '')
}

export function parseHttpUrl(text: string): Address | undefined {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return undefined
  const { origin, pathname, search, hash, username, password } = new URL(text)
  // A `/`, `?` or `#` in a password ends the host early, and would leave parts of it in the URL.
  if ((pathname + search + hash).includes('@')) return undefined
  const url = origin + pathname.replace(/\/+$/, '')
  return username || password ? { url, credentials: percentDecode(`${username}:${password}`) } : { url }
}
