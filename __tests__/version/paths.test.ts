import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { version } from '../../src/index.js'
import { commitsArbitrary, seeded } from '../support/arbitraries.js'
import { git, gitLines } from '../support/git.js'
import { branch, lightweight, line } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { at, outputsOf } from '../support/product.js'
import { bareRepository, commitFiles, workTree } from '../support/scratch.js'

const paths = [
  'api/a.ts',
  'api/docs/b.md',
  'api-client/c.ts',
  'web/[id].ts',
  'web/src/d.ts',
  'README.md',
  null,
  null
]
const SPECS = [
  'api',
  'api/',
  './web',
  'web/src/../src',
  '.',
  'api*',
  '*.md',
  'web/*.ts',
  '*/src',
  'web/[id].ts',
  'README.md/',
  ':/api',
  ':!api/docs',
  ':^*.md',
  ':(exclude)web',
  ':(glob)*/*.ts',
  ':(glob)**/d.ts',
  ':(icase)API',
  ':(literal)web/[id].ts'
]
const { server, host } = await startHosting()

test('the commits that count are those of git rev-list base..commit -- paths', () => {
  const query = fc.record({
    paths: fc.shuffledSubarray(SPECS, { minLength: 1, maxLength: 2 }),
    firstParent: fc.boolean(),
    hasBase: fc.constantFrom(true, true, true, false)
  })
  return fc.assert(
    fc.asyncProperty(
      commitsArbitrary({ paths, skewHours: 0 }),
      fc.nat(),
      fc.array(query, { minLength: 8, maxLength: 8 }),
      async (commits, pick, queries) => {
        const { dir, ids } = bareRepository({ commits, refs: [branch('main', commits.length - 1)] })
        const own = gitLines(dir, ['rev-list', '--first-parent', 'main'])
        git(dir, ['tag', 'v1.0.0', own[pick % own.length]])
        for (const { hasBase, ...options } of queries) {
          const range = [
            ...(options.firstParent ? ['--first-parent'] : []),
            hasBase ? 'v1.0.0..main' : 'main'
          ]
          const expected = gitLines(dir, ['--work-tree=.', 'rev-list', ...range, '--', ...options.paths])
          const report = await version({ ...at(dir), ...options, match: hasBase ? 'v*' : 'none' })
          const hash = /\+g(\w+)/.exec(report.version)?.[1]
          expect([report.versionDistance, report.changed, hash]).toEqual([
            expected.length,
            expected.length > 0,
            expected[0]?.slice(0, 7)
          ])
          expect(report.sha).toBe(ids.at(-1))
        }
      }
    ),
    seeded(20)
  )
})

test("a submodule's pointer and a file's mode are changes", async () => {
  const dir = workTree()
  git(dir, [
    'update-index',
    '--add',
    '--cacheinfo',
    `160000,${commitFiles(dir)},module`,
    '--chmod=+x',
    'file'
  ])
  git(dir, ['commit', '--quiet', '-m', 'link and mode'])
  for (const spec of ['module', 'module/', 'file']) {
    expect(await version({ ...at(dir), paths: spec })).toMatchObject({ versionDistance: 1 })
  }
  expect(await version({ ...at(dir), paths: 'sub' })).toMatchObject({
    version: '1.0.0',
    changed: false,
    isRelease: false,
    dockerTags: ['1.0.0']
  })
})

test('from depth 1, the trees of the range come in one request, and no blob', async () => {
  const messages = Array.from({ length: 300 }, (_, index) => ['change', `${index % 3 ? 'web' : 'api'}/f`])
  const repo = host(line(messages, [lightweight('v1.0.0', 269)]))
  expect(await outputsOf(await repo.checkOut(), { paths: 'api' })).toMatchObject({ 'version-distance': '10' })
  const fetches = server.takeTraffic().requests.filter(({ text }) => text.includes('want '))
  const forTrees = fetches.filter(({ text }) => !text.includes('filter tree:0'))
  expect(
    forTrees.map(({ text }) => [text.includes('filter blob:none'), text.match(/want /g).length])
  ).toEqual([[true, 30]])
})
