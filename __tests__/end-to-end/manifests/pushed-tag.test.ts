import { expect, test } from '@jest/globals'
import { version } from '../../../src/index.js'
import { git } from '../../support/git.js'
import { commitFiles, workTree } from '../../support/scratch.js'

test("a pushed tag that is not the base fails the check, unless it is another package's", async () => {
  const path = workTree({ 'api/about.py': 'v = "1.0.0"', 'web/about.py': 'v = "1.0.0"' })
  git(path, ['tag', 'api/1.0.0'])
  commitFiles(path, { 'web/about.py': 'v = "2.0.0"' })
  for (const tag of ['v2.0.0', 'web/2.0.0']) git(path, ['tag', tag])
  const run = (tag, options) =>
    version({ path, fetch: 'never', env: { GITHUB_REF: `refs/tags/${tag}` }, ...options })
  const checkFiles = 'web/about.py: v = "{version}"'
  await expect(run('v2.0.0', { checkFiles })).resolves.toMatchObject({ version: '2.0.0' })
  await expect(run('v2.0.0', { checkFiles, match: 'v1.*' })).rejects.toThrow(
    /'v2.0.0', which is not the base.*no match pattern/
  )
  await expect(
    run('web/2.0.0', { checkFiles: 'about.py: v = "{version}"', packages: ['api/ api', 'web/ web'] })
  ).resolves.toBeDefined()
})
