// Teams' runs, in any order, against the pure rules. MILEPOST_SEED and MILEPOST_RUNS make it search further.
import { expect, test } from '@jest/globals'
import { effectiveEntries } from '../../src/commits/changes.js'
import { findDuplicates } from '../../src/commits/duplicates.js'
import { ancestors } from '../../src/git/history/ancestors.js'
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
import { gitflowYear, releaseBranchYear } from '../support/years.js'

const RULES = { prefix: undefined, match: [], exclude: [], tags: true }

function decide({ commits, graph, tags, tips, defaultBranch }, run) {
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
  const read = (at) => {
    const [date, parents, message, , written = date] = commits[at]
    return { id: idOf(at), parents: parents.map(idOf), message, date, author: { date: written } }
  }
  const logged = versions.unreleased.range.map(read)
  const duplicates = findDuplicates(
    logged,
    ancestors(graph, [graph.commit(versions.unreleased.base.ref.peeled)]).map(read),
    () => false
  )
  const log = {
    entries: effectiveEntries(logged, () => false).filter(({ id }) => !duplicates.has(id)),
    cancelled: 0
  }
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
    inputs: { prerelease }
  }
  return { ...decideTag(facts), name: plan.nextTag }
}

/** Pauses between reading the tags and creating one, where another run may come in. */
function* play(server, run) {
  for (;;) {
    const { action, reason, name } = decide(server, run)
    if (action !== 'create') return { error: action === 'refuse' && reason.kind }
    yield
    const taken = server.tags.find((tag) => tag.name === name)
    if (!taken) server.tags.push({ name, commit: run.commit })
    if (!taken || taken.commit === run.commit) return { created: !taken && name }
  }
}

function simulate(seed, script) {
  const next = random(`${seed} order`)
  const tips = Object.fromEntries(script.branches.map((name) => [name, 0]))
  const server = { ...script, graph: arrayGraph(script), tags: [FIRST_TAG], tips }
  const results = []
  for (const [step, { push, commit, remove, runs = [] }] of script.steps.entries()) {
    if (push) server.tips[push] = commit
    if (remove) delete server.tips[remove]
    for (const going = runs.map((run) => ({ run, player: play(server, run) })); going.length > 0;) {
      const at = Math.floor(next() * going.length)
      const { done, value } = going[at].player.next()
      if (done) results.push({ ...value, step, run: going.splice(at, 1)[0].run })
    }
  }
  return {
    runs: results.length,
    faults: script.faultsOf(script, server.tags, results).map((fault) => `${seed}: ${fault}`)
  }
}

test.each([
  ['teams with one maintenance branch', teamScript, 700],
  ['years of gitflow', gitflowYear, 480],
  ['years of release branches', releaseBranchYear, 1260]
])('over 10,000 runs of %s keep every promise', (_, scriptFor, count) => {
  const { seed, numRuns } = seeded(count)
  const seeds = Array.from({ length: numRuns }, (_, team) => `${seed}.${team}`)
  const teams = seeds.map((own) => simulate(own, scriptFor(own, 16)))
  expect(teams.flatMap(({ faults }) => faults).slice(0, 10)).toEqual([])
  expect(teams.reduce((sum, { runs }) => sum + runs, 0)).toBeGreaterThan(10_000)
})

test.each([
  [{ 'v1.3.0': 1, 'v1.2.1': 2 }, 'v1.2.1 comes after v1.3.0'],
  [{ 'v1.3.0': 1, 'v1.3.1': 2 }, 'v1.3.1 has nothing new'],
  [{ 'v2.0.0': 1 }, 'v2.0.0 should be 1.3.0'],
  [{}, 'main has a change that is not released']
])('the oracle faults %j', (made, fault) => {
  const commits = [
    [0, [], 'feat: a'],
    [1, [0], 'feat: b'],
    [2, [1], 'docs: c']
  ]
  const tags = [FIRST_TAG, ...Object.entries(made).map(([name, commit]) => ({ name, commit }))]
  expect(faultsOf({ commits, tips: { main: 2 } }, tags, [])).toContain(fault)
})
