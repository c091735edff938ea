import type { ConfigEntry } from '../formats/config-file.js'

const WORD = String.raw`'[^']*'(?:\\['!]'[^']*')*`
const PARAMETER = new RegExp(`(${WORD})(?:=(${WORD})?)?`, 'g')

/** The settings of `git -c`, which git hands to its aliases and hooks in GIT_CONFIG_PARAMETERS. */
export function parseConfigParameters(text: string): ConfigEntry[] {
  return [...text.matchAll(PARAMETER)].flatMap((found) => {
    const [, first, second] = found as unknown as [string, string, string | undefined]
    // Before git 2.31 the key and the value shared one pair of quotes.
    const [key, ...value] = second ? [unquote(first), unquote(second)] : unquote(first).split('=')
    if (value.length === 0) return []
    return { key: key.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase()), value: value.join('=') }
  })
}

function unquote(word: string): string {
  return word.slice(1, -1).replace(/'\\(['!])'/g, '$1')
}
