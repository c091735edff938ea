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
    ["a pull request's head is refused", { at: 3 }, on(pull()), REFUSED],
    ["an ancestor of a pull request's head is refused", { at: 2 }, on(pull()), REFUSED],
    [
      "a pull request's head is refused under the pull_request event",
      { at: 3 },
      on(pull(), () => ({ GITHUB_REF: 'refs/pull/7/merge' })),
      REFUSED
    ],
    [
      'the head of a closed pull request is refused',
      { at: 3 },
      on(pull(() => ({ state: 'closed', merged: false }))),
      REFUSED
    ],
    ['the head of a squashed pull request is refused', { at: 3 }, on(merged), REFUSED],
    ["a pull request's head may get a preview", { at: 3, prerelease: 'pr' }, on(pull()), 'v1.0.1-pr.0'],
    [
      "bump: release on a pull request's head is refused, even with prerelease",
      { at: 3, prerelease: 'pr', bump: 'release' },
      on(pull()),
      REFUSED
    ],
    ["a pull request's base branch is released", { at: 1 }, on(pull()), 'v1.0.1'],
    [
      'a merged pull request is released, with a bare branch as GITHUB_REF',
      { at: 1 },
      on(merged, () => ({ GITHUB_REF: 'main' })),
      'v1.0.1'
    ],
    ['after a comment on a pull request, its head is refused', { at: 3 }, on(comment), REFUSED],
    ['after a comment on a pull request, another branch is released', { at: 4 }, on(comment), 'v1.0.1'],
    [
      'after a comment on an issue, the commit is released',
      { at: 3 },
      on(() => ({ issue: { number: 7 } })),
      'v1.0.1'
    ],
    [
      'workflow_run after a pull request is refused',
      { at: 3 },
      on(after('pull_request', 'topic', 3)),
      REFUSED
    ],
    ['workflow_run after a push is released', { at: 4 }, on(after('push', '1.x', 4)), 'v1.0.1'],
    [
      'workflow_run after a merge queue is refused',
      { at: 3 },
      on(after('merge_group', 'gh-readonly-queue/main/pr-7', 3)),
      'refuse: merge-queue'
    ],
    [
      "a pull request's ref as commit-ish is refused",
      { at: 3, commitIsh: 'refs/pull/7/head' },
      push('main', 1),
      REFUSED
    ],
    ["GitLab's merge request is refused", { at: 3 }, () => ({ CI_MERGE_REQUEST_IID: '7' }), REFUSED],
    ['a push that a forced push has undone gets no tag', { at: 3 }, push('main', 3), 'nothing: dropped']
  ])('%s', (name, options, run, expected) => holds(name, history, options, run, expected))
})

