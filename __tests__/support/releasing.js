// A stand-in for GitHub with its API, for the tests of one file that create tags through the built Action.
import { join } from 'node:path'
import { afterAll, afterEach, expect } from '@jest/globals'
import { serveApi } from './api-server.js'
import { gitLines } from './git.js'
import { startHosting } from './hosting.js'
import { runAction } from './product.js'
import { newFolder, writeFiles } from './scratch.js'

export async function startReleasing() {
  const token = 'ghs_releasing'
  const hosting = await startHosting()
  const api = await serveApi(hosting.root, { token })
  afterAll(api.close)
  afterEach(() => void Object.assign(api.settings, { before: undefined, after: undefined }))

  /** Runs with create-tag, by default with no checkout. `made` are the tags that the server has gained. */
  async function release(repo, inputs, { dir = newFolder(), event, ...env } = {}) {
    const tags = () => gitLines(repo.dir, ['tag'])
    const [before, folder] = [tags(), newFolder()]
    writeFiles(folder, { event: JSON.stringify(event ?? {}) })
    const variables = {
      ...repo.env,
      GITHUB_API_URL: api.url,
      GITHUB_EVENT_PATH: join(folder, 'event'),
      ...env
    }
    const run = await runAction(dir, { token, 'create-tag': true, ...inputs }, variables)
    return { ...run, made: tags().filter((name) => !before.includes(name)) }
  }
  return { ...hosting, api, release }
}

export const pushOf = (repo, name, commit) => ({
  GITHUB_REF: `refs/heads/${name}`,
  GITHUB_SHA: repo.ids[commit]
})
export const refused = (pattern) => ({ status: 1, made: [], errors: [expect.stringMatching(pattern)] })
export const created = (...made) => ({ status: 0, made, outputs: { 'tag-created': 'true' } })
