/** How much of a URL the `<url>` of an `http.<url>.*` setting spells out. */
export interface UrlMatch {
  hostLength: number
  pathLength: number
  /** The user that the setting names, if any. It is not compared here. */
  user: string
}

/** Gives undefined if the setting is for another scheme, host, port or path. */
export function matchUrl(pattern: string, target: URL): UrlMatch | undefined {
  if (!URL.canParse(pattern)) return undefined
  const { protocol, hostname, port, pathname, username } = new URL(pattern)
  const host = hostname.replaceAll('%2A', '*')
  const [labels, targetLabels] = [host.split('.'), target.hostname.split('.')]
  const isSameHost =
    labels.length === targetLabels.length &&
    labels.every((label, at) => label === '*' || label === targetLabels[at])
  const folder = unescape(pathname).replace(/\/?$/, '/')
  const applies =
    protocol === target.protocol &&
    port === target.port &&
    isSameHost &&
    `${unescape(target.pathname)}/`.startsWith(folder)
  return applies
    ? { hostLength: host.length, pathLength: folder.length, user: unescape(username) }
    : undefined
}

/** An escaped slash stays escaped, because it does not separate folders. */
function unescape(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    /2f/i.test(hex) ? '%2F' : String.fromCharCode(parseInt(hex, 16))
  )
}
