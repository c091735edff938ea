// The hosts that we tell apart. To add one, add a row to FORGES, and its wording of a merge to merge-titles.ts.
import type { Workflow } from '../ci/workflow.js'
import { inActionOr } from '../errors/remedies.js'
import { type Address, isOnServer, nameOnServer } from '../git/remote/address.js'
import { type AccessAdvice, GITEA_CANNOT_VERIFY } from './advice.js'
import type { ApiOptions } from './github/api-call.js'
import type { PullsApi } from './github/pulls-api.js'
import { type Links, linksOf } from './links.js'
import type { PullsDialect } from './pulls.js'
import type { ForgeApi } from './tags.js'

/** What the environment says of the server that gets the token. */
type Server = Pick<Workflow, 'env' | 'serverUrl' | 'apiUrl'>

export interface Forge {
  name: string
  hosts(address: Address, server: Server): boolean
  /** The addresses of a repository's pages, given its home page. */
  links(webUrl: string): Links
  /** Loads the client of its API for tags. Without one, a tag is pushed, and only `allowed-signers` can verify it. */
  loadApi?(options: ApiOptions): Promise<ForgeApi>
  /** How its API lists pull requests. Without this, label rules cannot be used. */
  pulls?: PullsDialect
  /** Why `verify-tag` cannot ask the forge, if there is more to say than that we use no API there. */
  cannotVerify?: string
  /** What to do when it refuses the token. */
  tokenAdvice: AccessAdvice
}

const anotherToken: AccessAdvice = (permission) =>
  `Set ${inActionOr('token', 'GITHUB_TOKEN')} to a token that can ${permission} it`

// Octokit is large, and most runs need no API.
const loadClients = (): Promise<typeof import('./github/index.js')> => import('./github/index.js')

/** Forgejo began as a copy of Gitea, and behaves alike in all that we use. */
const GITEA: Forge = {
  name: 'Gitea',
  hosts: (address, { env, serverUrl, apiUrl }) =>
    isOnServer(address, serverUrl) &&
    (Boolean(env.GITEA_ACTIONS || env.FORGEJO_ACTIONS) || apiUrl.endsWith('/api/v1')),
  links: linksOf,
  pulls: {
    pageSize: { limit: 50 },
    byUpdate: { sort: 'recentupdate' },
    briefCommits: { verification: false, files: false },
    advice: () =>
      `Check that the repository has pull requests turned on. ${anotherToken('read')}, with the scope \`read:repository\`.`
  },
  cannotVerify: GITEA_CANNOT_VERIFY,
  tokenAdvice: (permission) =>
    `${anotherToken(permission)}: an access token with the scope \`${permission}:repository\`, of a user who has that right`
}

const GITHUB: Forge = {
  name: 'GitHub',
  // An enterprise server may have any name, so the server counts as GitHub unless its API is at GitLab's path.
  hosts: (address, { serverUrl, apiUrl }) =>
    nameOnServer(address, serverUrl) !== undefined && !apiUrl.endsWith('/api/v4'),
  links: linksOf,
  async loadApi(options) {
    return new (await loadClients()).TagsApi(options)
  },
  pulls: {
    pageSize: { per_page: 100 },
    byUpdate: { sort: 'updated', direction: 'desc' },
    advice: () =>
      `${inActionOr('Grant', 'Set GITHUB_TOKEN to a token that may read pull requests. In a workflow, grant')} \`permissions: pull-requests: read\`. Keep \`contents: read\` beside it, or \`contents: write\` to create tags, because a job loses each permission that is not listed.`
  },
  tokenAdvice: (permission) =>
    inActionOr(
      `Grant \`permissions: contents: ${permission}\`; for another repository, set token to one that can ${permission} it`,
      anotherToken(permission)
    )
}

const PLAIN_HOST: Forge = {
  name: 'the git host',
  hosts: () => true,
  links: linksOf,
  tokenAdvice: anotherToken
}

/** The first row that fits counts. Gitea comes before GitHub, because its runners set GitHub's variables too. */
const FORGES: readonly Forge[] = [GITEA, GITHUB, PLAIN_HOST]

/** Loads the client that reads pull requests. Gitea's API for them follows GitHub's, so one client serves both. */
export async function loadPullsApi(...args: ConstructorParameters<typeof PullsApi>): Promise<PullsApi> {
  return new (await loadClients()).PullsApi(...args)
}

/** Finds the forge from the environment alone, with no request. */
export function forgeOf(address: Address | undefined, server: Server): Forge {
  return FORGES.find((forge) => address && forge.hosts(address, server)) ?? PLAIN_HOST
}
