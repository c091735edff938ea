import { MilepostError } from '../errors/milepost-error.js'
import type { ForgeApi, RepositoryView } from '../forge/tags.js'
import { BRANCHES } from '../git/formats/ref.js'
import { nameOnServer } from '../git/remote/address.js'
import { findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'

/** The client of the forge's API, or undefined if we use none there. `input` is the input that wants it. */
export async function openApi(source: Source, input: string): Promise<ForgeApi | undefined> {
  const { address, forge, workflow, remote } = source
  const name = address && nameOnServer(address, workflow.serverUrl)
  if (!forge.loadApi || !name) return undefined
  const { token, apiUrl } = workflow
  if (!token) {
    const otherWay =
      input === 'verify-tag' ? ' With allowed-signers, an SSH signature is checked without the API.' : ''
    throw new MilepostError(
      'access-denied',
      `${input} needs a token`,
      `Set token, or GITHUB_TOKEN.${otherWay}`
    )
  }
  // The API takes the same proxy as the git server, so it needs the same settings.
  const options = (remote ?? source.connect(address)).remoteOptions()
  return (source.tagsApi ??= await forge.loadApi({ ...options, ...name, apiUrl, token }))
}

/** What a forge may look at, to find out why it refused. */
export function viewOf(source: Source): RepositoryView {
  return {
    runRef: source.workflow.ref,
    listTips: async () => (await source.remote?.listRefs(['HEAD', BRANCHES])) ?? [],
    idAt: async (commit, path) => (await findObject(source, `${commit}:${path}`, source.journal.warn))?.id
  }
}
