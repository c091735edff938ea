// A stand-in for GitHub on loopback, for one test file: git's own server, with repositories and checkouts of them.
import { join } from 'node:path'
import { afterAll, afterEach } from '@jest/globals'
import { checkOut } from './checkout.js'
import { serveGit } from './git-server.js'
import { git } from './git.js'
import { annotated, branch, buildHistory, HOUR, lightweight, START } from './history.js'
import { newFolder } from './scratch.js'

export async function startHosting(fixedSettings = {}) {
  const root = newFolder()
  const server = await serveGit(root, { ...fixedSettings })
  afterAll(server.close)
  afterEach(() => {
    for (const key of Object.keys(server.settings)) delete server.settings[key]
    Object.assign(server.settings, fixedSettings)
    server.takeTraffic()
  })

  let count = 0
  const host = (history, options = {}) => {
    const name = `owner/r${count++}`
    const dir = join(root, `${name}.git`)
    const ids = buildHistory(history, dir, options)
    const url = `${server.url}/${name}`
    return {
      name,
      dir,
      ids,
      url,
      env: { GITHUB_SERVER_URL: server.url, GITHUB_REPOSITORY: name },
      /** What git says with all of history at hand. */
      describe: (...args) => git(dir, ['describe', '--tags', '--always', '--abbrev=7', ...args]),
      async checkOut(revision = 'main', more = {}) {
        const settings = { hash: options.hash, token: server.settings.token, ...more }
        const checkout = await checkOut(
          more.dir ?? newFolder(),
          url,
          git(dir, ['rev-parse', `${revision}^{commit}`]),
          settings
        )
        server.takeTraffic()
        return checkout
      }
    }
  }
  return { root, server, host }
}

/**
 *   0 - 1 - 2 - 3 ------- 6 - 7 - 8   main
 *       |    \  |        /     \
 *   v1.0.0    \ v1.1.0  /       9     topic
 *              4 ----- 5
 *              nightly
 */
export const MERGED = {
  commits: [[], [0], [1], [2], [2], [4], [3, 5], [6], [7], [7]].map((parents, index) => [
    START + index * HOUR,
    parents
  ]),
  refs: [
    branch('main', 8),
    branch('topic', 9),
    annotated('v1.0.0', 1),
    annotated('v1.1.0', 3),
    lightweight('nightly', 4)
  ]
}
