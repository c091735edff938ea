import { describe, expect, test } from '@jest/globals'
import { branch, graphOf, taggedLine, withRefs } from '../support/history.js'
import { decideInMemory } from '../support/in-memory.js'

const push = (name, at) => (ids) => ({ GITHUB_REF: `refs/heads/${name}`, GITHUB_SHA: ids[at] })
const holds = async (_, history, options, run, expected) =>
  expect(await decideInMemory(history, options, run)).toBe(expected)

describe('events', () => {
  // main is at 1, 1.x at 4, and the pull request's branch at 3.
  const history = withRefs(
    graphOf([[], 'v1.0.0'], [[0]], [[1]], [[2]], [[0]]),
    branch('main', 1),
    branch('topic', 3),
    branch('1.x', 4),
    { name: 'refs/pull/7/head', commit: 3 }
  )
  const on =
    (event, more = () => ({})) =>
    (ids) => ({ ...push('main', 1)(ids), event: event(ids), ...more(ids) })
  const pull =
    (more = () => ({})) =>
    (ids) => ({
      pull_request: { number: 7, head: { sha: ids[3], ref: 'topic' }, base: { ref: 'main' }, ...more(ids) }
    })
  const merged = pull((ids) => ({ merged: true, merge_commit_sha: ids[1] }))
  const after = (event, name, at) => (ids) => ({
    workflow_run: { event, head_branch: name, head_sha: ids[at], pull_requests: [] }
  })
  const comment = () => ({ issue: { number: 7, pull_request: {} } })
  const REFUSED = 'refuse: pull-request'

  test.each([
    ['the head', { at: 3 }, on(pull()), REFUSED],
    ['a commit below the head', { at: 2 }, on(pull()), REFUSED],
    [
      'the head, under pull_request',
      { at: 3 },
      on(pull(), () => ({ GITHUB_REF: 'refs/pull/7/merge' })),
      REFUSED
    ],
    [
      'the head of one that was closed',
      { at: 3 },
      on(pull(() => ({ state: 'closed', merged: false }))),
      REFUSED
    ],
    ['the head of one that was squashed', { at: 3 }, on(merged), REFUSED],
    ['a preview', { at: 3, prerelease: 'pr' }, on(pull()), 'v1.0.1-pr.0'],
    [
      'a release that prerelease does not stop',
      { at: 3, prerelease: 'pr', bump: 'release' },
      on(pull()),
      REFUSED
    ],
    ['the base', { at: 1 }, on(pull()), 'v1.0.1'],
    [
      'the merge, with a bare branch as GITHUB_REF',
      { at: 1 },
      on(merged, () => ({ GITHUB_REF: 'main' })),
      'v1.0.1'
    ],
    ['a comment, and the head', { at: 3 }, on(comment), REFUSED],
    ['a comment, and another branch', { at: 4 }, on(comment), 'v1.0.1'],
    ['a comment on an issue', { at: 3 }, on(() => ({ issue: { number: 7 } })), 'v1.0.1'],
    ['workflow_run after a pull request', { at: 3 }, on(after('pull_request', 'topic', 3)), REFUSED],
    ['workflow_run after a push', { at: 4 }, on(after('push', '1.x', 4)), 'v1.0.1'],
    [
      'workflow_run after a merge queue',
      { at: 3 },
      on(after('merge_group', 'gh-readonly-queue/main/pr-7', 3)),
      'refuse: merge-queue'
    ],
    [
      "a pull request's ref as commit-ish",
      { at: 3, commitIsh: 'refs/pull/7/head' },
      push('main', 1),
      REFUSED
    ],
    ["GitLab's merge request", { at: 3 }, () => ({ CI_MERGE_REQUEST_IID: '7' }), REFUSED],
    ['a push that a forced push has undone', { at: 3 }, push('main', 3), 'nothing: dropped']
  ])('%s', (name, options, run, expected) => holds(name, history, options, run, expected))
})

