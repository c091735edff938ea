import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { describe } from '../../../src/index.js'
import { git } from '../../support/git.js'
import { at, milepost } from '../../support/product.js'
import { reportOn } from '../../support/reports.js'
import { newFolder, workTree, writeFiles } from '../../support/scratch.js'

const TEMPLATE =
  'node: $Format:%H$\nnode-date: $Format:%cI$\ndescribe-name: $Format:%(describe:tags=true,match=*[0-9]*)$\n'
const clone = workTree({
  '.git_archival.txt': TEMPLATE,
  '.gitattributes': '.git_archival.txt export-subst\n',
  'sub/file': ''
})

function unpack(from, revision, folder = newFolder()) {
  mkdirSync(folder, { recursive: true })
  execFileSync('tar', ['-x', '-C', folder], {
    input: git(from, ['archive', revision], { encoding: 'buffer' })
  })
  return folder
}

test.each(['HEAD', 'v1.0.0'])(
  "a tarball of %s gives its clone's version, also inside another repository",
  async (commitIsh) => {
    const folder = unpack(clone, commitIsh, join(workTree(), 'vendor'))
    const options = { bump: 'minor', label: 'x', countCommits: true }
    const unknowable = {
      tagMessage: '',
      tagDate: '',
      tagsAtCommit: [],
      commitCount: null,
      isLatest: false,
      aliasTags: [],
      explanation: expect.anything()
    }
    const expected = await reportOn(clone, { ...options, commitIsh })
    expect(await reportOn(join(folder, 'sub'), options)).toEqual({
      ...expected,
      ...unknowable,
      dockerTags: [expected.slug]
    })
    expect((await milepost(folder, ['--bump=minor', '--label=x'])).stdout).toBe(`${expected.version}\n`)
    for (const flags of [[], ['--long', '--abbrev=12'], ['--abbrev=0']]) {
      expect((await milepost(folder, ['describe', ...flags])).stdout.trim()).toBe(
        git(clone, ['describe', ...flags, commitIsh])
      )
    }
    expect(await describe(at(folder))).toEqual(await describe({ ...at(clone), commitIsh }))
  }
)

test("a tag's own prefix is found", async () => {
  const dir = workTree({ '.git_archival.txt': TEMPLATE, '.gitattributes': '* export-subst\n' })
  git(dir, ['tag', 'lib-2_1_0'])
  expect(await reportOn(unpack(dir, 'HEAD'))).toMatchObject({ version: '2.1.0' })
})

test("a checkout's own unsubstituted file, also in a subfolder, does not count", async () => {
  const dir = workTree({ 'sub/.git_archival.txt': TEMPLATE })
  expect(await reportOn(join(dir, 'sub'))).toMatchObject({ short: '1.0.1-0.dev.1' })
})

const node = `node: ${'a'.repeat(40)}\r\n`
test.each([
  [TEMPLATE, [], /is not substituted\nhint: .*export-subst/],
  [`${node}describe-name: \n`, [], /names no tag\nhint: .*describe-name/],
  [`${node}describe-name: %(describe:tags=true)\n`, [], /names no tag.*git 2.35/s],
  ['describe-name: v1.0.0\n', [], /names no commit/],
  [`${node}describe-name: nightly-2-gaaaaaaa\n`, [], /'nightly', which is not a version tag/],
  [`${node}describe-name: v1.0.0-2-gaaaaaaa\n`, ['--bump=auto'], /bump: auto needs a repository/],
  [`${node}describe-name: v1.0.0\n`, ['--paths=a'], /paths needs a repository/],
  [`${node}describe-name: v1.0.0\n`, ['HEAD~1'], /the revision 'HEAD~1' needs a repository/]
])('%j with %j gets a clear error', async (text, flags, message) => {
  const folder = newFolder()
  writeFiles(folder, { '.git_archival.txt': text })
  expect(await milepost(folder, flags)).toEqual({
    status: 128,
    stdout: '',
    stderr: expect.stringMatching(message)
  })
})

test('ref-names gives the version by our own rule, also as the only line', async () => {
  const refNames = 'ref-names: $Format:%D$\n'
  for (const template of [TEMPLATE + refNames, refNames]) {
    const dir = workTree({ '.git_archival.txt': template, '.gitattributes': '* export-subst\n' })
    git(dir, ['tag', '-am', 'alias', 'v1'])
    for (const name of ['v1.8.2', 'api/v3.0.0', 'nightly-20250314']) git(dir, ['tag', name])
    const folder = unpack(dir, 'HEAD')
    const describe = template === refNames ? expect.any(String) : 'v1'
    expect(await reportOn(folder)).toMatchObject({
      version: '1.8.2',
      describe,
      isRelease: true,
      warnings: []
    })
    expect(await reportOn(folder, { prefix: 'api/' })).toMatchObject({ version: '3.0.0' })
    expect(await reportOn(folder, { exclude: ['v*', 'api/*'] })).toMatchObject({
      warnings: [expect.stringMatching(/'nightly-20250314'.*may not be a release/)]
    })
  }
})
