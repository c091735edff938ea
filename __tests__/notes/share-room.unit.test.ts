import { expect, test } from '@jest/globals'
import { shareRoom } from '../../src/notes/share-room.js'
import { lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

test.each([
  { wanted: [0, 900, 0], room: 900, given: [0, 900, 0] },
  { wanted: [5000, 100, 0, 2000], room: 900, given: [400, 100, 0, 400] },
  { wanted: [200_000, 10], room: 300_000, given: [120_000, 10] }
])('notes of $wanted bytes get $given of $room', ({ wanted, room, given }) => {
  const writers = wanted.map((bytes) => (most) => 'a'.repeat(Math.min(bytes, most)))
  expect(shareRoom(writers, room).map(({ length }) => length)).toEqual(given)
})

const names = Array.from({ length: 300 }, (_, index) => `p${index}`)
const fixesIn = ({ notes }) => notes.match(/^- fixed /gm)?.length ?? 0
/** Each package was released at the first commit, and the first ones have had fixes since. */
function monorepo(counts, text, options, moreTags = []) {
  const fixes = counts.flatMap((count, at) =>
    Array.from({ length: count }, (_, index) => [`fix: fixed ${index}${text}`, `p${at}/a`])
  )
  const tags = [...names.map((name) => lightweight(`${name}/v1.0.0`, 0)), ...moreTags]
  const packages = names.map((name) => `${name}/ ${name}`).join('\n')
  return reportInMemory(line([['start', 'a'], ...fixes], tags), {
    packages,
    bump: 'auto',
    notes: true,
    ...options
  })
}

test('among 300 packages, the two that changed list all their fixes, also the one that is on its tag', async () => {
  const { packages } = await monorepo([40, 40], '', {}, [lightweight('p1/v1.0.1', 80)])
  expect([packages.p0, packages.p1].map(fixesIn)).toEqual([40, 40])
})

test('long notes are cut to the room that the other outputs leave in json', async () => {
  const { packages } = await monorepo([100, 100, 3], ' *'.repeat(140), { format: '{notes}' })
  expect(fixesIn(packages.p0)).toBeGreaterThan(20)
  expect(fixesIn(packages.p1)).toBe(fixesIn(packages.p0))
  expect(packages.p0.notes).toContain(`- and ${100 - fixesIn(packages.p0)} more`)
  expect(packages.p0.formatted).toBe(packages.p0.notes)
  expect(fixesIn(packages.p2)).toBe(3)
})
