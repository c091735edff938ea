import { expect, test } from '@jest/globals'
import { Names, refFilter } from '../../src/describe/names.js'
import { idOf, peeledRefs } from '../support/array-graph.js'
import { annotated, branch, lightweight } from '../support/history.js'

test.each([
  ['refs/pull/7/head', [], [], true],
  ['refs/pull/7/head', ['*'], [], false],
  ['refs/pull/7/head', [], ['other'], false],
  ['refs/tags/v1', ['v*'], [], true],
  ['refs/tags/v1', ['refs/tags/v*', 'tags/v*'], [], false],
  ['refs/tags/v1', ['x', 'v1'], [], true],
  ['refs/tags/v1', ['v*'], ['*1'], false],
  ['refs/tags/v1', [], ['*2'], true],
  ['refs/tags/api/v1', ['v*'], [], false],
  ['refs/tags/api/v1', ['a*1'], [], true],
  ['refs/heads/main', ['main'], [], true],
  ['refs/remotes/origin/main', ['main'], [], false],
  ['refs/remotes/origin/main', ['origin/*'], [], true]
])('%s with match %j and exclude %j counts: %s', (name, match, exclude, counts) => {
  expect(refFilter({ match, exclude })({ name, id: idOf(0) })).toBe(counts)
})

test.each([
  ['head', ['heads/a', 'heads/b'], [branch('a', 0), branch('b', 0)]],
  ['lightweight', ['tags/z'], [branch('a', 0), lightweight('z', 0)]],
  ['annotated', ['tags/m'], [lightweight('a', 0), annotated('m', 0), lightweight('z', 0)]],
  ['annotated', ['tags/a', 'tags/b', 'tags/c'], ['a', 'b', 'c'].map((name) => annotated(name, 0))],
  ['annotated', ['other/a'], [{ ...annotated('a', 0), name: 'refs/other/a' }, lightweight('z', 0)]],
  ['lightweight', ['tags/here'], [lightweight('here', 0), annotated('elsewhere', 1)]]
])('the best kind is %s, with %j', (kind, paths, refs) => {
  expect(new Names(peeledRefs({ refs })).of(idOf(0))).toMatchObject({
    kind,
    refs: paths.map((path) => ({ name: `refs/${path}` }))
  })
})

test('names are counted by object, and an object without a ref has none', () => {
  const names = new Names(peeledRefs({ refs: [branch('a', 0), annotated('b', 0), annotated('c', 1)] }))
  expect([names.size, names.of(idOf(2))]).toEqual([2, undefined])
})
