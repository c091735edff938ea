import { expect, test } from '@jest/globals'
import { branch, graphOf } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { runAction } from '../../support/product.js'

const { host } = await startHosting()
const SIDE_RELEASE = graphOf([[], 'v1.0.0'], [[0]], [[1], 'v1.1.0'], [[1]])

test("from depth 1, the default branch is the remote's, whatever its name", async () => {
  const repo = host({ ...SIDE_RELEASE, refs: [...SIDE_RELEASE.refs, branch('master', 3)] })
  const dir = await repo.checkOut()
  const warningsOn = async (name) =>
    (await runAction(dir, {}, { ...repo.env, GITHUB_REF: `refs/heads/${name}` })).warnings
  expect(await warningsOn('main')).toEqual([expect.stringContaining('`base: highest`')])
  expect(await warningsOn('master')).toEqual([])
})
