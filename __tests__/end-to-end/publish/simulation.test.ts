// A few of the teams and years of publish/simulation.unit.test.ts, through the built Action and git's server.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { seeded } from '../../support/arbitraries.js'
import { git, gitLines } from '../../support/git.js'
import { branch, buildHistory, lightweight } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { runAction } from '../../support/product.js'
import { blockOf } from '../../support/manual-pages.js'
import { newFolder } from '../../support/scratch.js'
import { FIRST_TAG, teamScript } from '../../support/team.js'
import { withIds } from '../../support/team-repository.js'
import { gitflowYear, releaseBranchYear } from '../../support/years.js'

const { host, server } = await startHosting()
const { seed, numRuns } = seeded(1)

/** Every branch of a year runs the same step, with the settings file of that page of the manual. */
function stepOfGuide(page) {
  const config = join(newFolder(), 'settings.yml')
  writeFileSync(config, blockOf(page, 'settings').text)
  return ({ base }) => ({ config, ...(base === 'highest' && { base }) })
}

/** A short script may lack a kind of move, so this takes the seed's first team that makes them all. */
function busyTeam(seed, pushes) {
  const wanted = [
    'a squash by git',
    'a squash on GitHub',
    'a pick with -x',
    'a revert by git',
    'a revert on GitHub'
  ]
  for (let nth = 0; nth < 100_000; nth++) {
    const script = teamScript(`${seed}.${nth}`, pushes)
    if (wanted.every((move) => script.made.has(move))) return script
  }
  throw new Error(`No team made all of these: ${wanted.join(', ')}.`)
}

/** A commit's id depends on the ids in its message, so the history is built again until no message changes. */
function withRealIds(commits) {
  if (!commits.some(([, , message]) => /<\d/.test(message))) return commits
  for (let current = commits; ;) {
    const ids = buildHistory({ commits: current, refs: [] }, newFolder())
    const filled = withIds(commits, (commit) => ids[commit])
    if (filled.every(([, , message], at) => message === current[at][2])) return filled
    current = filled
  }
}

const KINDS = [
  ['a team that squashes, picks and reverts', busyTeam, ({ bump, prerelease }) => ({ bump, prerelease })],
  ['a year of gitflow', gitflowYear, stepOfGuide('docs/projects/gitflow.md')],
  ['a year of release branches', releaseBranchYear, stepOfGuide('docs/projects/release-branches.md')]
]
const seeds = Array.from({ length: numRuns }, (_, team) => `${seed}.${team}`)

test.each(KINDS.flatMap(([kind, ...rest]) => seeds.map((own) => [kind, own, ...rest])))(
  '%s keeps every promise, with the seed %s',
  async (_, own, scriptFor, inputsFor) => {
    const script = scriptFor(own, 8)
    const refs = [...script.branches.map((name) => branch(name, 0)), lightweight(FIRST_TAG.name, 0)]
    const repo = host({ commits: withRealIds(script.commits), refs })
    git(repo.dir, ['symbolic-ref', 'HEAD', `refs/heads/${script.defaultBranch}`])
    const start = async (run) => {
      const event = { GITHUB_REF: `refs/heads/${run.branch}`, GITHUB_SHA: repo.ids[run.commit] }
      const env = { ...repo.env, ...event, GITHUB_API_URL: `${server.url}/api/v1` }
      const { outputs, errors } = await runAction(newFolder(), { 'create-tag': true, ...inputsFor(run) }, env)
      return { created: outputs['tag-created'] === 'true' && outputs['version-tag'], error: errors[0] }
    }
    const results = []
    for (const [step, { push, commit, remove, runs = [] }] of script.steps.entries()) {
      if (push) git(repo.dir, ['update-ref', `refs/heads/${push}`, repo.ids[commit]])
      if (remove) git(repo.dir, ['update-ref', '-d', `refs/heads/${remove}`])
      results.push(...(await Promise.all(runs.map(async (run) => ({ run, step, ...(await start(run)) })))))
    }
    const tags = gitLines(repo.dir, ['tag', '--format=%(refname:short) %(objectname)'])
      .map((line) => line.split(' '))
      .map(([name, id]) => ({ name, commit: repo.ids.indexOf(id) }))
    expect(script.faultsOf(script, tags, results)).toEqual([])
    expect(tags.length).toBeGreaterThan(1)
  }
)
