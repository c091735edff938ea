import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkOut } from '../../__tests__/support/checkout.js'
import { serveGit } from '../../__tests__/support/git-server.js'
import { git, gitLines, isolatedEnv } from '../../__tests__/support/git.js'
import { version } from '../../dist/library/index.js'
import { median, race, ROOT } from './measure.mjs'

const ACTION_FLAGS = ['--tags', '--always', '--abbrev=7']
const emptyNode = {
  name: 'an empty Node process',
  commands: [[process.execPath, join(ROOT, 'scripts/bench/empty.cjs')]]
}

function theAction(workspace, { scratch }) {
  const files = { GITHUB_OUTPUT: join(scratch, 'output'), GITHUB_STEP_SUMMARY: join(scratch, 'summary') }
  return {
    name: 'the Action',
    commands: [[process.execPath, join(ROOT, 'dist/index.js')]],
    env: { GITHUB_WORKSPACE: workspace, ...files },
    before: () => Object.values(files).forEach((file) => writeFileSync(file, '')),
    answerIn: (log) => /^describe: (.*)$/m.exec(log)[1]
  }
}

/** A repository with the packs and refs of another, and no commit-graph. The other is only read. */
export function borrow(path, dir) {
  const gitDir = git(path, ['rev-parse', '--path-format=absolute', '--git-common-dir'])
  mkdirSync(dir, { recursive: true })
  git(dir, [
    'init',
    '--quiet',
    '--bare',
    '--template=',
    `--object-format=${git(path, ['rev-parse', '--show-object-format'])}`
  ])
  for (const name of [
    'pack',
    ...Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
  ]) {
    rmSync(join(dir, 'objects', name), { recursive: true, force: true })
    if (existsSync(join(gitDir, 'objects', name))) {
      symlinkSync(join(gitDir, 'objects', name), join(dir, 'objects', name))
    }
  }
  const tags = git(path, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags'])
  writeFileSync(join(dir, 'packed-refs'), tags && `${tags}\n`)
  git(dir, ['update-ref', 'HEAD', git(path, ['rev-parse', 'HEAD'])])
  git(dir, ['pack-refs', '--all'])
}

/** A long walk, without and with a commit-graph, and the Action on the same full clone. */
export async function localSuite(title, dir, settings) {
  const flags = ['describe', '--always', `--match=${settings.match}`]
  const rivals = [
    { name: 'git describe', commands: [['git', ...flags]], cwd: dir },
    {
      name: 'milepost describe',
      commands: [[process.execPath, join(ROOT, 'dist/cli/index.js'), ...flags]],
      cwd: dir
    },
    emptyNode
  ]
  await race(`${title}: describe --match=${settings.match}`, rivals, settings)
  git(dir, ['commit-graph', 'write', '--reachable'])
  await race(`${title}: the same, with a commit-graph`, rivals, settings)
  rmSync(join(dir, 'objects/info/commit-graph'))
  await actionSuite(title, dir, settings)
}

export function actionSuite(title, dir, settings) {
  const rival = { name: 'git describe', commands: [['git', 'describe', ...ACTION_FLAGS]], cwd: dir }
  return race(`${title}: the Action on a full clone`, [emptyNode, theAction(dir, settings), rival], settings)
}

/** What depth-1 checkouts download, at commits spread along the first-parent line; then a race at the median one. */
export async function networkSuite(title, name, settings) {
  const { scratch, samples, years, delay } = settings
  const dir = join(scratch, `${name}.git`)
  const server = await serveGit(scratch, { delay })
  const url = `${server.url}/${name}`
  const since = Math.max(git(dir, ['log', '-1', '--format=%ct']) - years * 365.25 * 86_400, 1)
  const mainline = gitLines(dir, ['rev-list', '--first-parent', `--max-age=${Math.floor(since)}`, 'HEAD'])
  const rows = []
  for (let index = 0; index < samples; index++) {
    const sha = mainline[Math.floor((index * mainline.length) / samples)]
    const checkout = await checkOut(join(scratch, 'checkouts', name, String(index)), url, sha)
    server.takeTraffic()
    const outputsAt = async (options) =>
      JSON.stringify({
        ...(await version({ env: isolatedEnv, ...options })),
        explanation: undefined,
        dockerLabels: undefined
      })
    const start = performance.now()
    const outputs = await outputsAt({ path: checkout })
    const milliseconds = performance.now() - start
    const { bytes, requests, milliseconds: serving } = server.takeTraffic()
    if (outputs !== (await outputsAt({ path: dir, commitIsh: sha }))) {
      throw new Error(`${sha}: depth 1 and the full clone differ`)
    }
    rows.push({ milliseconds, serving, sha, checkout, bytes, requests: requests.length })
  }
  rows.sort((a, b) => a.bytes - b.bytes)

  const requests = rows.map((row) => row.requests)
  const megabytes = ({ bytes }) => `${(bytes / 1e6).toFixed(2)} MB`
  console.log(`\n${title}: ${samples} depth-1 checkouts, each with the full clone's outputs`)
  console.log(`  download: median ${megabytes(rows[rows.length >> 1])}, worst ${megabytes(rows.at(-1))}`)
  console.log(`  requests: median ${median(requests)}, worst ${Math.max(...requests)}`)

  const typical = rows.sort((a, b) => a.milliseconds - b.milliseconds)[rows.length >> 1]

  const clone = join(scratch, 'clone')
  const cloneRival = (rivalName, ...flags) => ({
    name: rivalName,
    before: () => rmSync(clone, { recursive: true, force: true }),
    commands: [
      ['git', 'clone', '--quiet', '--no-checkout', ...flags, url, clone],
      ['git', '-C', clone, 'describe', ...ACTION_FLAGS, typical.sha]
    ],
    // A full clone may lengthen a hash against objects that the others never see.
    answerIn: (stdout) => stdout.trim().replace(new RegExp(`(?<=${typical.sha.slice(0, 7)}).*`), '')
  })
  const contenders = [
    theAction(typical.checkout, settings),
    cloneRival('tree:0 clone and git describe', '--filter=tree:0'),
    cloneRival('full clone and git describe')
  ]
  await race(`${title}: the one of median time, ${delay} ms a request`, contenders, settings)
  console.log(
    `  the Action's ${typical.requests} requests spent ${typical.serving.toFixed(0)} ms in the server, delay included`
  )
  server.close()
}
