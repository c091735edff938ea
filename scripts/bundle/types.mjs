import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inputs, outputs } from '../tables.mjs'

const TABLES = { 'options/inputs.d.ts': inputs, 'options/outputs.d.ts': outputs }

/** The declarations that the library's entry leads to, by path. */
export function declarationsIn(build) {
  const found = new Map([['index.d.ts', '']])
  for (const file of found.keys()) {
    const text = readFileSync(join(build, file), 'utf8')
    found.set(file, documented(text, TABLES[file] ?? []))
    for (const [, imported] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js/g)) {
      const path = join(dirname(file), `${imported}.d.ts`)
      if (!found.has(path)) found.set(path, '')
    }
  }
  return found
}

/** Turns each row's description into the comment that an editor shows. */
function documented(text, rows) {
  return text
    .replace(/^ +readonly description: .*\n/gm, '')
    .replace(/^ {4}readonly (\w+): \{$/gm, (line, key) => {
      const { description, fallback } = rows.find((row) => row.key === key) ?? {}
      return description
        ? `    /** ${description.replaceAll('*/', '*\\/')}${fallback ? ` Default: ${fallback}.` : ''} */\n${line}`
        : line
    })
}
