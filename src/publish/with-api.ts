import { MilepostError } from '../errors/milepost-error.js'
import type { TagsApi } from '../forge/github/tags-api.js'
import { nameOnServer } from '../git/remote/address.js'
import { RemoteConnection } from '../source/remote-connection.js'
import type { Source } from '../source/source.js'

export type ApiContext = Pick<Source, 'address' | 'workflow' | 'journal' | 'repository' | 'remote'>

/** The packages of a run share its journal, and must share the pace of writes and the API version too. */
const API_OF_RUN = new WeakMap<ApiContext['journal'], TagsApi>()

/** Octokit is large, so it is loaded only here. */
export async function withApi<T>(
  { address, workflow, journal, repository, remote }: ApiContext,
  input: string,
  call: (api: TagsApi) => Promise<T>
): Promise<T> {
  const otherWay =
    input === 'verify-tag' ? ' With allowed-signers, an SSH signature is checked without the API.' : ''
  const name = address && nameOnServer(address, workflow.serverUrl)
  if (!address || !name) {
    throw new MilepostError(
      'bad-input',
      `${input} needs a repository on ${workflow.serverUrl}`,
      `Set repo to its owner/name.${otherWay}`
    )
  }
  const { token } = workflow
  if (!token) {
    throw new MilepostError(
      'access-denied',
      `${input} needs a token`,
      `Set token, or GITHUB_TOKEN.${otherWay}`
    )
  }
  const { TagsApi } = await import('../forge/github/tags-api.js')
  // The API takes the same proxy as the git server, so it needs the same settings.
  const options = (
    remote ?? new RemoteConnection(address, workflow, journal, repository?.config)
  ).remoteOptions()
  const api = API_OF_RUN.get(journal) ?? new TagsApi({ ...options, ...name, apiUrl: workflow.apiUrl, token })
  API_OF_RUN.set(journal, api)
  return journal.waitFor(workflow.apiUrl, () => call(api))
}
