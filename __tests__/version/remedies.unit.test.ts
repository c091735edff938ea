import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { commitsArbitrary, seeded } from '../support/arbitraries.js'
import { branch, lightweight, START } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const FORMS = [
  'v1.N.0',
  'v1.N.0',
  '1.N',
  'vN.0.0',
  'v1.N.0-rc.1',
  'v2_N_0',
  'v1.N_x',
  'repo-2.N.0',
  'api/v0.N.0',
  'web@3.N.0',
  'nightly'
]
const histories = fc
  .tuple(
    commitsArbitrary({ most: 14, skewHours: 0 }),
    fc.array(fc.tuple(fc.constantFrom(...FORMS), fc.nat(99)), { minLength: 1, maxLength: 10 }),
    fc.constantFrom(1, 100)
  )
  .map(([commits, tags, stretch]) => ({
    commits: commits.map(([date, parents]) => [START + (date - START) * stretch, parents, 'change', null]),
    refs: [
      branch('main', commits.length - 1),
      ...tags.map(([form, place], nth) =>
        lightweight(
          form.replace('N', nth).replace(/y$/, `y${'x'.repeat(nth)}`),
          Math.floor((place / 100) * commits.length)
        )
      )
    ]
  }))

/** Each input that a warning advises, as the library's options. */
function remediesIn(warning) {
  const settings = [...warning.matchAll(/`([a-z-]+): '([^`]*)'`/g)].map(([, name, value]) => ({
    [name.replace('-p', 'P')]: value === 'true' || value
  }))
  const listed = (start) =>
    new RegExp(`${start}: ((?:'[^']*'(?:, )?)+)`).exec(warning)?.[1].slice(1, -1).split("', '") ?? []
  const lines = listed('these lines')
  return [
    ...settings,
    ...listed('Prefixes seen').map((prefix) => ({ prefix })),
    ...(lines.length > 0 ? [{ exclude: lines }] : [])
  ]
}
// These histories have several tags out of order, so leaving out one slip may well show the next.
const kindOf = (warning) =>
  /^(.*) is lower, so/.exec(warning)?.[1] ?? warning.replace(/'[^']*'|\d+/g, '').slice(0, 60)

test("following a warning's remedy ends that warning", async () => {
  const kinds = new Set()
  await fc.assert(
    fc.asyncProperty(histories, fc.boolean(), async (history, isTagPush) => {
      const pushed = history.refs.findLast(({ commit }) => commit === history.commits.length - 1)
      const env = { GITHUB_REF: isTagPush ? pushed.name : 'refs/heads/main' }
      const before = await reportInMemory(history, {}, env)
      for (const warning of before.warnings) {
        for (const remedy of remediesIn(warning)) {
          kinds.add(kindOf(warning))
          const after = await reportInMemory(history, remedy, env)
          const where = { warning, remedy }
          expect({
            ...where,
            same: after.warnings.filter((other) => kindOf(other) === kindOf(warning))
          }).toEqual({ ...where, same: [] })
          // An input that is advised in order to change the base must do so.
          if (remedy.base === 'highest' || remedy.firstParent) {
            expect({ ...where, base: after.versionTag }).not.toEqual({ ...where, base: before.versionTag })
          }
        }
      }
    }),
    seeded(400)
  )
  expect(kinds.size).toBeGreaterThan(6)
})
