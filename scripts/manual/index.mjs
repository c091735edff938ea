// Runs the commands of docs/artifacts.md on minimal projects, offline. Arguments name the rows to run.
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { readRows } from './page.mjs'
import { PROJECTS } from './projects.mjs'
import { shell } from './shell.mjs'
import { exportedVariables } from './variables.mjs'

async function runRow(row, folder, variables, isRelease) {
  const project = PROJECTS[row.name]
  for (const [name, text] of Object.entries(project.files(row.lines))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const version = variables[`APP_${row.output.toUpperCase().replaceAll('-', '_')}`]
  assert(version, `The Action exports no output named ${row.output}.`)

  await shell(row.command, folder, { ...variables, ...project.env?.(folder) })
  await project.check({ version, isRelease, read: (script) => shell(script, folder) })
  return version
}

const rows = readRows(readFileSync(new URL('../../docs/artifacts.md', import.meta.url), 'utf8'))
const runnable = rows.filter((row) => row.isRun)
assert.deepEqual(
  runnable.map((row) => row.name).sort(),
  Object.keys(PROJECTS).sort(),
  'Each row that is not marked "Not run:" needs a project in projects.mjs, and each project such a row.'
)
const names = process.argv.slice(2)
for (const name of names) assert(name in PROJECTS, `${name} is none of ${Object.keys(PROJECTS).join(', ')}.`)
const chosen = runnable.filter((row) => names.length === 0 || names.includes(row.name))

const scratch = mkdtempSync(join(tmpdir(), 'milepost-manual-'))
let passed = 0
let failed = 0
try {
  for (const distance of [5, 0]) {
    const folder = join(scratch, String(distance))
    const variables = await exportedVariables(folder, distance)
    for (const row of chosen) {
      const title = `${row.name}, ${distance} commits after v1.2.3`
      try {
        console.log(`ok    ${title}: ${await runRow(row, join(folder, row.name), variables, distance === 0)}`)
        passed += 1
      } catch (error) {
        console.log(`FAIL  ${title}\n${error.message}\n`)
        failed += 1
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}

const notRun = rows.filter((row) => !row.isRun).map((row) => row.name)
console.log(`Marked as not run: ${notRun.join(', ')}`)
console.log(`manual: ${passed} passed, ${failed} failed`)
process.exitCode = failed === 0 ? 0 : 1
