import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { startHosting } from '../../support/hosting.js'
import { MANIFESTS } from '../../support/manifests.js'
import { errorOf, outputsOf } from '../../support/product.js'
import { commitFiles, newFolder, workTree } from '../../support/scratch.js'

const { root, server } = await startHosting()
function tagged(tag, files) {
  const dir = workTree(files)
  git(dir, ['tag', tag])
  return dir
}

test('each kind of file passes in its own spelling', async () => {
  const inputs = { 'check-files': Object.keys(MANIFESTS).join('\n') }
  expect(await outputsOf(tagged('v1.10.0-rc.1', MANIFESTS), inputs)).toMatchObject({ version: '1.10.0-rc.1' })
})

test('a file that cannot be read gets a clear error', async () => {
  const dir = tagged('v2.0.0', { 'Cargo.toml': '[package' })
  expect(await errorOf(dir, { 'check-files': 'Cargo.toml' })).toMatch(/cannot be read/)
})

test('a mismatch names each file and both values; between tags nothing is checked', async () => {
  const dir = tagged('v1.10.0', MANIFESTS)
  const error = await errorOf(dir, { 'check-files': Object.keys(MANIFESTS).join('\n') })
  expect(error).toContain("the tag 'v1.10.0' is version 1.10.0, but 'package.json' states 1.10.0-rc.1")
  for (const path of Object.keys(MANIFESTS)) expect(error).toContain(`'${path}' states`)
  commitFiles(dir)
  expect(await outputsOf(dir, { 'check-files': 'package.json' })).toMatchObject({ changed: 'true' })
})

test('with no checkout the file comes from the commit; with create-tag it is held to the coming tag', async () => {
  const dir = tagged('v2.0.0', { 'package.json': '{"version":"2.0.0"}' })
  commitFiles(dir, { 'package.json': '{"version":"2.1.0"}' })
  git(root, ['clone', '--quiet', '--bare', dir, 'owner/app.git'])
  const inputs = { repo: `${server.url}/owner/app`, 'check-files': 'package.json' }
  expect(await outputsOf(newFolder(), { ...inputs, 'commit-ish': 'v2.0.0' })).toMatchObject({
    version: '2.0.0'
  })
  expect(await errorOf(newFolder(), { ...inputs, 'create-tag': true })).toMatch(
    /'v2.0.1' is version 2.0.1, but 'package.json' states 2.1.0/
  )
})
