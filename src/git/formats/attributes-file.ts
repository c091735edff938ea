import { compileGlob, type Matcher } from '../../text/glob.js'

/** True when set, false when unset with `-`, undefined when reset with `!`, or else its value. */
export type AttributeValue = string | boolean | undefined
export type Assignment = [name: string, value: AttributeValue]

export interface AttributesFile {
  /** `matches` takes a path relative to the file's folder. */
  rules: { matches: Matcher; assignments: Assignment[] }[]
  macros: Map<string, Assignment[]>
}

/** Git ignores longer lines. */
const LONGEST_LINE = 2048
const MACRO = '[attr]'

export function parseAttributesFile(text: string, ignoreCase: boolean): AttributesFile {
  const file: AttributesFile = { rules: [], macros: new Map() }
  for (const line of text.replace(/^\ufeff/, '').split('\n')) {
    const parts =
      Buffer.byteLength(line) < LONGEST_LINE &&
      /^[ \t\r]*(?:"((?:[^"\\]|\\.)*)"|([^#! \t\r][^ \t\r]*))(.*)$/s.exec(line)
    if (!parts) continue
    const pattern = parts.at(2) ?? unquote(parts[1])
    const assignments = parts[3]
      .split(/[ \t\r]+/)
      .filter(Boolean)
      .map(parseAssignment)
    if (pattern.startsWith(MACRO)) file.macros.set(pattern.slice(MACRO.length), assignments)
    else {
      const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`
      file.rules.push({ matches: compileGlob(glob, { byFolder: true, ignoreCase }), assignments })
    }
  }
  return file
}

function parseAssignment(word: string): Assignment {
  if (word.startsWith('-')) return [word.slice(1), false]
  if (word.startsWith('!')) return [word.slice(1), undefined]
  const equals = word.indexOf('=')
  return equals < 0 ? [word, true] : [word.slice(0, equals), word.slice(equals + 1)]
}

function unquote(text: string): string {
  return text.replace(/(?:\\[0-7]{3})+|\\(.)/gs, (octets: string, char: string | undefined) => {
    if (char) return char === 't' ? '\t' : char === 'n' ? '\n' : char
    return Buffer.from(
      octets
        .split('\\')
        .slice(1)
        .map((digits) => parseInt(digits, 8))
    ).toString()
  })
}
