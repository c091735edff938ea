// Writes the inputs and outputs of action.yml and the manual, and the settings' schema, from the tables in src/options.
// With --check, fails if they are out of date.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { stringify } from 'yaml'
import { schema, settings } from './schema.mjs'
import { inputs, outputs } from './tables.mjs'

const entries = (rows) => stringify(Object.fromEntries(rows), { lineWidth: 0 }).replace(/^(?=.)/gm, '  ')
const table = (titles, rows) =>
  [titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

function fillAction(text) {
  const inputEntries = inputs.map(({ name, description, fallback }) => [
    name,
    // Only the runner can supply the workflow's token.
    {
      description: `${description} Default: ${fallback}.`,
      default: name === 'token' ? '${{ github.token }}' : undefined
    }
  ])
  const outputEntries = outputs.map(({ name, description }) => [name, { description }])
  return text.replace(
    /^inputs:.*(?=^runs:)/ms,
    () => `inputs:\n${entries(inputEntries)}\noutputs:\n${entries(outputEntries)}\n`
  )
}

function fillManual(text) {
  const tables = {
    inputs: (group) =>
      table(
        ['Input', 'Default', 'Meaning'],
        inputs
          .filter((row) => row.group === group)
          .map(({ name, fallback, description }) => [`\`${name}\``, fallback, description])
      ),
    outputs: (group) =>
      table(
        ['Output', 'Meaning'],
        outputs
          .filter((row) => row.group === group)
          .map(({ name, description }) => [`\`${name}\``, description])
      )
  }
  const filled = text.replace(
    /(<!-- (\w+) (\w+): generated -->).*?(<!-- end -->)/gs,
    (_, start, name, group, end) => `${start}\n\n${tables[name](group)}\n\n${end}`
  )
  const lost = [...inputs, ...outputs].find(({ description }) => !filled.includes(description))
  if (lost) throw new Error(`docs/action.md has no table for the group of ${lost.name}.`)
  return filled
}

function fillKeys(text) {
  const keys = settings.map(({ name }) => `\`${name}\``).join(', ')
  return text.replace(/(?<=<!-- keys: generated -->).*?(?=<!-- end -->)/s, () => `\n\n${keys}.\n\n`)
}

for (const [file, fill] of [
  ['action.yml', fillAction],
  ['docs/action.md', fillManual],
  ['docs/settings.md', fillKeys],
  ['docs/milepost.schema.json', () => JSON.stringify(schema)]
]) {
  const path = join(import.meta.dirname, '..', file)
  const before = readFileSync(path, 'utf8')
  const after = await format(fill(before), { ...(await resolveConfig(path)), filepath: path })
  if (!process.argv.includes('--check')) writeFileSync(path, after)
  else if (after !== before) {
    console.error(`${file} is out of date: run \`npm run docs\`.`)
    process.exitCode = 1
  }
}
