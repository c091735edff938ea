// Tries what docs/settings.md says about which setting wins, with the page's own file and table.
import { expect, test } from '@jest/globals'
import { git } from '../support/git.js'
import { blockOf, tokensOf } from '../support/manual-pages.js'
import { milepost } from '../support/product.js'
import { commitFiles, workTree } from '../support/scratch.js'

const PAGE = 'docs/settings.md'
const rows = tokensOf(PAGE)
  .find(({ type, header }) => type === 'table' && header[0].text === 'Package')
  .rows.map((cells) => cells.slice(0, 4).map(({ text }) => text.replaceAll('`', '')))

const dir = workTree()
const settings = blockOf(PAGE, 'settings', 'Which setting wins').text
commitFiles(dir, { '.milepost.yml': settings, 'api/a': '1', 'web/a': '1' })
git(dir, ['tag', 'api/v1.2.3'])
git(dir, ['tag', 'web/v1.2.3'])
commitFiles(dir, { 'api/a': '2', 'web/a': '2' }, 'feat: export')
commitFiles(dir, { 'shared/a': '1' }, 'fix: a helper')

test.each(rows)('%s on %s, with the flag %s, gets %s', async (name, branch, flag, tag) => {
  git(dir, ['checkout', '--quiet', '-B', branch])
  const flags = flag === 'None' ? [] : [flag]
  const { stdout } = await milepost(dir, [`--package=${name}`, '--output=next-tag', ...flags])
  expect(stdout).toBe(`${tag}\n`)
})

test("prefix beside the file's packages is an error, unless --no-packages clears them", async () => {
  const refused = await milepost(dir, ['--prefix=api/'])
  expect(refused.status).not.toBe(0)
  expect(refused.stderr).toMatch(/packages and prefix/)
  const { stdout } = await milepost(dir, ['--prefix=api/', '--no-packages', '--output=version-tag'])
  expect(stdout).toBe('api/v1.2.3\n')
})

test("paths adds to the package's own paths", async () => {
  const { stdout } = await milepost(dir, ['--package=api', '--paths=shared', '--output=version-distance'])
  expect(stdout).toBe('2\n')
})
