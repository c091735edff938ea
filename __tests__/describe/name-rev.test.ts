import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { annotate, nameRev } from '../../src/index.js'
import { commitsArbitrary, seeded } from '../support/arbitraries.js'
import { expectLikeGit } from '../support/compare.js'
import { git, gitLines, isolatedEnv, runProcess } from '../support/git.js'
import { branch, START } from '../support/history.js'
import { MERGED, startHosting } from '../support/hosting.js'
import { at, COMMAND, milepost, NODE } from '../support/product.js'
import { bareRepository, newFolder } from '../support/scratch.js'

const { host } = await startHosting()

// Gits before 2.40 prefer the older of two tags to the nearer, so here all tags have one date.
const histories = fc
  .tuple(commitsArbitrary({ most: 20 }), fc.array(fc.nat(), { maxLength: 8, size: 'max' }))
  .map(([commits, places]) => ({
    commits,
    refs: [
      branch('main', commits.length - 1),
      ...places.map((place, nth) => {
        const name = ['v1', 'topic', 'rel/v2', 'v1', 'v3', 'origin/x', 'rel/v4', 'origin/y'][nth]
        const kind = ['tags', 'heads', 'tags', 'heads', 'tags', 'remotes', 'tags', 'remotes'][nth]
        const tags = kind === 'tags' ? [{ name, date: START }] : []
        return { name: `refs/${kind}/${name}`, commit: place % commits.length, tags }
      })
    ]
  }))
const patterns = fc.subarray(['v*', 'rel/*', 'refs/tags/*', 'heads/*', '*', 'origin/*', 'main'], {
  maxLength: 2
})
const queries = fc.record({
  tags: fc.boolean(),
  nameOnly: fc.boolean(),
  refs: patterns,
  exclude: patterns.map((list) => list.slice(1))
})

test('revisions, all commits and annotated text get the names that git gives', () =>
  fc.assert(
    fc.asyncProperty(
      histories,
      fc.array(queries, { minLength: 5, maxLength: 5 }),
      fc.nat(),
      async (history, drawn, pick) => {
        const { dir, ids } = bareRepository(history)
        const tagIds = gitLines(dir, ['tag', '--format=%(objectname)'])
        const revisions = [...ids.slice(pick % ids.length), ...tagIds, 'main^{tree}']
        const input = `${[...ids, ...tagIds].join(' x\n')}\n${ids[0]}0 g${ids[0]}. ${ids[0].toUpperCase()}\n`
        for (const query of drawn) {
          const args = [
            'name-rev',
            ...(query.tags ? ['--tags'] : []),
            ...(query.nameOnly ? ['--name-only'] : []),
            ...query.refs.map((pattern) => `--refs=${pattern}`),
            ...query.exclude.map((pattern) => `--exclude=${pattern}`)
          ]
          const ours = async (more) =>
            (await nameRev({ ...at(dir), ...query, ...more })).map(
              ({ revision, name }) => `${query.nameOnly ? '' : `${revision} `}${name ?? 'undefined'}`
            )
          expect(await ours({ revisions })).toEqual(gitLines(dir, [...args, ...revisions]))
          expect((await ours({ all: true })).sort()).toEqual(gitLines(dir, [...args, '--all']).sort())
          expect(await annotate(input, { ...at(dir), ...query })).toBe(
            `${git(dir, [...args, '--annotate-stdin'], { input })}\n`
          )
        }
      }
    ),
    seeded(25)
  ))

const { dir, ids } = bareRepository(MERGED)

test.each([
  [['main~1', 'topic', 'v1.1.0', 'nightly']],
  [['--tags', '--name-only', ids[2], 'main']],
  [['--tags', '--always', 'main']],
  [['--tags', '--no-undefined', '--always', 'main']],
  [['--tags', '--name-only', '--no-undefined', ids[2], 'main']],
  [['nothing', '1'.repeat(40), 'main']],
  [['--refs=x', '--no-refs', '--exclude', 'main', 'main~1']],
  [[]]
])('the command is like git with %j', (args) => expectLikeGit(dir, ['name-rev', ...args]))

test('standard input keeps its bytes', async () => {
  const input = Buffer.from(`\xff ${ids[2]}\r\n\nlast ${ids[8]}`, 'latin1')
  const args = ['name-rev', '--annotate-stdin']
  const { stdout } = await runProcess(NODE, [COMMAND, ...args], {
    cwd: dir,
    env: isolatedEnv,
    input,
    encoding: 'latin1'
  })
  expect(stdout).toBe(git(dir, args, { input, encoding: 'buffer' }).toString('latin1'))
  expect((await milepost(dir, [...args, 'main'])).status).toBe(129)
})

test('a depth-1 checkout gets the names of a full clone, or a failure', async () => {
  const repo = host(MERGED)
  const checkout = await repo.checkOut()
  const clone = newFolder()
  git(clone, ['clone', '-q', repo.dir, '.'])
  for (const args of [
    ['--tags', repo.ids[2], 'HEAD'],
    [repo.ids[9], repo.ids[3]]
  ]) {
    expect((await milepost(checkout, ['name-rev', ...args])).stdout).toBe(
      `${git(clone, ['name-rev', ...args])}\n`
    )
  }
  expect((await milepost(checkout, ['--fetch=never', 'name-rev', '--tags', 'HEAD'])).status).toBe(128)
})

test('a branch called name-rev still has a version', async () => {
  const other = bareRepository({ ...MERGED, refs: [...MERGED.refs, branch('name-rev', 3)] }).dir
  expect((await milepost(other, ['name-rev'])).stdout).toBe('1.1.0\n')
  await expectLikeGit(other, ['name-rev', 'main'])
})

test("a remote's HEAD is shortened to the remote, as git does from 2.40 on", async () => {
  const refs = [branch('main', 1), { name: 'refs/remotes/origin/HEAD', commit: 3, tags: [] }]
  const other = bareRepository({ ...MERGED, refs })
  const [{ name }] = await nameRev({ ...at(other.dir), refs: 'origin/*', revisions: other.ids[2] })
  expect(name).toBe('origin~1')
})
