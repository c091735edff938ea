import type { Workflow } from '../ci/workflow.js'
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

/**
 * How the remote relates to the checkout: `own` if the checkout came from it, `other` if the checkout has a
 * different origin, and `unknown` if there is no origin to compare with.
 */
export type RemoteRelation = 'own' | 'unknown' | 'other'

export type RemoteChoice =
  | { address: Address; relation: RemoteRelation; origin?: Address | undefined }
  | { address: undefined; reason: string }

/** Picks the remote to fetch from: `repo`, else the checkout's origin, else the workflow's repository. */
export function chooseRemote(
  repo: string | undefined,
  { repository, place }: Checkout,
  workflow: Workflow
): RemoteChoice {
  const { serverUrl } = workflow
  const originUrl = repository && originOf(repository)?.url
  const reachable = originUrl === undefined ? undefined : addressOfUrl(originUrl, serverUrl)
  const origin = reachable && { ...reachable, isOrigin: true }
  if (repo) {
    const address = addressOfRepo(repo, serverUrl)
    if (!origin) return { address, relation: 'unknown' }
    if (!isSameRepository(address, origin)) return { address, relation: 'other', origin }
    return { address: address.credentials ? address : origin, relation: 'own' }
  }
  if (origin) return { address: origin, relation: 'own' }
  if (originUrl) {
    return {
      address: undefined,
      reason: `the origin ${quote(withoutCredentials(originUrl))} cannot be reached over HTTP`
    }
  }
  // A folder without a repository stands for the workflow's repository only if it is the workspace itself.
  const standsForWorkflow = repository
    ? place !== 'outside' || repository.shallow.length > 0
    : place === 'workspace'
  if (workflow.repository && standsForWorkflow) return { address: workflow.repository, relation: 'own' }
  return { address: undefined, reason: 'there is no remote' }
}
