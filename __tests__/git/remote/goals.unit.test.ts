import { expect, test } from '@jest/globals'
import { Goals } from '../../../src/git/remote/goals.js'
import { arrayGraph } from '../../support/array-graph.js'
import { line } from '../../support/history.js'

const TIP = 55
const EVERY_TENTH = [90, 80, 70, 60, 50, 40, 30, 20, 10, 0]

/** Goals on a line of 100 commits, of which the tip and `held` are at hand. A commit's number is its place in time. */
function goalsWith(held, list = EVERY_TENTH) {
  const graph = arrayGraph(line(100), { has: (commit) => commit === TIP || held.includes(commit) })
  return new Goals(
    graph,
    TIP,
    list.map((commit) => ({ commit, beginsLine: true }))
  )
}

test.each([
  ['nothing is dated', [], false, EVERY_TENTH],
  ['only earlier goals are dated', [50, 20], false, EVERY_TENTH],
  ['a goal is later, so the undated ones may be too', [80, 40, 20], true, [40, 20]],
  ['all dated goals are later', [90, 60], true, []]
])('placing by dates when %s', (_, held, hasMoved, earlier) => {
  const goals = goalsWith(held)
  expect([goals.placeByDates(), goals.earlier, goals.placeByDates()]).toEqual([hasMoved, earlier, false])
})

test("a newer release of an old line is not sent as a `have`, though its version is lower than the base's", () => {
  const goals = goalsWith([90, 50, 70, 30], [90, 50, 70, 30])
  goals.placeByDates()
  expect(goals.earlier).toEqual([50, 30])
})

test.each([
  ['is on it', [54, 53, 52, 51, 50], true, 50],
  ['is dated, but not joined to it', [54, 50], false, 90]
])("placing by the tip's line when a goal %s", (_, held, isPlaced, base) => {
  const goals = goalsWith(held)
  expect([goals.placeByAncestry(), goals.earlier[0], goals.isReached]).toEqual([isPlaced, base, isPlaced])
})

test('a sample is densest among the highest goals, and names none twice', () => {
  const goals = goalsWith(
    [],
    Array.from({ length: 40 }, (_, at) => 99 - at)
  )
  expect(new Set(goals.sample(5))).toEqual(new Set([99, 98, 95, 91, 85]))
  expect(goals.sample(5)).toEqual([])
})

test.each([
  ['the nearest ones that are higher than the base', [], [75, 74, 73, 72, 71, 70]],
  [
    'all that are higher than the base, once one proves older than the tip',
    [9],
    [9, 77, 76, 75, 74, 73, 72, 71, 70]
  ]
])('of the goals that are not reached, dates are wanted for %s', (_, dated, wanted) => {
  const goals = goalsWith(dated, [9, 77, 76, 75, 74, 73, 72, 71, 70, 54, 40])
  expect(goals.unreached()).toEqual(wanted)
})
