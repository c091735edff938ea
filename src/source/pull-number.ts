import { pullNumberIn, type PullRequest } from '../ci/event.js'
import type { RemoteConnection } from './remote-connection.js'

const PULLS = 'refs/pull/'

/** Where the event gives only the pull request's head, the server's refs show its number. Of several, the latest. */
export async function findPullNumber(
  remote: RemoteConnection | undefined,
  { number, headId }: PullRequest
): Promise<number | undefined> {
  if (number || !headId || !remote) return number
  const refs = (await remote.listRefs([PULLS])).filter(({ id }) => id === headId)
  return refs
    .flatMap(({ name }) => pullNumberIn(name) ?? [])
    .sort((a, b) => b - a)
    .at(0)
}