describe('doubt', () => {
  const REWRITTEN = graphOf([[], 'v1.4.0'], [[]], [[1]])
  const SIDE = graphOf([[], 'v1.2.0'], [[0], 'v1.2.1'], [[0]])
  const PACKAGES = taggedLine('api/v2.0.0 web/v1.4.0', '')
  test.each([
    ['packages and no prefix', PACKAGES, {}, 'refuse: unused-versions'],
    ['which base does not settle', PACKAGES, { base: 'reachable' }, 'refuse: unused-versions'],
    ["a new package's own prefix", PACKAGES, { prefix: 'cli/' }, 'cli/v0.0.1'],
    ['the others left out by match', PACKAGES, { match: 'v*' }, 'v0.0.1'],
    ['a tag to assume', PACKAGES, { default: 'v0.1.0' }, 'v0.1.1'],
    ['tags that hold no version', taggedLine('nightly latest', ''), {}, 'v0.0.1'],
    ['only a tag that cannot be read', taggedLine('v1.2.3_final', ''), {}, 'refuse: unused-versions'],
    ['rewritten history', REWRITTEN, {}, 'refuse: side-release'],
    ['with a prefix too', REWRITTEN, { match: 'v*' }, 'refuse: side-release'],
    ['and base: highest', REWRITTEN, { base: 'highest' }, 'v1.4.1'],
    ['and base: reachable', REWRITTEN, { base: 'reachable' }, 'v0.0.1'],
    ['and a minimum above it', REWRITTEN, { minimum: '2' }, 'v2.0.0'],
    ['a changed prefix', taggedLine('v1.0.0', 'app-2.0.0', ''), {}, 'refuse: changed-prefix'],
    ['an unreadable tag', taggedLine('v1.0.0', 'v1.1.0_final', ''), {}, 'refuse: unreadable-tag'],
    ['which is excluded', taggedLine('v1.0.0', 'v1.1.0_final', ''), { exclude: '*_final' }, 'v1.0.1'],
    ['an imported project', graphOf([[], 'v1.2.0'], [[], 'v7.0.0'], [[0, 1]]), {}, 'refuse: imported-base'],
    ['a release on a side branch', SIDE, {}, 'refuse: side-release'],
    ['which is below the new one', SIDE, { bump: 'minor' }, 'v1.3.0'],
    ['which base: reachable does not free', SIDE, { base: 'reachable' }, 'refuse: taken'],
    ['nothing to release', taggedLine('v1.0.0 v1.1.0_final'), {}, 'nothing: nothing-new']
  ])('%s', (name, history, options, expected) => holds(name, history, options, undefined, expected))

  test('rewritten history on another branch', () =>
    holds(
      '',
      withRefs(REWRITTEN, branch('main', 0), branch('1.x', 2)),
      {},
      push('1.x', 2),
      'refuse: unreachable-tags'
    ))
})

describe("another branch's candidate", () => {
  const forked = (candidate, name, main) =>
    withRefs(graphOf([[], 'v1.2.0'], [[0], candidate], [[0]]), branch(name, 3 - main), branch('main', main))
  test.each([
    [
      'keeps its number from 1.2.x',
      forked('v1.3.0-rc.1', '1.2.x', 1),
      { bump: 'minor' },
      push('1.2.x', 2),
      'refuse: reserved'
    ],
    [
      'and from a commit on no branch',
      forked('v1.3.0-rc.1', 'x', 1),
      { bump: 'minor' },
      undefined,
      'refuse: reserved'
    ],
    ['leaves 1.2.x its patch', forked('v1.3.0-rc.1', '1.2.x', 1), {}, push('1.2.x', 2), 'v1.2.1'],
    [
      'leaves release/1.3 its release',
      forked('v1.3.0-rc.1', 'release/1.3', 1),
      { bump: 'minor' },
      push('release/1.3', 2),
      'v1.3.0'
    ],
    [
      'leaves main its number',
      forked('v1.3.0-beta.1', 'next', 2),
      { bump: 'minor' },
      push('main', 2),
      'v1.3.0'
    ],
    [
      'leaves a topic the next candidate',
      forked('v1.3.0-rc.1', 'x', 1),
      { bump: 'minor', prerelease: 'rc' },
      push('x', 2),
      'v1.3.0-rc.2'
    ]
  ])('%s', holds)
})

test.each([
  ['v2.4.0-rc.1', { bump: 'minor' }, 'v2.5.0'],
  ['v2.4.0-rc.1', {}, 'refuse: outruns-prerelease'],
  ['v3.0.0-rc.1', { bump: 'minor' }, 'refuse: outruns-prerelease'],
  ['v3.0.0-rc.1', { bump: 'minor', minimum: '3.1' }, 'v3.1.0'],
  ['v3.0.0-alpha.1', { bump: 'release' }, 'v2.3.1']
])("base: highest beside another branch's %s, with %j", (tag, options, expected) =>
  holds('', graphOf([[], 'v2.3.0'], [[0], tag], [[0]]), { base: 'highest', ...options }, undefined, expected)
)

