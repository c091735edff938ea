import { matchUrl } from '../formats/url-match.js'
import type { Config } from './config.js'

/**
 * The lines of `http.<url>.extraHeader` that git would send to a URL. A setting with no URL is taken
 * to be meant for the checkout's origin alone.
 */
export function extraHeadersFor(config: Config, url: string, isOrigin: boolean): string[] {
  const lines: string[] = []
  let closest = 0
  for (const { key, value } of config.entries) {
    const found = /^http\.(?:(.*)\.)?extraheader$/s.exec(key) as (string | undefined)[] | null
    if (!found) continue
    const closeness = found[1] === undefined ? (isOrigin ? 0 : -1) : closenessOf(found[1], new URL(url))
    // As in git, a setting is ignored once one for a more specific URL has applied.
    if (closeness < closest) continue
    closest = closeness
    if (value) lines.push(value)
    else lines.length = 0
  }
  return lines
}

/** The length of the path that a setting's URL shares with the target, or -1 if it does not apply. */
function closenessOf(pattern: string, target: URL): number {
  return matchUrl(pattern, target)?.pathLength ?? -1
}
