import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { findNearestName, MOST_CANDIDATES } from '../../src/describe/nearest-name.js'
import { historyArbitrary, seeded } from '../support/arbitraries.js'
import { arrayGraph } from '../support/array-graph.js'
import { annotated, HOUR, lightweight, line, START } from '../support/history.js'

function search({ commits, refs }, options, has = () => true) {
  const graph = arrayGraph({ commits }, { has })
  const tags = refs.filter(({ tags }) => tags)
  const names = new Map(
    tags.map(({ name, commit, tags }) => [commit, { kind: tags.length ? 'annotated' : 'lightweight', name }])
  )
  return findNearestName(graph, commits.length - 1, names, {
    anyKind: true,
    candidates: 10,
    firstParent: false,
    exhaustive: false,
    ...options
  })
}

const light = (name, commit) => ({ ...lightweight(name, commit), tags: [] })
/**
 *   0 - 1 - 2 - 3 ----- 5 - 6
 *    \                 /
 *     `-------------- 4
 */
const merged = (...refs) => ({
  commits: [[], [0], [1], [2], [0], [3, 4], [5]].map((parents, index) => [START + index * HOUR, parents]),
  refs
})
const BOTH_SIDES = merged(annotated('root', 0), annotated('main', 3), annotated('side', 4))

test.each([
  ['the nearer of two tags in a line wins', line(6, [annotated('a', 1), annotated('b', 3)]), {}, 'b', 2],
  [
    'a nearer lightweight tag wins over an annotated one',
    line(6, [annotated('a', 1), light('b', 3)]),
    {},
    'b',
    2
  ],
  [
    'a lightweight tag is passed over where only annotated tags count',
    line(6, [annotated('a', 1), light('b', 3)]),
    { anyKind: false },
    'a',
    4
  ],
  ['both sides of a merge are counted', merged(annotated('root', 0)), {}, 'root', 6],
  [
    'with first-parent, a tag on a merged branch is passed over',
    merged(annotated('root', 0), annotated('side', 4)),
    { firstParent: true },
    'root',
    5
  ],
  ['the tag with the least depth wins, though another is met first', BOTH_SIDES, {}, 'main', 3],
  [
    'with --candidates=1, the first tag met wins, and its depth is counted in full',
    BOTH_SIDES,
    { candidates: 1 },
    'side',
    5
  ],
  [
    'the search ends once every name is met',
    merged(annotated('main', 3), annotated('side', 4)),
    {},
    'side',
    5
  ],
  ['a tie goes to the first tag met', merged(annotated('main', 1), annotated('side', 4)), {}, 'side', 5]
])('%s', (_, history, options, tag, depth) => {
  for (const exhaustive of [false, true]) {
    const [winner] = search(history, { ...options, exhaustive }).candidates
    expect(winner).toMatchObject({ name: { name: `refs/tags/${tag}` }, depth })
  }
})

test.each([
  ['no tag', line(3), {}, { candidates: [], metLightweight: false }],
  [
    'a tag passed over',
    line(3, [light('a', 0)]),
    { anyKind: false },
    { candidates: [], metLightweight: true }
  ],
  ['a tag out of reach', merged(annotated('side', 4)), { firstParent: true }, { candidates: [], visited: 6 }],
  ['a winner that was met second', BOTH_SIDES, {}, { firstMet: 4 }],
  ['too few candidates', BOTH_SIDES, { candidates: 1 }, { gaveUpAt: 3 }]
])('the result tells of %s', (_, history, options, result) => {
  expect(search(history, options)).toMatchObject(result)
})

test('with --candidates at its maximum, each tag keeps a depth of its own', () => {
  const tags = Array.from({ length: 40 }, (_, commit) => light(`t${commit}`, commit))
  const { candidates } = search(line(41, tags), { candidates: MOST_CANDIDATES, exhaustive: true })
  expect(candidates.map(({ depth }) => depth)).toEqual(
    Array.from({ length: MOST_CANDIDATES }, (_, nth) => nth + 1)
  )
})

test('stopping early never changes the winner or its depth', () => {
  const options = fc.record({
    anyKind: fc.boolean(),
    firstParent: fc.boolean(),
    candidates: fc.integer({ min: 1, max: 12 })
  })
  fc.assert(
    fc.property(historyArbitrary({ most: 60, mostTags: 14, skewHours: 500 }), options, (history, given) => {
      const [early, full] = [false, true].map(
        (exhaustive) => search(history, { ...given, exhaustive }).candidates[0]
      )
      expect([early?.name, early?.depth]).toEqual([full?.name, full?.depth])
    }),
    seeded(1500)
  )
})

test('a lightweight tag ten back is settled after eleven commits, though distant ancestors have more tags', () => {
  const history = line(
    1000,
    [5, 500, 989].map((commit) => ({ name: `t${commit}`, commit, tags: [] }))
  )
  expect(search(history, {})).toMatchObject({ visited: 11, candidates: [{ depth: 10 }] })
  expect(search(history, { exhaustive: true }).visited).toBe(996)
})

test('a search that lacks a commit stops and says which', () => {
  const history = line(20, [{ name: 't', commit: 0, tags: [] }])
  expect(() => search(history, {}, (commit) => commit > 12)).toThrow(
    expect.objectContaining({
      need: expect.objectContaining({ missing: 12, frontier: [13], horizon: history.commits[13][0] })
    })
  )
})
