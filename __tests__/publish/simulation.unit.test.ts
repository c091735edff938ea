// Teams' runs, in any order, against the pure rules. MILEPOST_SEED and MILEPOST_RUNS make it search further.
import { expect, test } from '@jest/globals'
import { readChanges } from '../../src/commits/read-changes.js'
import { SHA1 } from '../../src/git/formats/git-object.js'
import { planRelease } from '../../src/plan/release-plan.js'
import { tagContaining } from '../../src/plan/taken-tag.js'
import { findBranchFacts } from '../../src/publish/branch-facts.js'
import { decideTag } from '../../src/publish/decide-tag.js'
import { findAmbiguities } from '../../src/version/ambiguities.js'
import { isBaseMerged } from '../../src/version/base.js'
import { findVersions } from '../../src/version/find-versions.js'
import { withOtherBranches } from '../../src/version/other-branches.js'
import { readTags } from '../../src/version/prefix/tag-reading.js'
import { numbersInName } from '../../src/version/release-line.js'
import { findSideRelease, releasesHigherThanBase } from '../../src/version/side-release.js'
import { findFallFromBase, findFallToBase } from '../../src/version/stray-tags.js'
import { seeded } from '../support/arbitraries.js'
import { arrayGraph, idOf, peeledRefs } from '../support/array-graph.js'
import { lightweight, random } from '../support/history.js'
import { faultsOf, FIRST_TAG, teamScript } from '../support/team.js'
import { highestLevelBetween, levelBetween } from '../support/team-oracle.js'
import { TeamRepository, withIds } from '../support/team-repository.js'
import { gitflowYear, releaseBranchYear } from '../support/years.js'

const RULES = { prefix: undefined, match: [], exclude: [], tags: true }

/** As much of a source as reading the changes needs. All of the history is there, so nothing is fetched. */
function sourceOf(script) {
  const graph = arrayGraph(script)
  const parsed = withIds(script.commits, idOf).map(([date, parents, message, , written = date], at) => {
    const author = 'Dev <dev@example.com>'
    return { id: idOf(at), parents: parents.map(idOf), message, date, author, authorDate: written }
  })
  return {
    graph,
    objects: { hash: SHA1, typeOf: (id) => (graph.has(graph.commit(id)) ? 'commit' : undefined) },
    commitsAmong: (ids) => ids.map(graph.commit).filter(graph.has),
    parsedCommit: (commit) => parsed[commit],
    fetchAsNeeded: (search) => search(),
    fetchIfPossible: (search) => search(),
    name: 'team'
  }
}

async function decide({ source, logs, tags, tips, defaultBranch }, run) {
  const { graph } = source
  const { branch, commit, bump, prerelease, base = 'reachable' } = run
  const history = { graph, commitsAmong: (ids) => ids.map(graph.commit) }
  const options = { base, firstParent: false, always: true, bump, prerelease }
  const id = idOf(commit)
  const reading = readTags(
    graph,
    peeledRefs({ refs: tags.map((tag) => lightweight(tag.name, tag.commit)) }),
    RULES,
    {}
  )
  const numbers = numbersInName(branch)
  const found = findVersions(history, commit, reading, options, numbers && { numbers, branch })
  const sinceBase = { base: found.base, range: found.range, counted: found.range }
  const alone = { ...found, ...sinceBase, otherLines: [], unreleased: sinceBase }
  const others = Object.keys(tips)
    .filter((name) => name !== branch)
    .map((name) => ({ name, id: idOf(tips[name]) }))
  const versions = found.isOnBase ? alone : withOtherBranches(history, alone, others, options)
  const range = `${versions.unreleased.base.name}..${commit}`
  if (!logs.has(range)) {
    logs.set(range, await readChanges({ source }, versions.unreleased, { options }, false))
  }
  const log = logs.get(range)
  const isIn = ({ ref }) => tagContaining(history, [ref], commit) !== undefined
  const isMainline = branch === 'main' || branch === defaultBranch
  const hasMergedRelease = isMainline && 'develop' in tips && isBaseMerged(graph, versions)
  const plan = planRelease(versions, { id, log, isIn, hasMergedRelease }, options)
  const sideRelease =
    branch === defaultBranch && base === 'reachable'
      ? findSideRelease(history, commit, releasesHigherThanBase(versions))
      : undefined
  const fall =
    base === 'highest'
      ? findFallFromBase(history, versions)
      : findFallToBase(history, versions, releasesHigherThanBase(versions), false)
  const own = branch in tips ? { id: idOf(tips[branch]), isMainline } : undefined
  const facts = {
    ...findBranchFacts(history, versions, plan, { own, defaultId: idOf(tips[defaultBranch]) }),
    id,
    versions,
    plan,
    ambiguities: findAmbiguities(graph, versions, RULES, { sideRelease, fall }),
    options: { bump, prerelease }
  }
  return { ...decideTag(facts), name: plan.nextTag }
}

/** Pauses between reading the tags and creating one, where another run may come in. */
async function* play(server, run) {
  for (;;) {
    const { action, reason, name } = await decide(server, run)
    if (action !== 'create') return { error: action === 'refuse' && reason.kind }
    yield
    const taken = server.tags.find((tag) => tag.name === name)
    if (!taken) server.tags.push({ name, commit: run.commit })
    if (!taken || taken.commit === run.commit) return { created: !taken && name }
  }
}

