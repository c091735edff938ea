import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { seeded } from '../support/arbitraries.js'
import { branch, graphOf, withRefs } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

/** Each word is a commit with that tag, and `~` puts it on a side branch. A fix follows. */
function historyOf(text) {
  const rows = [[[], '']]
  let main = 0
  for (const word of text.split(' ')) {
    main = rows.push([[main], word.startsWith('~') ? '' : word.replace('+', ' ')]) - 1
    if (word.startsWith('~')) rows.push([[main], word.slice(1)])
  }
  return graphOf(...rows, [[main], '', 'fix: a'])
}

/** The inputs that a warning advises, as the library's options. */
function remediesIn(warning) {
  const advice = /`(exclude|match): '([^`]*)'`|these lines: ((?:'[^']*'(?:, )?)+)/g
  return [...warning.matchAll(advice)].map(([, name, value, lines]) =>
    name ? { [name]: value } : { exclude: lines.slice(1, -1).split("', '") }
  )
}

/** The tag that create-tag makes. If it refuses, the tag that each remedy of the warning leads to. */
async function outcomes(history, options) {
  const decision = await decideInMemory(history, options)
  const { warnings } = await reportInMemory(history, options)
  expect(warnings).toHaveLength(decision === 'refuse: stray-tag' ? 1 : 0)
  if (warnings.length === 0) return decision
  const remedies = remediesIn(warnings[0])
  return Promise.all(remedies.map((remedy) => decideInMemory(history, { ...options, ...remedy })))
}

const MANY = Array.from({ length: 8 }, (_, minor) => `v5.${minor}.0`).join(' ')

test.each([
  ['v2.11.0 v2.12.0 v2.1.3', 'reachable', ['v2.12.1', 'v2.1.4']],
  ['v2.11.0 v2.12.0 v2.1.3 v2.1.4', 'reachable', ['v2.12.1', 'v2.1.5']],
  ['v1.2.0 v2.0.0 v1.3.0', 'reachable', ['v2.0.1', 'v1.3.1']],
  ['2.5.0 2.5.1 2.5.1-1', 'reachable', ['2.5.2']],
  ['2.5.0 2.5.1 2.5.1-1 2.5.1-2 2.5.1-3', 'reachable', ['2.5.2']],
  [`${MANY} v1.0.0`, 'reachable', ['v5.7.1', 'v1.0.1']],
  [`${MANY} v1.0.0 v1.1.0 v1.2.0`, 'reachable', 'v1.2.1'],
  ['v1.2.0 v9.0.0 v1.3.0', 'reachable', 'v1.3.1'],
  ['v1.2.0 v2.0.0 v1.3.0 v1.4.0', 'reachable', 'v1.4.1'],
  ['v1.2.0 v2.0.0-rc.1 v1.3.0', 'reachable', 'v1.3.1'],
  ['2019.4.12 v1.0.0', 'reachable', 'v1.0.1'],
  ['v0.14.0 v15.0.0', 'reachable', 'v15.0.1'],
  ['v9.0.0 ~v0.30.0 ~v0.31.0', 'highest', ['v0.31.1', 'v9.0.1']],
  ['v0.29.0 ~v9.0.0 ~v0.30.0', 'highest', ['v0.30.1', 'v9.0.1']],
  ['v1.4.0 v2.0.0 v1.5.0 v1.6.0', 'highest', ['v1.6.1', 'v2.0.1']],
  ['v2.11.0 v2.12.0 v2.1.3', 'highest', 'v2.12.1'],
  ['~v0.14.0 ~v15.0.0', 'highest', 'v15.0.1']
])(
  'after %s, base: %s gives this tag, or a refusal whose remedies give these: %j',
  async (text, base, expected) => {
    expect(await outcomes(historyOf(text), { base })).toEqual(expected)
  }
)

test('a minimum above the higher release goes ahead in spite of a slip', async () => {
  expect(await decideInMemory(historyOf('v2.11.0 v2.12.0 v2.1.3'), { minimum: '2.13' })).toBe('v2.13.0')
})

