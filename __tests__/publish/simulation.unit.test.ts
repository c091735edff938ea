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
import { findBase } from '../../src/version/base.js'
import { readTags } from '../../src/version/prefix/tag-reading.js'
import { findSideRelease, releasesHigherThanBase } from '../../src/version/side-release.js'
import { seeded } from '../support/arbitraries.js'
import { arrayGraph, idOf, peeledRefs } from '../support/array-graph.js'
import { lightweight, random } from '../support/history.js'
import { faultsOf, FIRST_TAG, teamScript } from '../support/team.js'

const RULES = { prefix: undefined, match: [], exclude: [], tags: true }

function decide({ commits, graph, tags, tips }, { branch, commit, bump, prerelease }) {
  const history = { graph, commitsAmong: (ids) => ids.map(graph.commit) }
  const options = { base: 'reachable', firstParent: false, always: true, bump, prerelease }
  const id = idOf(commit)
  const reading = readTags(
    graph,
    peeledRefs({ refs: tags.map((tag) => lightweight(tag.name, tag.commit)) }),
    RULES,
    {}
  )
  const found = findBase(history, commit, reading.tags.versions, options)
  const versions = {
    ...reading,
    ...found,
    commit,
    activePrefixes: [],
    isOnBase: found.base.ref.peeled === id
  }
  const read = (at) => {
    const [date, parents, message, , written = date] = commits[at]
    return { id: idOf(at), parents: parents.map(idOf), message, date, author: { date: written } }
  }
  const logged = found.range.map(read)
  const duplicates = findDuplicates(
    logged,
    ancestors(graph, [graph.commit(found.base.ref.peeled)]).map(read),
    () => false
  )
  const log = {
    entries: effectiveEntries(logged, () => false).filter(({ id }) => !duplicates.has(id)),
    cancelled: 0
  }
  const isIn = ({ ref }) => tagContaining(history, [ref], commit) !== undefined
  const plan = planRelease(versions, { id, log, isIn }, options)
  const isMainline = branch === 'main'
  const sideRelease = isMainline
    ? findSideRelease(history, commit, releasesHigherThanBase(versions))
    : undefined
  const own = { name: branch, id: idOf(tips[branch]), isMainline }
  const facts = {
    ...findBranchFacts(history, versions, plan.next, { own, defaultId: idOf(tips.main) }),
    id,
    versions,
    plan,
    ambiguities: findAmbiguities(graph, versions, RULES, { sideRelease }),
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

function simulate(seed) {
  const script = teamScript(seed, 16)
  const next = random(`${seed} order`)
  const server = { ...script, graph: arrayGraph(script), tags: [FIRST_TAG], tips: { main: 0, '1.2.x': 0 } }
  const results = []
  for (const [step, { push, commit, runs = [] }] of script.steps.entries()) {
    if (push) server.tips[push] = commit
    for (const going = runs.map((run) => ({ run, player: play(server, run) })); going.length > 0;) {
      const at = Math.floor(next() * going.length)
      const { done, value } = going[at].player.next()
      if (done) results.push({ ...value, step, run: going.splice(at, 1)[0].run })
    }
  }
  return {
    runs: results.length,
    faults: faultsOf(script, server.tags, results).map((fault) => `${seed}: ${fault}`)
  }
}

test('over 10,000 runs of 700 teams keep every promise', () => {
  const { seed, numRuns } = seeded(700)
  const teams = Array.from({ length: numRuns }, (_, team) => simulate(`${seed}.${team}`))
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
