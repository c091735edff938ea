import { MilepostError } from '../../errors/milepost-error.js'

export interface ConfigEntry {
  /** section.name or section.subsection.name; only the subsection keeps its case. */
  key: string
  /** Null for a name without `=`, which means true. */
  value: string | null
}

const BLANK_OR_COMMENT = /(?:[ \t\r\n]|[#;][^\n]*)/y
const SECTION = /\[([A-Za-z\d.-]+)(?:[ \t]+"((?:[^"\\\n]|\\[^\n])*)")?\]/y
const NAME = /([A-Za-z][A-Za-z0-9-]*)[ \t]*(=|(?=\n))/y
const ESCAPES: Record<string, string | undefined> = {
  '\n': '',
  n: '\n',
  t: '\t',
  b: '\b',
  '"': '"',
  '\\': '\\'
}

export function parseConfigFile(content: string, path: string): ConfigEntry[] {
  const text = `${content.replace(/^\ufeff/, '').replaceAll('\r\n', '\n')}\n`
  const entries: ConfigEntry[] = []
  let section = ''
  let at = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const found = pattern.exec(text)
    if (found) at = pattern.lastIndex
    return found
  }
  const fail = (): never => {
    const problem = `bad config line ${text.slice(0, at).split('\n').length} in file ${path}`
    throw new MilepostError('damaged', problem, 'Correct that line; git cannot read it either.')
  }
  const takeValue = (): string => {
    let value = ''
    let pendingSpace = ''
    for (let isQuoted = false; at < text.length; at++) {
      const char = text[at]
      if (char === '\n') return isQuoted ? fail() : value
      if (!isQuoted && (char === '#' || char === ';')) break
      if (!isQuoted && ' \t\r'.includes(char)) {
        if (value) pendingSpace += char
        continue
      }
      value += pendingSpace
      pendingSpace = ''
      if (char === '"') isQuoted = !isQuoted
      else value += char === '\\' ? (ESCAPES[text[++at]] ?? fail()) : char
    }
    return value
  }

  while (at < text.length) {
    if (take(BLANK_OR_COMMENT)) continue
    const header = take(SECTION)
    if (header) {
      const subsection = header.at(2)?.replace(/\\(.)/gs, '$1')
      section = `${header[1].toLowerCase()}.${subsection === undefined ? '' : `${subsection}.`}`
    } else {
      const [, name, equals] = take(NAME) ?? fail()
      entries.push({
        key: untilNul(section + name.toLowerCase()),
        value: equals ? untilNul(takeValue()) : null
      })
    }
  }
  return entries
}

/** Git's keys and values end at a NUL. */
function untilNul(text: string): string {
  return text.split('\0', 1)[0]
}
