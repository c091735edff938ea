const ENTRY = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?(.*)$/s
const ESCAPES: Partial<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' }

/** The value of `version` in a Java properties file. If it is set more than once, the last one wins. */
export function gradleVersion(text: string): string {
  const lines = text.split('\n').map((line) => line.replace(/^[ \t\f]+/, ''))
  let version: string | undefined
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at]
    // A comment ends with its line, even after a backslash.
    if (/^[#!]/.test(line)) continue
    while (/(?<!\\)(\\\\)*\\$/.test(line)) line = line.slice(0, -1) + (lines.at(++at) ?? '')
    const [, key, value] = ENTRY.exec(line) ?? ['', '', '']
    if (unescaped(key) === 'version') version = unescaped(value).trim()
  }
  if (version === undefined) throw new Error('has no property named version')
  return version
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code)
  )
}
