import { quote } from '../text/printable.js'

/** What only a build can tell. `why` ends a sentence about the version. */
export interface Unknown {
  why: string
}

/** MSBuild's properties, as far as files alone settle them. Names have no case. */
export class MsbuildProperties {
  private readonly values = new Map<string, string | Unknown>()
  /** Set once a file that could not be read may have set anything. */
  private unread: Unknown | undefined

  get(name: string): string | Unknown | undefined {
    return this.values.get(name.toLowerCase()) ?? this.unread
  }

  set(name: string, value: string | Unknown): void {
    this.values.set(name.toLowerCase(), value)
  }

  forget(unread: Unknown): void {
    this.values.clear()
    this.unread = unread
  }

  /** A property that no file sets may come from the environment. Only `own`, which is getting its default, counts as empty. */
  expand(text: string, own: string = ''): string | Unknown {
    let expanded = ''
    for (const [index, part] of text.split(/\$\(\s*([\w-]+)\s*\)/).entries()) {
      if (index % 2 === 0 && /[$@%]\(/.test(part)) return { why: `depends on ${quote(text)}` }
      const value =
        index % 2 === 0
          ? part
          : (this.get(part) ?? (part.toLowerCase() === own.toLowerCase() ? '' : undefined))
      if (typeof value !== 'string') {
        return value ?? { why: `depends on ${quote(`$(${part})`)}, which it does not set` }
      }
      expanded += value
    }
    return expanded
  }

  /** Settles one comparison of quoted texts. */
  holds(condition: string, own?: string): boolean | Unknown {
    if (/^\s*(true|false)?\s*$/i.test(condition)) return !/false/i.test(condition)
    const unknown = { why: `depends on the condition ${quote(condition.trim())}` }
    const parts = /^\s*'([^']*)'\s*([=!])=\s*'([^']*)'\s*$/.exec(condition)
    if (!parts) return unknown
    const [left, right] = [this.expand(parts[1], own), this.expand(parts[3], own)]
    if (typeof left !== 'string' || typeof right !== 'string') return unknown
    const isSame = left.toLowerCase() === right.toLowerCase()
    // MSBuild compares numbers and truth values by their meaning.
    const mayBeSame = [left, right].every((side) => /^([\d.]+|!?(true|false|on|off|yes|no))$/i.test(side))
    return !isSame && mayBeSame && !/^(truefalse|falsetrue)$/i.test(left + right)
      ? unknown
      : isSame === (parts[2] === '=')
  }
}
