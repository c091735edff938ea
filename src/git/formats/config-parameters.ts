// Settings that git takes from the environment, and which outrank every file.
import type { ConfigEntry } from './config-file.js'

type Variables = Readonly<Record<string, string | undefined>>

const WORD = String.raw`'[^']*'(?:\\['!]'[^']*')*`
const PARAMETER = new RegExp(`(${WORD})(=(${WORD})?)?(?:[ \\t\\r\\n]+|$)`, 'g')
const KEY = /^[a-z\d-]*(?:\.[^\n]*)?(?<!^)\.[a-z][a-z\d-]*$/i

/**
 * The settings of GIT_CONFIG_COUNT, and then those of `git -c`, which git hands to its aliases and hooks in
 * GIT_CONFIG_PARAMETERS. `doubt` hears of what git would refuse. It gets no text, which may hold a credential.
 */
export function entriesFromEnvironment(env: Variables, doubt: (problem: string) => void): ConfigEntry[] {
  const entries: ConfigEntry[] = []
  const add = (variable: string, key: string, value: string | null): void => {
    if (!KEY.test(key)) doubt(`${variable} has a key that is not section.name`)
    entries.push({ key: key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase()), value })
  }

  const count = env.GIT_CONFIG_COUNT ?? ''
  if (!/^([ \t]*\+?\d+)?$/.test(count)) doubt('GIT_CONFIG_COUNT is not a number')
  for (let index = 0; index < Number(count); index++) {
    const [key, value] = [env[`GIT_CONFIG_KEY_${index}`], env[`GIT_CONFIG_VALUE_${index}`]]
    if (key === undefined || value === undefined) {
      doubt(`GIT_CONFIG_KEY_${index} or GIT_CONFIG_VALUE_${index} is not set`)
    }
    if (key === undefined) break
    add(`GIT_CONFIG_KEY_${index}`, key, value ?? '')
  }

  const parameters = env.GIT_CONFIG_PARAMETERS ?? ''
  if (parameters.replace(PARAMETER, '')) doubt('GIT_CONFIG_PARAMETERS is not quoted as git quotes it')
  for (const [, first, equals, second] of parameters.matchAll(PARAMETER)) {
    // Before git 2.31 the key and the value shared one pair of quotes.
    const [key, ...value] = equals ? [first, second].filter(Boolean).map(unquote) : unquote(first).split('=')
    add('GIT_CONFIG_PARAMETERS', key, value.length > 0 ? value.join('=') : null)
  }
  return entries
}

/** The variables with one more setting, as `git -c` adds it. */
export function withParameter(env: Variables, key: string, value: string): Variables {
  const added = [key, value].map((text) => `'${text.replaceAll("'", "'\\''")}'`).join('=')
  return { ...env, GIT_CONFIG_PARAMETERS: [env.GIT_CONFIG_PARAMETERS, added].filter(Boolean).join(' ') }
}

function unquote(word: string): string {
  return word.slice(1, -1).replace(/'\\(['!])'/g, '$1')
}
