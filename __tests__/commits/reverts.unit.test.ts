import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Ancestry } from '../../src/commits/merges.js'
import { seeded } from '../support/arbitraries.js'
import { changeListOf } from '../support/change-list.js'

const idOf = (nth) => String(nth).padStart(40, 'a')
const commit = (nth, message, ...parents) => ({ id: idOf(nth), message, parents: parents.map(idOf) })

test('10,000 reverted merges of branches from one old commit cancel', () => {
  const commits = [commit(0, 'start')]
  for (let at = 0; at < 30_000; at += 3) {
    commits.push(
      commit(at + 1, 'feat: a', 0),
      commit(at + 2, 'Merge a', at, at + 1),
      commit(at + 3, `Revert "Merge a"\n\nThis reverts commit ${idOf(at + 2)}.`, at + 2)
    )
  }
  expect(changeListOf(commits.reverse()).changes).toHaveLength(1)
})

test('a merge brings in what its first parent does not reach, in any history', () => {
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.nat(5), { minLength: 1, maxLength: 3 }), { maxLength: 30, size: 'max' }),
      (steps) => {
        const commits = steps.map((back, at) => commit(at, '', ...back.map((step) => at - 1 - step)))
        const reach = new Map()
        const reachOf = (ids) => new Set(ids.flatMap((id) => [...(reach.get(id) ?? [])]))
        for (const { id, parents } of commits) reach.set(id, reachOf(parents).add(id))
        const ancestry = new Ancestry(commits.toReversed())
        for (const merge of commits) {
          const mainline = reachOf(merge.parents.slice(0, 1))
          const expected = [...reachOf(merge.parents)].filter((id) => !mainline.has(id))
          expect(
            ancestry
              .mergedBy(merge)
              .map(({ id }) => id)
              .sort()
          ).toEqual(expected.sort())
          const ancestors = commits.filter((one) => ancestry.isAncestor(one, merge))
          expect(new Set(ancestors.map(({ id }) => id))).toEqual(reach.get(merge.id))
        }
      }
    ),
    seeded(200)
  )
})
