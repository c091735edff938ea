import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { findNearestName } from '../../src/describe/rules/nearest-name.js'
import { describe } from '../../src/index.js'
import { historyArbitrary, seeded } from '../support/arbitraries.js'
import { git } from '../support/git.js'
import { line } from '../support/history.js'
import { at } from '../support/product.js'
import { bareRepository } from '../support/scratch.js'

function search({ commits, refs }, options, has = () => true) {
  const graph = { has, date: (commit) => commits[commit][0], parents: (commit) => commits[commit][1] }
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

test('a lightweight tag ten back is settled after eleven commits, though more tags lie far below', () => {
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

test("describe's output resolves to the commit described, for git and for us", () =>
  fc.assert(
    fc.asyncProperty(
      historyArbitrary({ most: 15 }),
      fc.record({ all: fc.boolean(), contains: fc.boolean(), long: fc.boolean() }),
      async (history, flags) => {
        const { dir, ids } = bareRepository(history)
        const texts = []
        for (const id of ids) {
          const { describe: text } = await describe({
            ...at(dir),
            ...flags,
            tags: true,
            always: true,
            commitIsh: id
          })
          expect((await describe({ ...at(dir), always: true, commitIsh: text })).sha).toBe(id)
          texts.push(`${text}^{commit}`)
        }
        expect(git(dir, ['rev-parse', ...texts])).toBe(ids.join('\n'))
      }
    ),
    seeded(20)
  ))
