import { quote } from '../text/printable.js'

/** A value that only a real build could work out. `why` completes a sentence such as "has a Version that ...". */
export interface Unknown {
  why: string
}

/** MSBuild's properties, as far as they can be known without running a build. Their names are case-insensitive. */
export class MsbuildProperties {
  private readonly values = new Map<string, string | Unknown>()
  /**
   * Set after an import that could not be read. That file might set any property, so each is unknown until set again.
   */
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

  /**
   * Fills in each `$(Name)`. A property that no file sets is unknown, as it may come from the environment. The
   * exception is `own`, which counts as empty, so that a default such as `<Version Condition="'$(Version)' == ''">`
   * applies.
   */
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

  /**
   * Evaluates a Condition that is empty, true, false, or one comparison such as `'$(A)' == 'b'`. Others are unknown.
   */
  holds(condition: string, own?: string): boolean | Unknown {
    if (/^\s*(true|false)?\s*$/i.test(condition)) return !/false/i.test(condition)
    const unknown = { why: `depends on the condition ${quote(condition.trim())}` }
    const parts = /^\s*'([^']*)'\s*([=!])=\s*'([^']*)'\s*$/.exec(condition)
    if (!parts) return unknown
    const [left, right] = [this.expand(parts[1], own), this.expand(parts[3], own)]
    if (typeof left !== 'string' || typeof right !== 'string') return unknown
    const isSame = left.toLowerCase() === right.toLowerCase()
    // MSBuild compares numbers and booleans by value, so different texts such as '1.0' and '1' may still be equal.
    const mayBeSame = [left, right].every((side) => /^([\d.]+|!?(true|false|on|off|yes|no))$/i.test(side))
    if (!isSame && mayBeSame && !/^(truefalse|falsetrue)$/i.test(left + right)) return unknown
    return isSame === (parts[2] === '=')
  }
}
