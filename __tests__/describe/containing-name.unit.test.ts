import { expect, test } from '@jest/globals'
import { findContainingRoutes, spellRoute } from '../../src/describe/containing-name.js'
import { DAY } from '../../src/git/history/commit-graph.js'
import { arrayGraph } from '../support/array-graph.js'
import { HOUR, line, START } from '../support/history.js'

const shaped = (...parents) => ({ commits: parents.map((list, index) => [START + index * HOUR, list]) })
/**
 *   0 - 1 - 2 ----- 5 - 6
 *        \         /
 *         3 ----- 4
 */
const MERGE = shaped([], [0], [1], [1], [3], [2, 4], [5])
const OCTOPUS = shaped([], [0], [0], [0], [1, 2, 3])
const FORK = shaped([], [0], [0])

const branch = (name, commit, date = START) => ({ name, commit, date, isTag: false, isAnnotated: false })
const tag = (...args) => ({ ...branch(...args), isTag: true })
const annotated = (...args) => ({ ...tag(...args), isAnnotated: true })

function nameOf(graph, tips, target) {
  const route = findContainingRoutes(graph, tips, [target]).get(target)
  return route && spellRoute(route, route.tip.name)
}

test.each([
  ['the commit of a lightweight tag is named by the tag alone', MERGE, [tag('v', 6)], 6, 'v', 0],
  ['the commit of an annotated tag is named with ^0', MERGE, [annotated('v', 6)], 6, 'v^0', 0],
  ['steps along first parents are counted with ~', MERGE, [annotated('v', 6)], 2, 'v~2', 2],
  ['a second parent is named with ^2', MERGE, [tag('v', 6)], 4, 'v~1^2', 2],
  ['steps after a second parent are counted from it', MERGE, [tag('v', 6)], 3, 'v~1^2~1', 3],
  [
    'a route along first parents is preferred to one through a second parent',
    MERGE,
    [tag('v', 6)],
    0,
    'v~4',
    4
  ],
  ['a third parent is named with ^3', OCTOPUS, [annotated('v', 4)], 3, 'v^3', 1],
  ['a far tag is preferred to a near branch', MERGE, [branch('b', 1), tag('v', 6)], 1, 'v~3', 3],
  ['a branch names a commit that no tag contains', MERGE, [branch('b', 6), tag('v', 2)], 5, 'b~1', 1],
  ['the nearer tag wins, though it is newer', MERGE, [tag('old', 6, 1), tag('new', 2, 2)], 1, 'new~1', 1],
  ['the older of two equally near tags wins', FORK, [tag('new', 1, 2), tag('old', 2, 1)], 0, 'old~1', 1],
  [
    'the older of two equally near branches wins',
    FORK,
    [branch('new', 1, 2), branch('old', 2, 1)],
    0,
    'old~1',
    1
  ]
])('%s', (_, history, tips, target, text, length) => {
  expect(nameOf(arrayGraph(history), tips, target)).toEqual({ text, length })
})

test('a commit that no tip contains has no route', () => {
  expect(nameOf(arrayGraph(MERGE), [tag('v', 2)], 3)).toBeUndefined()
})

test('without targets, a tip and each of its ancestors has a route', () => {
  const routes = findContainingRoutes(arrayGraph(line(4, [], 9 * DAY)), [tag('v', 2)])
  expect([...routes.keys()].sort()).toEqual([0, 1, 2])
})

test.each([
  [DAY, false, 'v~2'],
  [DAY + 1, false, undefined],
  [DAY + 1, true, 'v~2']
])('a clock %d seconds behind, with generations %s, gives %s', (behind, generations, text) => {
  const history = line(3)
  history.commits[1][0] = START - behind
  expect(nameOf(arrayGraph(history, { generations }), [tag('v', 2)], 0)?.text).toBe(text)
})

test('a walk that lacks a commit says which, and how far back it must go', () => {
  const graph = arrayGraph(line(9), { has: (commit) => commit !== 4 })
  const need = {
    kind: 'history',
    missing: 4,
    frontier: [5, 8],
    horizon: START + HOUR - DAY,
    firstParent: false
  }
  expect(() => nameOf(graph, [tag('v', 8)], 1)).toThrow(expect.objectContaining({ need }))
})
