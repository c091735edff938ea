import { expect, test } from '@jest/globals'
import { version } from '../../src/index.js'
import { git } from '../support/git.js'
import { annotated, lightweight, line, START } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { at } from '../support/product.js'
import { copyOf, newFolder } from '../support/scratch.js'

const { host } = await startHosting()
const later = { date: START + 60 }

// Each row has a commit of its own, and the first of its tags is the pushed one.
const ROWS = [
  [
    'a lightweight alias',
    [
      [lightweight, 'v1.0.0'],
      [lightweight, 'v1']
    ],
    'v1'
  ],
  [
    'an annotated pre-release',
    [
      [lightweight, 'v2.0.0'],
      [annotated, 'v2.0.0-rc.1']
    ],
    'v2.0.0-rc.1'
  ],
  [
    'a newer annotated alias',
    [
      [annotated, 'v3.0.0'],
      [annotated, 'v3', later]
    ],
    'v3'
  ],
  [
    'an alias that loses',
    [
      [annotated, 'v4.0.0'],
      [lightweight, 'v4']
    ],
    'v4.0.0'
  ],
  [
    'an older annotated pre-release',
    [
      [annotated, 'v5.0.0', later],
      [annotated, 'v5.0.0-rc.1']
    ],
    'v5.0.0'
  ],
  [
    'a lightweight pre-release',
    [
      [lightweight, 'v6.0.0'],
      [lightweight, 'v6.0.0-rc.1']
    ],
    'v6.0.0'
  ]
]
const tags = ROWS.flatMap(([, own], commit) => own.map(([make, name, more]) => make(name, commit, more)))
const repo = host(line(ROWS.length, tags))
const clone = newFolder()
git(clone, ['clone', '--quiet', repo.dir, '.'])
git(clone, ['remote', 'set-url', 'origin', repo.url])

async function warningsFor(dir, pushed, options = {}) {
  const job = {
    ...repo.env,
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: dir,
    GITHUB_REF: `refs/tags/${pushed}`
  }
  const env = { ...job, GITHUB_SHA: git(dir, ['rev-parse', 'HEAD']) }
  const { explanation } = await version({ ...at(dir, env), checkoutRefs: true, ...options })
  return explanation.notices.map(({ text }) => text).filter((text) => text.startsWith('git describe'))
}

test.each(ROWS)(
  'beside %s, checkout-refs warns only if git passes over the pushed tag',
  async (_, [[, pushed]], given) => {
    git(clone, ['checkout', '--quiet', pushed])
    expect(await warningsFor(clone, pushed)).toEqual(
      given === pushed ? [] : [expect.stringContaining(`give '${given}'`)]
    )
    expect(git(clone, ['describe', '--tags'])).toBe(given)
  }
)

test('a shallow checkout is warned of a tag that checkout-refs brings', async () => {
  const dir = await repo.checkOut('v3.0.0', { ref: 'refs/tags/v3.0.0' })
  expect(await warningsFor(dir, 'v3.0.0')).toEqual([expect.stringContaining("give 'v3'")])
  expect(git(dir, ['describe'])).toBe('v3')
  expect(git(dir, ['describe', '--tags', '--match', 'v3.0.0'])).toBe('v3.0.0')
})

test('a local tag that git prefers is warned of, although fetch: always ignores it', async () => {
  const dir = copyOf(clone)
  git(dir, ['checkout', '--quiet', 'v6.0.0'])
  git(dir, ['tag', 'build-7'])
  expect(await warningsFor(dir, 'v6.0.0', { fetch: 'always' })).toEqual([
    expect.stringContaining("give 'build-7'")
  ])
})

test('a pushed alias gets no warning when git prefers the release', async () => {
  git(clone, ['checkout', '--quiet', 'v4'])
  expect(await warningsFor(clone, 'v4')).toEqual([])
})