describe('an ambiguous base', () => {
  const REWRITTEN = graphOf([[], 'v1.4.0'], [[]], [[1]])
  const SIDE = graphOf([[], 'v1.2.0'], [[0], 'v1.2.1'], [[0]])
  const PACKAGES = taggedLine('api/v2.0.0 web/v1.4.0', '')
  test.each([
    ['tags of packages and no prefix are refused', PACKAGES, {}, 'refuse: unused-versions'],
    [
      'tags of packages and no prefix are refused with base: reachable too',
      PACKAGES,
      { base: 'reachable' },
      'refuse: unused-versions'
    ],
    [
      'a new package with its own prefix is released beside other packages',
      PACKAGES,
      { prefix: 'cli/' },
      'cli/v0.0.1'
    ],
    ['tags of packages that match leaves out do not stop a release', PACKAGES, { match: 'v*' }, 'v0.0.1'],
    [
      'tags of packages do not stop a release if default names a tag to assume',
      PACKAGES,
      { default: 'v0.1.0' },
      'v0.1.1'
    ],
    ['tags that hold no version do not stop a release', taggedLine('nightly latest', ''), {}, 'v0.0.1'],
    [
      'a history whose only tag cannot be read is refused',
      taggedLine('v1.2.3_final', ''),
      {},
      'refuse: unused-versions'
    ],
    ['rewritten history is refused', REWRITTEN, {}, 'refuse: side-release'],
    ['rewritten history is refused even with match', REWRITTEN, { match: 'v*' }, 'refuse: side-release'],
    [
      'rewritten history goes on from the old tag with base: highest',
      REWRITTEN,
      { base: 'highest' },
      'v1.4.1'
    ],
    ['rewritten history starts afresh with base: reachable', REWRITTEN, { base: 'reachable' }, 'v0.0.1'],
    [
      'rewritten history is released with a minimum that is higher than the old tag',
      REWRITTEN,
      { minimum: '2' },
      'v2.0.0'
    ],
    ['a changed prefix is refused', taggedLine('v1.0.0', 'app-2.0.0', ''), {}, 'refuse: unclear-prefix'],
    [
      'an unreadable tag after the base is refused',
      taggedLine('v1.0.0', 'v1.1.0_final', ''),
      {},
      'refuse: unreadable-tag'
    ],
    [
      'an unreadable tag that is excluded does not stop a release',
      taggedLine('v1.0.0', 'v1.1.0_final', ''),
      { exclude: '*_final' },
      'v1.0.1'
    ],
    [
      'a base from an imported project is refused',
      graphOf([[], 'v1.2.0'], [[], 'v7.0.0'], [[0, 1]]),
      {},
      'refuse: imported-base'
    ],
    ['a release on a side branch stops the tag', SIDE, {}, 'refuse: side-release'],
    ['a release on a side branch does not stop a higher version', SIDE, { bump: 'minor' }, 'v1.3.0'],
    [
      'base: reachable does not free the name of a release on a side branch',
      SIDE,
      { base: 'reachable' },
      'refuse: taken'
    ],
    [
      'an unreadable tag is no error where there is nothing to release',
      taggedLine('v1.0.0 v1.1.0_final'),
      {},
      'nothing: nothing-new'
    ]
  ])('%s', (name, history, options, expected) => holds(name, history, options, undefined, expected))

  test('rewritten history on another branch is refused', () =>
    holds(
      '',
      withRefs(REWRITTEN, branch('main', 0), branch('1.x', 2)),
      {},
      push('1.x', 2),
      'refuse: unreachable-tags'
    ))
})

describe("another branch's pre-release", () => {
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
      'keeps its number from a commit on no branch',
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
      'leaves a topic the next release candidate',
      forked('v1.3.0-rc.1', 'x', 1),
      { bump: 'minor', prerelease: 'rc' },
      push('x', 2),
      'v1.3.0-rc.2'
    ]
  ])('%s', holds)
})

test.each([
  ['v2.4.0-rc.1', { bump: 'minor' }, 'v2.5.0'],
  ['v2.4.0-rc.1', {}, 'v2.3.1'],
  ['v3.0.0-rc.1', { bump: 'minor' }, 'v2.4.0'],
  ['v3.0.0-rc.1', { bump: 'minor', minimum: '3.1' }, 'v3.1.0'],
  ['v3.0.0-alpha.1', { bump: 'release' }, 'v2.3.1']
])("base: highest beside another branch's %s, with %j", (tag, options, expected) =>
  holds('', graphOf([[], 'v2.3.0'], [[0], tag], [[0]]), { base: 'highest', ...options }, undefined, expected)
)

