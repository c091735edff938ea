import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkOut } from '../../__tests__/support/checkout.js'
import { listen, serveGit } from '../../__tests__/support/git-server.js'
import { git, gitLines, isolatedEnv } from '../../__tests__/support/git.js'
import { version } from '../../dist/library/index.js'
import { median, race, ROOT } from './measure.mjs'
import { ACTION_FLAGS, theAction } from './suites.mjs'

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`

/** What depth-1 checkouts download, at commits spread along the first-parent line; then races at the median one. */
export async function networkSuite(title, name, settings) {
  const { scratch, samples, years, delay, megabits } = settings
  const dir = join(scratch, `${name}.git`)
  const server = await serveGit(scratch, { delay, rate: megabits * 125_000 })
  const url = `${server.url}/${name}`
  const goBackTo = timeMachine(dir, settings.keepsLaterTags)
  const since = Math.max(git(dir, ['log', '-1', '--format=%ct']) - years * 365.25 * 86_400, 1)
  const mainline = gitLines(dir, ['rev-list', '--first-parent', `--max-age=${Math.floor(since)}`, 'HEAD'])
  const rows = []
  rmSync(join(scratch, 'checkouts'), { recursive: true, force: true })
  for (let index = 0; index < samples; index++) {
    const sha = mainline[Math.floor((index * mainline.length) / samples)]
    goBackTo(sha)
    const checkout = await checkOut(join(scratch, 'checkouts', name, String(index)), url, sha)
    server.takeTraffic()
    // At seven digits, a full clone may lengthen the hash against an object that the checkout never sees.
    const outputsAt = async (options) =>
      JSON.stringify({
        ...(await version({ env: isolatedEnv, abbrev: 12, ...options })),
        explanation: undefined,
        dockerLabels: undefined
      })
    const start = performance.now()
    const outputs = await outputsAt({ path: checkout })
    rows.push({ ...server.takeTraffic(), milliseconds: performance.now() - start, sha, checkout })
    if (outputs !== (await outputsAt({ path: dir, commitIsh: sha }))) {
      throw new Error(`${sha}: depth 1 and the full clone differ`)
    }
  }
  const spread = (key, show = String) => {
    const values = rows.map((row) => row[key].length ?? row[key])
    return `median ${show(median(values))}, worst ${show(Math.max(...values))}`
  }
  console.log(`\n${title}: ${samples} depth-1 checkouts, each with the full clone's outputs`)
  console.log(
    `  download: ${spread('bytes', megabytes)}\n  round trips: ${spread('waits')}\n  requests: ${spread('requests')}`
  )

  const typical = rows.sort((a, b) => a.milliseconds - b.milliseconds)[rows.length >> 1]
  const link = `${delay} ms a request${megabits ? `, ${megabits} Mbit/s` : ''}`
  goBackTo(typical.sha)
  await race(
    `${title}: the one of median time, ${link}`,
    [theAction(typical.checkout, settings), treelessClone(url, typical.sha, scratch)],
    settings
  )
  await raceJobs(`${title}: a whole job there, ${link}`, server, url, typical.sha, settings)
  goBackTo(mainline[0])
  const counting = theAction(rows.find(({ sha }) => sha === mainline[0]).checkout, settings, {
    'INPUT_COUNT-COMMITS': 'true'
  })
  await race(`${title}: all commits, ${link}`, [treelessClone(url, mainline[0], scratch), counting], settings)
  server.close()
}

/** Returns a function that leaves the repository with the branch and the tags that it had when a commit was pushed. */
function timeMachine(dir, keepsLaterTags) {
  const path = join(dir, 'packed-refs')
  const entries = readFileSync(path, 'utf8').match(/^\w+ refs\/tags\/.*\n(\^.*\n)?/gm) ?? []
  const format = '--format=%(refname) %(committerdate:unix)%(*committerdate:unix)'
  const dates = new Map(gitLines(dir, ['for-each-ref', format, 'refs/tags']).map((line) => line.split(' ')))
  return (sha) => {
    if (keepsLaterTags) return
    const date = Number(git(dir, ['log', '-1', '--format=%ct', sha]))
    const kept = entries.filter((entry) => Number(dates.get(entry.split(/\s/)[1])) < date)
    writeFileSync(path, `# pack-refs with: peeled fully-peeled sorted \n${kept.join('')}`)
    git(dir, ['update-ref', 'HEAD', sha])
  }
}

/** A full clone may lengthen a hash against objects that the others never see. */
const withSevenDigits = (sha) => (stdout) =>
  stdout.trim().replace(new RegExp(`(?<=${sha.slice(0, 7)}).*`), '')

function treelessClone(url, sha, scratch) {
  const clone = join(scratch, 'clone')
  return {
    name: 'tree:0 clone and git describe',
    before: () => rmSync(clone, { recursive: true, force: true }),
    commands: [
      ['git', 'clone', '--quiet', '--no-checkout', '--filter=tree:0', url, clone],
      ['git', '-C', clone, 'describe', ...ACTION_FLAGS, sha]
    ],
    answerIn: withSevenDigits(sha)
  }
}

/** From an empty runner to the answer: with milepost, its archive and a depth-1 checkout; without, all of history. */
async function raceJobs(title, server, url, sha, settings) {
  const { scratch, delay, megabits } = settings
  const archive = git(ROOT, ['archive', '--format=tar.gz', 'HEAD'], { encoding: 'buffer' })
  const transfer = delay + (megabits ? archive.length / (megabits * 125) : 0)
  const store = await listen((_, response) => setTimeout(() => response.end(archive), transfer))
  const job = join(scratch, 'job')
  const checkout = (...what) => [
    ['git', 'init', '--quiet', job],
    ['git', '-C', job, 'remote', 'add', 'origin', url],
    ['git', '-C', job, 'fetch', '--quiet', '--no-tags', ...what],
    ['git', '-C', job, 'checkout', '--quiet', sha]
  ]
  const clear = () => rmSync(job, { recursive: true, force: true })
  const action = theAction(job, settings)
  const contenders = [
    {
      name: 'fetch-depth: 0 and git describe',
      before: clear,
      commands: [
        ...checkout('origin', '+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'),
        ['git', '-C', job, 'describe', ...ACTION_FLAGS]
      ],
      answerIn: withSevenDigits(sha)
    },
    {
      ...action,
      name: 'archive, depth 1 and the Action',
      before: () => [clear(), action.before()],
      commands: [
        ['sh', '-c', `curl -s ${store.url} | tar -xzC "${scratch}"`],
        ...checkout('--depth=1', 'origin', sha),
        ...action.commands
      ]
    }
  ]
  const bytes = []
  for (const [index, contender] of contenders.entries()) {
    contender.after = () => (bytes[index] = server.takeTraffic().bytes + index * archive.length)
  }
  server.takeTraffic()
  await race(title, contenders, settings)
  console.log(`  download: ${bytes.map(megabytes).join(' against ')}`)
  store.close()
}
