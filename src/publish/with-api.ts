import { MilepostError } from '../errors/milepost-error.js'
import type { TagsApi } from '../forge/github/tags-api.js'
import { nameOnServer } from '../git/remote/address.js'
import type { Source } from '../source/source.js'

/** Octokit is large, so it is loaded only here. */
export async function withApi<T>(
  source: Source,
  input: string,
  call: (api: TagsApi) => Promise<T>
): Promise<T> {
  const { address, workflow, journal, remote } = source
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
  const options = (remote ?? source.connect(address)).remoteOptions()
  const api = (source.tagsApi ??= new TagsApi({ ...options, ...name, apiUrl: workflow.apiUrl, token }))
  return journal.waitFor(workflow.apiUrl, () => call(api))
}