describe('order', () => {
  const forward = (tag) => withRefs(graphOf([[], 'v1.2.0'], [[0]], [[0]], [[1, 2], tag]), branch('1.x', 2))
  test.each([
    [
      'a fix that main released first is still released on 1.x',
      forward('v1.3.0'),
      { at: 2 },
      push('1.x', 2),
      'v1.2.1'
    ],
    [
      'a fix that main released under the planned name gets no tag',
      forward('v1.2.1'),
      { at: 2 },
      push('1.x', 2),
      'nothing: already-released'
    ],
    [
      'a fix that main released first gets no tag from an unknown branch',
      forward('v1.3.0'),
      { at: 2 },
      undefined,
      'nothing: already-released'
    ],
    [
      'a fix that main released first gets no tag from a branch that is gone',
      forward('v1.3.0'),
      { at: 2 },
      push('topic', 2),
      'nothing: already-released'
    ],
    [
      'a fix that main released in v1.3.0 gets no pre-release of 1.3.0',
      forward('v1.3.0'),
      { at: 2, bump: 'minor', prerelease: 'rc' },
      push('1.x', 2),
      'nothing: already-released'
    ],
    [
      'a run of main makes no tag after a newer commit was released',
      forward('v1.3.0'),
      { at: 1 },
      push('main', 1),
      'nothing: already-released'
    ],
    [
      'an ambiguous base is no error after a newer commit was released',
      taggedLine('v1.0.0', 'v1.1_x', '', 'v1.2.0'),
      { at: 2 },
      push('main', 2),
      'nothing: already-released'
    ],
    [
      'rc.0 is not promoted after rc.1 was made',
      taggedLine('v1.3.0-rc.0', 'v1.3.0-rc.1'),
      { at: 0, bump: 'release' },
      push('main', 0),
      'nothing: overtaken'
    ],
    [
      'a commit is released although a descendant has a higher pre-release',
      taggedLine('v1.2.0', '', 'v1.3.0-rc.0'),
      { at: 1 },
      push('main', 1),
      'v1.2.1'
    ],
    [
      'a version that is taken in another spelling is refused',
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
    [
      'an alpha is promoted to beta',
      taggedLine('v2.0.0-alpha.3'),
      { prerelease: 'beta' },
      undefined,
      'v2.0.0-beta.0'
    ],
    [
      'a rerun does not promote an alpha to beta again',
      taggedLine('v2.0.0-alpha.3 v2.0.0-beta.0'),
      { prerelease: 'beta' },
      pushed('v2.0.0-alpha.3'),
      'nothing: nothing-new'
    ],
    [
      'an alpha is not promoted to beta on a commit that already has an rc',
      taggedLine('v2.0.0-alpha.3 v2.0.0-rc.0'),
      { prerelease: 'beta' },
      pushed('v2.0.0-alpha.3'),
      'nothing: already-tagged'
    ],
    [
      "an alpha's rerun makes no tag after its promotion to beta",
      taggedLine('v2.0.0-alpha.3 v2.0.0-beta.0'),
      { prerelease: 'alpha' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'RC1 is not promoted to rc, which differs only in letter case',
      taggedLine('v2.0.0-RC1'),
      { prerelease: 'rc' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'an alpha is not promoted once its release has shipped',
      graphOf([[], 'v2.0.0-alpha.3'], [[0], 'v2.0.0']),
      { at: 0, prerelease: 'beta' },
      undefined,
      'nothing: nothing-new'
    ],
    [
      'a beta after an rc is refused',
      taggedLine('v2.0.0-rc.1', ''),
      { prerelease: 'beta' },
      undefined,
      'refuse: not-above-base'
    ],
    [
      'minimum raises a Release-As pre-release and keeps its label',
      asking('2.0.0-rc.1'),
      { bump: 'auto', minimum: '3' },
      undefined,
      'v3.0.0-rc.1'
    ],
    [
      'a Release-As pre-release with bump: release is refused',
      asking('2.0.0-rc.1'),
      { bump: 'release' },
      undefined,
      'refuse: prerelease-and-release'
    ],
    [
      'a major bump of a tag with one number keeps one number',
      taggedLine('v16', 'v17', ''),
      { bump: 'major' },
      undefined,
      'v18'
    ],
    [
      'a patch bump of a tag with one number gives three numbers',
      taggedLine('v17', ''),
      {},
      undefined,
      'v17.0.1'
    ]
  ])('%s', holds)
})
