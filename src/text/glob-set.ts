const CLASSES = new Map<string, RegExp>([
  ['alnum', /[0-9A-Za-z]/],
  ['alpha', /[A-Za-z]/],
  ['blank', /[ \t]/],
  ['cntrl', /[^ -~\x80-\xff]/],
  ['digit', /[0-9]/],
  ['graph', /[!-~]/],
  ['lower', /[a-z]/],
  ['print', /[ -~]/],
  ['punct', /[!-/:-@[-`{-~]/],
  ['space', /[ \t\n\r]/],
  ['upper', /[A-Z]/],
  ['xdigit', /[0-9A-Fa-f]/]
])

export interface GlobSet {
  /** 1 for each byte in the set. */
  members: Uint8Array
  /** The position after the closing bracket. */
  end: number
}

/**
 * Reads the bracket expression, such as `[a-z]`, that opens at `start`. Each character of `pattern` stands for one
 * byte. Returns undefined for a malformed expression; in git, the whole pattern then matches nothing.
 */
export function readGlobSet(pattern: string, start: number, ignoreCase: boolean): GlobSet | undefined {
  const members = new Uint8Array(256)
  const addWhere = (test: (char: string) => boolean): void => {
    for (let byte = 0; byte < 256; byte++) {
      if (!test(String.fromCharCode(byte))) continue
      members[byte] = 1
      if (ignoreCase && byte >= 0x41 && byte <= 0x5a) members[byte + 0x20] = 1
    }
  }
  const isNegated = pattern[start + 1] === '!' || pattern[start + 1] === '^'
  const first = start + (isNegated ? 2 : 1)
  let at = first
  const takeLiteral = (): string => {
    if (pattern[at] === '\\') at++
    return pattern.charAt(at++)
  }

  let rangeStart = ''
  while (at === first || pattern[at] !== ']') {
    if (at >= pattern.length) return undefined
    const named = pattern[at] === '[' ? /^\[:([^\]]*):\]/.exec(pattern.slice(at)) : null
    if (named) {
      const characters = CLASSES.get(named[1])
      if (!characters) return undefined
      addWhere((char) => characters.test(char))
      at += named[0].length
      rangeStart = ''
    } else if (rangeStart && pattern[at] === '-' && pattern[at + 1] !== ']') {
      at++
      const [low, high] = [rangeStart, takeLiteral()]
      addWhere((char) => char >= low && char <= high)
      rangeStart = ''
    } else {
      rangeStart = takeLiteral()
      members[rangeStart.charCodeAt(0)] = 1
    }
  }
  return { members: isNegated ? members.map((member) => 1 - member) : members, end: at + 1 }
}