describe('order', () => {
  const forward = (tag) => withRefs(graphOf([[], 'v1.2.0'], [[0]], [[0]], [[1, 2], tag]), branch('1.x', 2))
  test.each([
    ['a fix that main released first', forward('v1.3.0'), { at: 2 }, push('1.x', 2), 'v1.2.1'],
    ['under the very name', forward('v1.2.1'), { at: 2 }, push('1.x', 2), 'nothing: already-released'],
    ['from no known branch', forward('v1.3.0'), { at: 2 }, undefined, 'nothing: already-released'],
    [
      'from a branch that is gone',
      forward('v1.3.0'),
      { at: 2 },
      push('topic', 2),
      'nothing: already-released'
    ],
    [
      'a candidate of that release',
      forward('v1.3.0'),
      { at: 2, bump: 'minor', prerelease: 'rc' },
      push('1.x', 2),
      'nothing: already-released'
    ],
    ['a late run of main', forward('v1.3.0'), { at: 1 }, push('main', 1), 'nothing: already-released'],
    [
      'a late run whose base is ambiguous',
      taggedLine('v1.0.0', 'v1.1_x', '', 'v1.2.0'),
      { at: 2 },
      push('main', 2),
      'nothing: already-released'
    ],
    [
      'a late promotion',
      taggedLine('v1.3.0-rc.0', 'v1.3.0-rc.1'),
      { at: 0, bump: 'release' },
      push('main', 0),
      'nothing: overtaken'
    ],
    [
      'a release below a later candidate',
      taggedLine('v1.2.0', '', 'v1.3.0-rc.0'),
      { at: 1 },
      push('main', 1),
      'v1.2.1'
    ],
    [
      'the version in another spelling',
      withRefs(graphOf([[], 'v1.2.0'], [[0], '1.3'], [[0]]), branch('main', 1), branch('x', 2)),
      { bump: 'minor' },
      push('x', 2),
      'refuse: taken'
    ]
  ])('%s', holds)
})

describe('pre-releases', () => {
  const asking = (version) => graphOf([[], 'v1.2.0'], [[0], '', `chore: a\n\nRelease-As: ${version}`])
  const pushed = (tag) => () => ({ GITHUB_REF: `refs/tags/${tag}` })
  test.each([
    [
      'bump: release ignores prerelease',
      taggedLine('v1.2.0', ''),
      { bump: 'release', prerelease: 'rc' },
      undefined,
      'v1.2.1'
    ],
    ['alpha to beta', taggedLine('v2.0.0-alpha.3'), { prerelease: 'beta' }, undefined, 'v2.0.0-beta.0'],
    [
      'once',
      taggedLine('v2.0.0-alpha.3 v2.0.0-beta.0'),
      { prerelease: 'beta' },
      pushed('v2.0.0-alpha.3'),
      'nothing: nothing-new'
    ],
    [
      'not below a later label',
      taggedLine('v2.0.0-alpha.3 v2.0.0-rc.0'),
      { prerelease: 'beta' },
      pushed('v2.0.0-alpha.3'),
      'nothing: already-tagged'
    ],
    [
      "alpha's rerun after that",
      taggedLine('v2.0.0-alpha.3 v2.0.0-beta.0'),
      { prerelease: 'alpha' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'not to the same label in other case',
      taggedLine('v2.0.0-RC1'),
      { prerelease: 'rc' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'not once it has shipped',
      graphOf([[], 'v2.0.0-alpha.3'], [[0], 'v2.0.0']),
      { at: 0, prerelease: 'beta' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'beta after rc',
      taggedLine('v2.0.0-rc.1', ''),
      { prerelease: 'beta' },
      undefined,
      'refuse: not-above-base'
    ],
    [
      'Release-As and minimum',
      asking('2.0.0-rc.1'),
      { bump: 'auto', minimum: '3' },
      undefined,
      'v3.0.0-rc.1'
    ],
    [
      'Release-As against bump: release',
      asking('2.0.0-rc.1'),
      { bump: 'release' },
      undefined,
      'refuse: prerelease-and-release'
    ],
    ['one number', taggedLine('v16', 'v17', ''), { bump: 'major' }, undefined, 'v18'],
    ['one number and a patch', taggedLine('v17', ''), {}, undefined, 'v17.0.1']
  ])('%s', holds)
})