async function simulate(seed, script) {
  const next = random(`${seed} order`)
  const tips = Object.fromEntries(script.branches.map((name) => [name, 0]))
  const server = { ...script, source: sourceOf(script), logs: new Map(), tags: [FIRST_TAG], tips }
  const results = []
  for (const [step, { push, commit, remove, runs = [] }] of script.steps.entries()) {
    if (push) server.tips[push] = commit
    if (remove) delete server.tips[remove]
    for (const going = runs.map((run) => ({ run, player: play(server, run) })); going.length > 0;) {
      const at = Math.floor(next() * going.length)
      const { done, value } = await going[at].player.next()
      if (done) results.push({ ...value, step, run: going.splice(at, 1)[0].run })
    }
  }
  return {
    runs: results.length,
    made: [...(script.made ?? [])],
    faults: script.faultsOf(script, server.tags, results).map((fault) => `${seed}: ${fault}`)
  }
}

const TEAM_MOVES = [
  'a change with the title of another',
  'a merge of main into dev',
  'a pick with -x',
  'a pick without -x',
  'a pick after a revert',
  'a pick of a revert',
  'a revert of a squash',
  ...['by git', 'on GitHub'].flatMap((how) => [
    `a squash ${how}`,
    `a pick inside a squash ${how}`,
    `a revert inside a squash ${how}`,
    `a merge of dev after a squash ${how} was merged back`,
    `a revert ${how}`,
    `a revert of a revert ${how}`
  ])
]

test.each([
  ['teams that squash, pick and revert', teamScript, 540, TEAM_MOVES],
  ['years of gitflow', gitflowYear, 480, []],
  ['years of release branches', releaseBranchYear, 1260, []]
])('thousands of runs of %s keep every promise', async (_, scriptFor, count, moves) => {
  const { seed, numRuns } = seeded(count)
  const seeds = Array.from({ length: numRuns }, (_, team) => `${seed}.${team}`)
  const teams = []
  for (const own of seeds) teams.push(await simulate(own, scriptFor(own, 16)))
  expect(teams.reduce((sum, { runs }) => sum + runs, 0)).toBeGreaterThan(6000)
  const isRare = (move) => teams.filter(({ made }) => made.includes(move)).length < 5
  expect(moves.filter(isRare)).toEqual([])
  expect(teams.flatMap(({ faults }) => faults).slice(0, 10)).toEqual([])
})

test.each([
  [{ 'v1.3.0': 1, 'v1.2.1': 2 }, 'v1.2.1 comes after v1.3.0'],
  [{ 'v1.3.0': 1, 'v1.3.1': 2 }, 'v1.3.1 has nothing new'],
  [{ 'v2.0.0': 1 }, 'v2.0.0 should be 1.3.0'],
  [{}, 'main has a change that is not released']
])('the oracle faults %j', (made, fault) => {
  const repository = new TeamRepository()
  const main = ['feat: a', 'feat: b', 'docs: c'].reduce(
    (tip, title) => repository.change(tip, title),
    undefined
  )
  const tags = [FIRST_TAG, ...Object.entries(made).map(([name, commit]) => ({ name, commit }))]
  expect(faultsOf({ records: repository.records, tips: { main } }, tags, [])).toContain(fault)
})

// Commit 0 is the start, and commit 1, its child, is `feat: a`. Each row gives the base and the commit to release.
test.each([
  ['a change and its revert cancel', (r) => [0, r.revert(1, 1, false)], 0, 0],
  ['a released change that is taken away is a patch', (r) => [1, r.revert(1, 1, true)], 1, 1],
  ['a change that is picked again counts again', (r) => [r.revert(1, 1, false), r.pick(2, 1, false)], 2, 2],
  ['a change that is reapplied counts again', (r) => [r.revert(1, 1, true), r.revert(2, 2, true)], 2, 2],
  ['a new change with a released title counts', (r) => [1, r.change(1, 'feat: a')], 2, 2],
  ['a commit that git squashed is released', (r) => [r.squashByGit(0, 1), r.merge(2, 1)], 0, 0],
  [
    'two commits that GitHub squashed are released',
    (r) => [r.squashOnGitHub(0, r.change(1, 'fix: b'), 'Dev'), r.merge(3, 2)],
    0,
    0
  ],
  ['a lone bullet may be another change', (r) => [r.squashOnGitHub(0, 1, 'Dev'), r.merge(2, 1)], 0, 2],
  ['a commit that git lists again is released', (r) => [r.squashByGit(0, 1), r.squashByGit(2, 1)], 0, 0],
  [
    'a repeated bullet may count again',
    (r) => [r.squashOnGitHub(0, 1, 'Dev'), r.squashOnGitHub(2, 1, 'Dev')],
    0,
    2
  ],
  [
    'a revert by id cancels despite a shared title',
    (r) => [1, r.revert(r.change(1, 'feat: a'), 2, true)],
    0,
    0
  ],
  [
    'a revert by a shared title may cancel nothing',
    (r) => [1, r.revert(r.change(1, 'feat: a'), 2, false)],
    0,
    2
  ]
])('to the oracle, %s', (_, build, least, most) => {
  const repository = new TeamRepository()
  repository.change(repository.change(undefined, 'feat: start'), 'feat: a')
  const range = build(repository)
  expect(levelBetween(repository.records, ...range)).toBe(least)
  expect(highestLevelBetween(repository.records, ...range)).toBe(most)
})
