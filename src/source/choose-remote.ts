import {
  type Address,
  addressOfRepo,
  addressOfUrl,
  isSameRepository,
  withoutCredentials
} from '../git/remote/address.js'
import { originOf } from '../git/repository/repository.js'
import { quote } from '../text/printable.js'
import type { Checkout } from './find-checkout.js'
import type { Workflow } from './workflow.js'

/** How the remote stands to the checkout: its own, one that may be, or one that is not its origin. */
export type Kinship = 'own' | 'unknown' | 'other'

export type RemoteChoice = { address: Address; kinship: Kinship } | { address: undefined; reason: string }

/** `repo`, else the checkout's origin, else the workflow's repository. */
export function chooseRemote(
  repo: string | undefined,
  { repository, place }: Checkout,
  workflow: Workflow
): RemoteChoice {
  const { serverUrl } = workflow
  const originUrl = repository && originOf(repository)?.url
  const origin = originUrl === undefined ? undefined : addressOfUrl(originUrl, serverUrl)
  if (repo) {
    const address = addressOfRepo(repo, serverUrl)
    return { address, kinship: !origin ? 'unknown' : isSameRepository(address, origin) ? 'own' : 'other' }
  }
  if (origin) {
    // Credentials left in an origin's URL may be stale; the token is this run's.
    const prefersToken = workflow.token && new URL(origin.url).origin === new URL(serverUrl).origin
    return { address: prefersToken ? { url: origin.url } : origin, kinship: 'own' }
  }
  if (originUrl) {
    return {
      address: undefined,
      reason: `the origin ${quote(withoutCredentials(originUrl))} cannot be reached over HTTP`
    }
  }
  // A folder that is no repository stands for the workflow's only if it is the workspace itself.
  const standsForWorkflow = repository
    ? place !== 'outside' || repository.shallow.length > 0
    : place === 'workspace'
  if (workflow.repository && standsForWorkflow) return { address: workflow.repository, kinship: 'own' }
  return { address: undefined, reason: 'there is no remote' }
}
