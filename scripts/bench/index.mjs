// Races the built milepost against git. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { git } from '../../__tests__/support/git.js'
import { annotated, buildHistory, line } from '../../__tests__/support/history.js'
import { HISTORIES, workspaceHistory } from './histories.mjs'
import { messageHistory } from './messages.mjs'
import { networkSuite } from './network.mjs'
import { actionSuite, borrow, bumpSuite, initSuite, localSuite } from './suites.mjs'

const USAGE = `usage: npm run bench -- [<options>] [<repository>]

Without a repository, histories are generated: linear, merge-heavy, and one with many tags.

  --only <suite>     local, network, init, or bump for bump: auto against bump: patch (default: all)
  --runs <n>         timed runs of each contender (default: 7)
  --match <pattern>  the tag that the long walk looks for (default: v1.0.0)
  --samples <n>      depth-1 checkouts to try (default: 20)
  --years <n>        how far back they are spread (default: 10)
  --delay <ms>       added to each request (default: 30)
  --megabits <n>     the link's speed a second (default: no limit)
  --tags-of <kind>   the server's tags: day, those of the commit's day, or today, later ones too (default: both)
  --commits <n>      the size of the generated histories (default: 82000)
  --tags <n>         the tags of the one with many (default: 10000)
  --since <n>        the commits since the base in the bump suite, which also runs ten times as many (default: 5000)`

const SUITES = ['local', 'network', 'bump', 'init']
const SERVERS = { today: "with today's tags", day: "with each day's tags" }
const DEFAULTS = {
  runs: 7,
  samples: 20,
  years: 10,
  delay: 30,
  megabits: 0,
  commits: 82_000,
  tags: 10_000,
  since: 5000
}
const textOptions = [...Object.keys(DEFAULTS), 'only', 'match', 'tags-of'].map((name) => [
  name,
  { type: 'string' }
])
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ...Object.fromEntries(textOptions), help: { type: 'boolean' } }
})
const numbers = Object.fromEntries(
  Object.entries(DEFAULTS).map(([name, fallback]) => [name, Number(values[name] ?? fallback)])
)
const suites = SUITES.filter((suite) => (values.only ?? suite) === suite)
if (
  values.help ||
  suites.length === 0 ||
  !((values['tags-of'] ?? 'day') in SERVERS) ||
  Object.values(numbers).some(Number.isNaN)
) {
  console.log(USAGE)
  process.exit(values.help ? 0 : 1)
}

const scratch = mkdtempSync(join(tmpdir(), 'milepost-bench-'))
const settings = { ...numbers, match: values.match ?? 'v1.0.0', scratch }
console.log(
  `${availableParallelism()} x ${cpus()[0].model}, Node ${process.versions.node}, ${git('.', ['--version'])}`
)
console.log(`Medians of ${settings.runs} runs: time, time against the first row, peak memory`)

async function bench(title, name, make) {
  const dir = join(scratch, `bench/${name}.git`)
  make(dir)
  if (suites.includes('local')) await localSuite(title, dir, settings)
  if (suites.includes('bump') && name === 'given') await bumpSuite(title, dir, settings)
  // Today's tags come first, because the other server is made by taking tags away.
  for (const [kind, words] of Object.entries(SERVERS)) {
    if (!suites.includes('network') || (values['tags-of'] ?? kind) !== kind) continue
    await networkSuite(`${title}, ${words}`, `bench/${name}`, {
      ...settings,
      keepsLaterTags: kind === 'today'
    })
  }
  rmSync(dir, { recursive: true })
}

try {
  if (suites.includes('local')) {
    buildHistory(line(200, [annotated('v1.0.0', 100), annotated('v1.1.0', 180)]), join(scratch, 'small'), {
      pack: true
    })
    await actionSuite('200 commits', join(scratch, 'small'), settings)
  }
  if (positionals.length > 0) {
    const path = resolve(process.env.INIT_CWD ?? '', positionals[0])
    await bench(basename(path), 'given', (dir) => borrow(path, dir))
  } else if (suites.includes('local') || suites.includes('network')) {
    for (const [name, historyOf] of Object.entries(HISTORIES)) {
      const size = name === 'tags' ? settings.tags : settings.commits
      await bench(`${name}, ${size}`, name, (dir) =>
        buildHistory(historyOf(size), dir, { pack: true, withFiles: name !== 'tags' })
      )
    }
  }
  if (suites.includes('bump') && positionals.length === 0) {
    for (const count of [settings.since, 10 * settings.since]) {
      const dir = join(scratch, `since-${count}.git`)
      buildHistory(messageHistory(count), dir, { pack: true, withFiles: false })
      await bumpSuite(`${count} commits since the base`, dir, settings)
    }
  }
  if (suites.includes('init') && positionals.length === 0) {
    const dir = join(scratch, 'workspace.git')
    buildHistory(workspaceHistory(50, 5000), dir, { pack: true })
    await initSuite('50 packages, 5000 tags', dir, 50, settings)
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
