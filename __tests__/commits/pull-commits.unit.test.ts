import { expect, test } from '@jest/globals'
import { matchListed, matchPulls } from '../../src/commits/pull-commits.js'

/** A commit is `id:parents`, oldest first. Unless `details` says otherwise, Ann wrote one every 1,000 seconds. */
function rangeOf(history, details = {}) {
  const commits = history.split(' ').map((text, index) => {
    const [id, parents] = text.split(':')
    const { date = index * 1000, written = date, name = 'Ann', message = id } = details[id] ?? {}
    const person = { name, email: name }
    return {
      id,
      parents: [...parents],
      message,
      committer: { ...person, date },
      author: { ...person, date: written }
    }
  })
  return { commits: commits.toReversed(), read: (id) => commits.find((commit) => commit.id === id) }
}
const pull = (mergeId, more) => ({
  number: 1,
  labels: ['x'],
  baseBranch: 'main',
  mergedAt: 2000,
  mergeId,
  ...more
})
const bare = (mergeId, more) => pull(mergeId, { number: 2, labels: [], ...more })
const LINE = 'a:0 b:a c:b'
const REBASED = { b: { date: 2000 } }

test.each([
  ['a squash after another pull request', LINE, {}, [pull('c'), bare('b')], 'c certain'],
  ['a squash onto the commit that it was based on', LINE, {}, [pull('c', { baseId: 'b' })], 'c certain'],
  ['a squash with its number, after a push', LINE, { c: { message: 'x (#1)' } }, [pull('c')], 'c certain'],
  ["a squash with another's number", LINE, { c: { message: 'x (#7)' } }, [pull('c')], 'c likely'],
  [
    'an older commit that was given the number',
    LINE,
    { c: { message: 'x (#1)', written: 5 } },
    [pull('c')],
    'c unknown'
  ],
  [
    'a rebase whose last title has the number',
    LINE,
    { ...REBASED, c: { message: 'x (#1)' } },
    [pull('c')],
    'bc likely'
  ],
  ['a rebase long after a push', LINE, REBASED, [pull('c')], 'bc likely'],
  [
    "a rebase in the second of another's push",
    LINE,
    { ...REBASED, a: { date: 2000, name: 'Bo' } },
    [pull('c')],
    'bc likely'
  ],
  [
    "a rebase just after the merger's own push",
    LINE,
    { ...REBASED, a: { date: 1990 } },
    [pull('c')],
    'bc unknown'
  ],
  [
    'a rebase in the second of another pull request',
    LINE,
    { ...REBASED, a: { date: 2000 } },
    [pull('c'), bare('a')],
    'bc likely'
  ],
  ['a merge by hand, recorded later', LINE, {}, [pull('c', { mergedAt: 9000 })], 'c unknown'],
  ['a fast-forward', LINE, {}, [pull('c', { headId: 'c', baseId: 'a' })], 'bc likely'],
  ['a fast-forward whose base is not known', LINE, {}, [pull('c', { headId: 'c' })], 'abc unknown'],
  [
    "a fast-forward of dev, with dev's pull request",
    LINE,
    {},
    [pull('c', { headId: 'c', baseId: '0' }), bare('b', { baseBranch: 'dev' })],
    'abc likely'
  ],
  ['a fast-forward to a merge', 'a:0 b:0 c:ba', {}, [pull('c', { headId: 'c', baseId: 'a' })], 'bc unknown'],
  ['a merge', 'a:0 b:0 c:b d:ac', {}, [pull('d')], 'bcd certain'],
  ['a merge of main back into dev', 'a:0 b:0 c:ba d:ac', {}, [pull('c')], 'c certain'],
  ['a merge into dev', 'a:0 b:0 c:ab d:0c', {}, [pull('c')], 'bc certain'],
  ['a pull request outside the range', LINE, {}, [pull('z')], ''],
  ['a pull request with no label', LINE, {}, [bare('c')], '']
])('%s', (_, history, details, pulls, expected) => {
  const matches = matchPulls(rangeOf(history, details), pulls)
  expect(matches.map(({ ids, confidence }) => `${ids.toSorted().join('')} ${confidence}`).join()).toBe(
    expected
  )
})

const copy = (message, date) => ({ id: `old ${message}`, message, date })

test.each([
  ['a rebase has the commits with the same title and date', {}, [copy('b', 1000), copy('c', 2000)], 'bc'],
  ['a rebase may have dropped a commit', {}, [copy('empty', 5), copy('b', 1000), copy('c', 2000)], 'bc'],
  [
    'a squash does not take a push with the title of one of its commits',
    {},
    [copy('b', 5), copy('z', 6)],
    'c'
  ],
  ['the last commit may be reworded', {}, [copy('b', 1000), copy('z', 2000)], 'bc'],
  ['a fast-forward has the listed ids', { headId: 'c' }, [{ id: 'b' }, { id: 'c' }], 'bc']
])("by the forge's list, %s", (_, more, listed, expected) => {
  const range = rangeOf(LINE)
  const [match] = matchPulls(range, [pull('c', more)])
  expect(matchListed(range, match, listed).toSorted().join('')).toBe(expected)
})