test("an imported project's higher tags do not make our next release a slip", async () => {
  const rows = [[[], 'v1.2.0'], [[], 'v2.0.0'], [[1], 'v3.0.0'], [[0, 2], 'v1.3.0'], [[3]]]
  expect(await outcomes(graphOf(...rows), {})).toBe('v1.3.1')
})

test("with base: highest, a maintenance branch's later releases are no slips, even when main merges them", async () => {
  const rows = [[[], 'v0.14.0'], [[0], 'v15.0.0'], [[0], 'v0.14.1'], [[2], 'v0.15.0'], [[1, 3]], [[4]]]
  expect(await outcomes(withRefs(graphOf(...rows), branch('old', 3)), { base: 'highest' })).toBe('v15.0.1')
})

test.each([
  ['v2.0.0 v2.0.7 v2.0', 'v2.0', '2.0.8-0.dev.1', 'v2.0.7'],
  ['v2.0.0 v2.0.7 v2.1.0 v2.0', 'main', '2.1.1-0.dev.2', 'v2.1.0'],
  ['v2.0.1 v2.0 v2.0.2', 'v2.0.2', '2.0.2', 'v2.0.1'],
  ['v2.0.0 v2.0.7 v2.1', 'v2.1', '2.1.0', 'v2.0.7'],
  ['v1.9 v2.0 v2.0.1', 'v2.0', '2.0.0', 'v1.9'],
  ['v1.0.0 v1.1.0-rc.1+v1.1.0', 'v1.1.0-rc.1', '1.1.0-rc.1', 'v1.0.0'],
  ['v1.0.0 v1.1.0-rc.1+v1.1.0', 'refs/tags/v1.1.0-rc.1^{}', '1.1.0-rc.1', 'v1.0.0'],
  ['v1.0.0 v1.1.0-rc.1+v1.1.0', 'main~1', '1.1.0', 'v1.0.0'],
  ['v1.0.0 v1.1.2+v1.1', 'v1.1', '1.1.2', 'v1.0.0']
])('with the tags %s, %s has the version %s, after %s', async (text, commitIsh, short, previousTag) => {
  expect(await reportInMemory(historyOf(text), { commitIsh })).toMatchObject({
    short,
    previousTag,
    warnings: []
  })
})

test('one stray tag in a tidy history leaves the next tag as it was, or causes a refusal whose remedy restores it', async () => {
  const bumps = fc.array(fc.constantFrom('patch', 'patch', 'minor', 'major'), { minLength: 2, maxLength: 7 })
  const strays = fc.constantFrom('lower', 'far higher', 'suffixed', 'alias')
  const seen = new Set()
  const property = fc.asyncProperty(
    bumps,
    strays,
    fc.nat(),
    fc.constantFrom('reachable', 'highest'),
    async (steps, kind, place, base) => {
      const tags = steps.reduce((all, bump) => [...all, `v${semver.inc(all.at(-1), bump)}`], ['v1.0.0'])
      // A higher tag that nothing follows looks just like a deliberate jump, so a release always follows it.
      const at = 1 + (place % (tags.length - (kind === 'far higher' ? 1 : 0)))
      const last = tags[at - 1]
      const stray = {
        lower: 'v0.1.3',
        'far higher': 'v90.0.0',
        suffixed: `${last}-1`,
        alias: last.replace(/\.\d+$/, '')
      }[kind]
      const result = await outcomes(historyOf(tags.toSpliced(at, 0, stray).join(' ')), { base })
      seen.add(typeof result)
      expect([result].flat()[0]).toBe(`v${semver.inc(tags.at(-1), 'patch')}`)
    }
  )
  await fc.assert(property, seeded(120))
  expect(seen.size).toBe(2)
})

test('the commit of a slip gets the warning too', async () => {
  const { warnings } = await reportInMemory(historyOf('2.5.0 2.5.1 2.5.1-1'), { commitIsh: '2.5.1-1' })
  expect(warnings).toEqual([expect.stringContaining("'2.5.1-1' comes after '2.5.1' and is lower")])
})
