import { readdirSync, rmSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { annotated, line, tagText, writeLooseObject } from '../../support/history.js'
import { milepostInProcess } from '../../support/in-process.js'
import { packEntry, writePackFile } from '../../support/packs.js'
import { milepost } from '../../support/product.js'
import { bareRepository, workTree, writeFiles } from '../../support/scratch.js'

const sound = (options) => bareRepository(line(5, [annotated('v1.0.0', 1)]), options)
const loosePath = (id) => `objects/${id.slice(0, 2)}/${id.slice(2)}`
async function expectRefusal(dir, args, message, run = milepost) {
  const { status, stdout, stderr } = await run(dir, args)
  expect({ status, stdout }).toEqual({ status: 128, stdout: '' })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/unexpected failure|^\s+at /m)
}

describe.each([
  ['no newlines', (id) => `object ${id} type commit tag v9.0.0`],
  ['too short', () => 'object 12\n'],
  ['no tag line', (id) => `object ${id}\ntype commit\ntagger A <a> 1 +0000\n\nx\n`],
  ['an unknown type', (id) => tagText({ id, type: 'bolb' }, { name: 'v9.0.0' })],
  ['another type than it claims', (id) => tagText({ id, type: 'tree' }, { name: 'v9.0.0' })],
  ['a missing target', () => tagText({ id: '1'.repeat(40), type: 'commit' }, { name: 'v9.0.0' })]
])('a tag with %s', (fault, textFor) => {
  // One fault is enough to show that the bundle does as the source does.
  const run = fault === 'no newlines' ? milepost : milepostInProcess
  test.each(['loose', 'packed'])('names no commit and stops no other tag (%s ref)', async (storage) => {
    const { dir, ids } = sound()
    const id = writeLooseObject(dir, 'tag', textFor(ids[3]))
    const packed = `# pack-refs with: peeled fully-peeled sorted \n${id} refs/tags/v9.0.0\n^${ids[3]}\n`
    writeFiles(dir, storage === 'loose' ? { 'refs/tags/v9.0.0': `${id}\n` } : { 'packed-refs': packed })
    expect(await run(dir, ['describe', '--tags'])).toMatchObject({
      stdout: `v1.0.0-3-g${ids[4].slice(0, 7)}\n`,
      stderr: expect.stringMatching(/^warning: ignoring 'refs\/tags\/v9.0.0'/)
    })
    expect((await run(dir, ['--output=version-tag', '--match=v*'])).stdout).toBe('v1.0.0\n')
    expect((await run(dir, ['describe', '--contains', ids[0]])).stdout).toBe('v1.0.0~1\n')
    await expectRefusal(dir, ['describe', 'v9.0.0'], /v9.0.0 is neither a commit nor blob/, run)
  })
})

test('refs that are empty, garbled or circular are ignored with a warning', async () => {
  const { dir } = sound()
  writeFiles(dir, {
    'refs/tags/empty': '',
    'refs/tags/junk': 'junk\n',
    'refs/tags/a': 'ref: refs/tags/b\n',
    'refs/tags/b': 'ref: refs/tags/a\n'
  })
  expect(await milepost(dir, ['describe'])).toMatchObject({
    stdout: expect.stringMatching(/^v1.0.0-3-/),
    stderr: expect.stringContaining('broken refs')
  })
  writeFiles(dir, { HEAD: 'ref: refs/tags/a\n' })
  await expectRefusal(dir, ['describe'], /Not a valid object name HEAD/)
})

test.each([
  ['missing', undefined, /is missing.*\n.*git fsck/],
  ['empty', '', /loose object \w+ is corrupt/],
  ['not zlib', 'garbage', /loose object \w+ is corrupt/],
  ['shorter than it says', deflateSync('commit 500\0tree'), /loose object \w+ is corrupt/],
  ['no commit', deflateSync('commit 4\0tree'), /not a readable commit/],
  ['larger than the limit', deflateSync(`commit ${2 ** 31}\0tree`), /over the limit of 64 MiB/]
])('a commit in the way that is %s', async (_, content, message) => {
  const { dir, ids } = sound()
  rmSync(join(dir, loosePath(ids[3])))
  if (content !== undefined) writeFiles(dir, { [loosePath(ids[3])]: content })
  await expectRefusal(dir, ['describe'], message)
})

test.each([
  ['.pack', 0.1],
  ['.pack', 0],
  ['.idx', 0.7]
])('a %s file cut to %d of its length', async (ending, share) => {
  const { dir } = sound({ pack: true })
  const path = join(
    dir,
    'objects/pack',
    readdirSync(join(dir, 'objects/pack')).find((name) => name.endsWith(ending))
  )
  truncateSync(path, Math.floor(statSync(path).size * share))
  await expectRefusal(dir, ['describe'], /cut short/)
})

test('a cycle of deltas, and one of replacements', async () => {
  const { dir, ids } = sound()
  const deltaOn = (base) => packEntry('delta', Buffer.of(1, 1, 1, 65), { base })
  writeFiles(dir, { [`refs/replace/${ids[2]}`]: ids[3], [`refs/replace/${ids[3]}`]: ids[2] })
  await expectRefusal(dir, ['describe'], /replace depth too high/)
  rmSync(join(dir, 'refs/replace'), { recursive: true })
  writePackFile(dir, [
    { id: ids[2], bytes: deltaOn(ids[3]) },
    { id: ids[3], bytes: deltaOn(ids[2]) }
  ])
  await expectRefusal(dir, ['describe'], /chain of deltas.*over the limit of 10000/)
})

test('history that a graft has made circular', async () => {
  const { dir, ids } = sound()
  writeFiles(dir, { 'info/grafts': `${ids[2]} ${ids[4]}\n` })
  await expectRefusal(dir, ['describe'], /No tags can describe/)
  await expectRefusal(dir, ['describe', 'HEAD~2000000000'], /Not a valid object name/)
})

test('a damaged commit-graph is done without; a damaged index or packed-refs is an error', async () => {
  const dir = workTree()
  writeFiles(dir, { '.git/objects/info/commit-graph': 'CGPH\x01\x01\x09\0' })
  expect((await milepost(dir, ['describe'])).stdout).toMatch(/^v1.0.0-1-/)
  truncateSync(join(dir, '.git/index'), 70)
  await expectRefusal(dir, ['describe', '--dirty'], /the index is corrupt/)
  expect((await milepost(dir, ['describe', '--broken'])).stdout).toMatch(/-broken\n$/)
  writeFiles(dir, { '.git/packed-refs': 'junk\n' })
  await expectRefusal(dir, ['describe'], /packed-refs has the unexpected line 'junk'/)
})

test('limits: tags of tags, the length of a pattern, and an object that claims to be huge', async () => {
  const chain = (length) => Array.from({ length }, () => ({ name: 'deep' }))
  const nested = (length) =>
    bareRepository(line(1, [{ name: 'refs/tags/deep', commit: 0, tags: chain(length) }])).dir
  expect((await milepost(nested(1000), ['describe'])).stdout).toBe('deep\n')
  await expectRefusal(nested(1001), ['describe'], /tags of tags is over the limit of 1000/)

  const { dir, ids } = sound()
  await expectRefusal(
    dir,
    ['describe', `--match=${'*'.repeat(4097)}`],
    /pattern .* is over the limit of 4096 bytes/
  )
  writePackFile(dir, [
    { id: ids[3], bytes: packEntry('commit', git(dir, ['cat-file', 'commit', ids[3]]), { size: 2 ** 40 }) }
  ])
  await expectRefusal(dir, ['describe'], /over the limit of 64 MiB/)
})
