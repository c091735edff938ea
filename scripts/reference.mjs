// Writes the tables of docs/action.md from action.yml. With --check, fails if they are out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { parse } from 'yaml'

const page = join(import.meta.dirname, '../docs/action.md')
const { inputs, outputs } = parse(readFileSync(join(import.meta.dirname, '../action.yml'), 'utf8'))

const table = (titles, rows) =>
  [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const TABLES = {
  inputs: table(
    ['Input', 'Default', 'Meaning'],
    Object.entries(inputs).map(([name, { description }]) => {
      const [, meaning, fallback] = /^(.*) Default: (.*)\.$/.exec(description)
      return [`\`${name}\``, fallback, meaning]
    })
  ),
  outputs: table(
    ['Output', 'Meaning'],
    Object.entries(outputs).map(([name, { description }]) => [`\`${name}\``, description])
  )
}

const before = readFileSync(page, 'utf8')
const filled = before.replace(
  /(<!-- (\w+): from action.yml -->).*?(<!-- end -->)/gs,
  (_, start, name, end) => `${start}\n\n${TABLES[name]}\n\n${end}`
)
const after = await format(filled, { ...(await resolveConfig(page)), filepath: page })
if (!process.argv.includes('--check')) writeFileSync(page, after)
else if (after !== before) {
  console.error('docs/action.md is out of date: run `npm run docs`.')
  process.exitCode = 1
}
