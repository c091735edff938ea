import type { ConfigEntry } from '../formats/config-file.js'
import { matchUrl } from '../formats/url-match.js'
import { type Address, withoutCredentials } from './address.js'

type Environment = Readonly<Record<string, string | undefined>>

interface GitSettings {
  address: Address
  entries: readonly ConfigEntry[]
  originName: string | undefined
}

/** All that decides which proxy a repository's requests take. */
export interface ProxySources {
  env: Environment
  /** Git's config and the repository's address. Without them, only environment variables are read. */
  git?: GitSettings
}

export interface ProxySetting {
  isVariable?: boolean
  /** The key or the variable, which is safe to log. */
  name: string
  /** It may hold a password. An empty one means no proxy. */
  value: string
}

/** One `http.<pattern>.proxy` setting. */
interface Rule extends ProxySetting {
  pattern: string
}

/**
 * Finds the setting that chooses the proxy, in git's order of precedence. Git matches its config against the
 * repository's URL only, so the same setting applies after a redirect.
 */
export function proxySettingFor(
  url: URL,
  service: 'git' | 'api',
  sources: ProxySources
): ProxySetting | undefined {
  const { env, git } = sources
  return (
    (git && fromConfig(url, service, git)) ??
    forScheme(url, env) ??
    (git && forScheme(new URL(git.address.url), env)) ??
    inVariable(env, 'all_proxy')
  )
}

/** Reads a variable that has two spellings. `https_proxy` wins, unless it is empty and `HTTPS_PROXY` is not. */
export function inVariable(env: Environment, lowerCase: string): ProxySetting | undefined {
  const names = [lowerCase, lowerCase.toUpperCase()]
  const name = names.find((name) => env[name]) ?? names.find((name) => env[name] === '')
  return name === undefined ? undefined : { isVariable: true, name, value: env[name] ?? '' }
}

function forScheme({ protocol }: URL, env: Environment): ProxySetting | undefined {
  const setting = inVariable(env, protocol === 'https:' ? 'https_proxy' : 'http_proxy')
  // Git does not read HTTP_PROXY, so an empty one must not hide all_proxy.
  return setting?.name === 'HTTP_PROXY' && !setting.value ? undefined : setting
}

function fromConfig(url: URL, service: 'git' | 'api', git: GitSettings): ProxySetting | undefined {
  const { address, entries, originName } = git
  const home = new URL(address.url)
  const named = (name: string): ProxySetting | undefined => {
    const value = entries.filter(({ key }) => key === name).at(-1)?.value
    return typeof value === 'string' ? { name, value } : undefined
  }
  const rules = entries.flatMap(({ key, value }): Rule[] => {
    const pattern = /^http\.(.*)\.proxy$/s.exec(key)?.[1]
    if (!pattern || typeof value !== 'string') return []
    return [{ name: `http.${withoutCredentials(pattern)}.proxy`, value, pattern }]
  })
  // API requests use the repository's proxy, unless a rule matches the API's URL and not the repository's.
  const apiRules = service === 'api' ? rules.filter(({ pattern }) => !matchUrl(pattern, home)) : []
  return (
    closestRule(apiRules, url, undefined) ??
    (address.isOrigin && originName ? named(`remote.${originName}.proxy`) : undefined) ??
    closestRule(rules, home, address.credentials?.split(':')[0]) ??
    named('http.proxy')
  )
}

/** The longest host wins, then the longest path, then a rule with a user, and then the last. */
function closestRule(rules: Rule[], url: URL, user: string | undefined): Rule | undefined {
  return rules
    .flatMap((rule) => {
      const match = matchUrl(rule.pattern, url)
      return match && (!match.user || match.user === user) ? { ...match, ...rule } : []
    })
    .sort(
      (a, b) => a.hostLength - b.hostLength || a.pathLength - b.pathLength || a.user.length - b.user.length
    )
    .at(-1)
}
