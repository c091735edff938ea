// A few of the teams of publish/simulation.unit.test.ts, through the built Action and git's server.
import { expect, test } from '@jest/globals'
import { seeded } from '../../support/arbitraries.js'
import { git, gitLines } from '../../support/git.js'
import { branch, lightweight } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { runAction } from '../../support/product.js'
import { newFolder } from '../../support/scratch.js'
import { faultsOf, FIRST_TAG, teamScript } from '../../support/team.js'

const { host, server } = await startHosting()
const { seed, numRuns } = seeded(2)

test.each(Array.from({ length: numRuns }, (_, team) => `${seed}.${team}`))(
  'team %s keeps every promise',
  async (team) => {
    const script = teamScript(team, 8)
    const refs = [branch('main', 0), branch('1.2.x', 0), lightweight(FIRST_TAG.name, 0)]
    const repo = host({ commits: script.commits, refs })
    const start = async ({ branch, commit, bump, prerelease }) => {
      const event = { GITHUB_REF: `refs/heads/${branch}`, GITHUB_SHA: repo.ids[commit] }
      const env = { ...repo.env, ...event, GITHUB_API_URL: `${server.url}/api/v1` }
      const { outputs, errors } = await runAction(newFolder(), { 'create-tag': true, bump, prerelease }, env)
      return { created: outputs['tag-created'] === 'true' && outputs['version-tag'], error: errors[0] }
    }
    const results = []
    for (const [step, { push, commit, runs = [] }] of script.steps.entries()) {
      if (push) git(repo.dir, ['update-ref', `refs/heads/${push}`, repo.ids[commit]])
      results.push(...(await Promise.all(runs.map(async (run) => ({ run, step, ...(await start(run)) })))))
    }
    const tags = gitLines(repo.dir, ['tag', '--format=%(refname:short) %(objectname)'])
      .map((line) => line.split(' '))
      .map(([name, id]) => ({ name, commit: repo.ids.indexOf(id) }))
    expect(faultsOf(script, tags, results)).toEqual([])
  }
)
