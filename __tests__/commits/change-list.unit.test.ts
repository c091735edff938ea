import { expect, test } from '@jest/globals'
import { changeListOf } from '../support/change-list.js'

const idOf = (nth) => String(nth).repeat(40)
const commit = (nth, message, ...parents) => ({ id: idOf(nth), message, parents: parents.map(idOf) })
const linesOf = (...given) => changeListOf(...given).changes.map(({ bump, text }) => `${bump} ${text}`)
const merged = (merge, ...messages) => [
  commit(9, merge, 0, messages.length),
  ...messages.map((message, at) => commit(at + 1, message, at)).reverse()
]

test('each dropped change comes with its reason', () => {
  const { changes, dropped } = changeListOf([
    commit(4, `fix: b\n\n(cherry picked from commit ${idOf(3)})`, 3),
    commit(3, 'fix: b', 2),
    commit(2, 'Revert "feat: a"', 1),
    commit(1, 'Work (#1)\n\n* feat: a\n\n* fix: c', 0)
  ])
  expect(changes.map(({ title }) => title)).toEqual(['fix: b', 'fix: c'])
  expect(dropped.map(({ entry, title, reason }) => [entry.id[0], title, reason])).toEqual([
    ['4', 'fix: b', 'duplicate'],
    ['2', 'Revert "feat: a"', 'revert'],
    ['1', 'feat: a', 'reverted']
  ])
})

test.each([
  ['feat: a', ['minor a']],
  ['feat: a (#1)', ['minor a']],
  ['Merged PR 1: feat: a', ['minor a']],
  ['Merge pull request #1 from a/b\n\nfeat: a', ['minor a']],
  ['feat: a (#1)\n\nBREAKING CHANGE: b', ['major a (#1)']],
  ['feat: b (#1)', ['minor b (#1)', 'minor a']]
])('the merge %j of one commit "feat: a" gives %j', (merge, expected) => {
  expect(linesOf(merged(merge, 'feat: a'))).toEqual(expected)
})

test('a merge stands for its one commit, although another branch of an octopus has that commit too', () => {
  const commits = [
    commit(4, 'Merge branches x and y', 0, 2, 3),
    commit(3, 'fix: b', 1),
    commit(2, 'feat: a (#1)', 0, 1),
    commit(1, 'feat: a', 0)
  ]
  expect(linesOf(commits)).toEqual(['none Merge branches x and y', 'patch b', 'minor a'])
})

test.each([
  ['fix: a long\ntitle\n\nA body.', 'a long title'],
  ['A long\r\n  title\r\nindeed', 'A long title indeed'],
  ['Work (#1)\n\n* fix: a long\ntitle\n\nA body.', 'a long title'],
  ['fix: a\nSigned-off-by: A', 'a'],
  ['fix: a\n- one\n- two', 'a'],
  ['fix: a\nBREAKING CHANGE: b', 'a'],
  ['fix: a\nCloses #1', 'a']
])('the title of %j is %j', (message, text) => {
  expect(changeListOf([commit(1, message, 0)]).changes).toMatchObject([{ text }])
})

const RULES = [
  'label:breaking = major\nlabel:"Type: Feature" = minor\nlabel:skip = none\nlabel:type: bug = patch'
]
const labelled = (commits, ...labelsOfPulls) => {
  const pulls = labelsOfPulls.map((labels, at) => ({ number: at + 1, labels }))
  return { rules: [...RULES, '"#major" = major'], pulls: new Map(commits.map(({ id }) => [id, pulls])) }
}

test.each([
  ['docs: a', [['BREAKING']], 'major', { name: 'BREAKING', pull: 1 }],
  ['feat!: a #major', [['skip']], 'none', { name: 'skip', pull: 1 }],
  ['Add a', [['skip', 'type: feature', 'type: bug']], 'minor', { name: 'type: feature', pull: 1 }],
  ['Add a', [['skip'], ['type: bug']], 'patch', { name: 'type: bug', pull: 2 }],
  ['feat: a', [['help wanted']], 'minor', undefined]
])('%j in pull requests with the labels %j is a %s', (message, labels, bump, label) => {
  const commits = [commit(1, message, 0)]
  expect(changeListOf(commits, labelled(commits, ...labels)).changes).toMatchObject([{ bump, label }])
})

test('a merge with no title of its own carries a label only if its commits are not read', () => {
  const commits = merged("Merge branch 'topic'", 'Add a')
  expect(linesOf(commits, labelled(commits, ['breaking']))).toEqual(['major Add a'])
  expect(linesOf(commits.slice(0, 1), labelled(commits, ['breaking']))).toEqual([
    "major Merge branch 'topic'"
  ])
})

test.each([
  ['label:breaking = major', false],
  ['label:breaking = major in 0.x', true]
])('in 0.x, whether %j leads to 1.0.0 is %s', (rule, leavesZero) => {
  const commits = [commit(1, 'Add a', 0)]
  const given = { ...labelled(commits, ['breaking']), rules: [rule], isInZero: true }
  expect(changeListOf(commits, given).changes).toMatchObject([{ bump: 'major', leavesZero }])
})

test('the label of a pull request that brings a change back counts for that change', () => {
  const commits = [
    commit(3, 'Reapply "Add a" (#3)', 2),
    commit(2, 'Revert "Add a" (#2)', 1),
    commit(1, 'Add a (#1)', 0)
  ]
  expect(linesOf(commits, labelled(commits.slice(0, 1), ['breaking']))).toEqual(['major Add a (#1)'])
})

test('a label for less than a major takes the breaking mark away', () => {
  const commits = [commit(1, 'feat!: a', 0)]
  expect(changeListOf(commits, labelled(commits, ['skip'])).changes).toMatchObject([{ isBreaking: false }])
})
