import { hasCode, MilepostError } from '../errors/milepost-error.js'
import type { PeeledRef } from '../git/formats/ref.js'
import { type Address, nameOnServer } from '../git/remote/address.js'
import type { Source } from '../source/source.js'
import type { Workflow } from '../source/workflow.js'
import { quote } from '../text/printable.js'
import type { VersionHistory } from '../version/rules/base.js'
import { compareVersions } from '../version/rules/version.js'
import { type Draft, draftTag, type PublishedTag, type TagStyle } from './draft-tag.js'
import { explainDenial } from './explain-denial.js'
import { pushTag } from './push-tag.js'
import { tagContaining } from './rules/tag-containing.js'
import { withApi } from './with-api.js'

/** Whether this run made the tag, or else the release that already has the commit in it. */
export interface Creation {
  isNew: boolean
  releasedIn?: string | undefined
}

/** Creates the tag on the server and adds it to the source, unless the run comes too late for that. */
export async function createTag(
  source: Source,
  versions: VersionHistory,
  name: string,
  style: TagStyle,
  prerelease: string | undefined
): Promise<Creation> {
  const id = source.graph.id(versions.commit)
  const later = versions.tags.versions.filter(
    ({ version }) =>
      (prerelease || !version.isPrerelease) &&
      (!versions.base || compareVersions(version, versions.base.version) > 0)
  )
  const firstWithCommit = (refs: PeeledRef[]): Promise<string | undefined> =>
    source.completeIfPossible(() => tagContaining(source, refs, versions.commit))
  const releasedIn = await firstWithCommit(
    later.sort((a, b) => compareVersions(a.version, b.version)).map(({ ref }) => ref)
  )
  if (releasedIn) return { isNew: false, releasedIn }

  const { ref, objects, isNew } = await publish(source, draftTag(source, name, id, style))
  if (ref.peeled !== id) {
    if (await firstWithCommit([ref])) return { isNew: false, releasedIn: name }
    const problem = `the tag ${quote(name)} already exists on another commit, ${ref.peeled}`
    throw new MilepostError(
      'tag-refused',
      problem,
      'Tags are never moved: release from a commit that has that one in its history.'
    )
  }
  for (const [tagId, tag] of objects) source.reader.assumedTags.set(tagId, tag)
  source.refs.set(ref)
  source.journal.note(
    isNew
      ? `Created the ${style.key ? 'signed ' : ''}tag ${quote(name)} on ${id}.`
      : `The tag ${quote(name)} is already on ${id}.`
  )
  return { isNew }
}

/** Through GitHub's API where there is one, and otherwise by a push. */
async function publish(source: Source, draft: Draft): Promise<PublishedTag> {
  const { address, workflow } = source
  if (!address) {
    const remedy = 'Set repo to its HTTP(S) URL, or on GitHub to its owner/name.'
    throw new MilepostError('bad-input', 'create-tag needs a repository that it can reach over HTTP', remedy)
  }
  if (!mayHaveApi(address, workflow)) return pushTag(source, address, draft)
  try {
    return await withApi(source, 'create-tag', (api) => api.create(draft))
  } catch (error) {
    if (hasCode(error, 'unsupported')) return pushTag(source, address, draft)
    throw await explainDenial(source, draft.commit, error)
  }
}

function mayHaveApi(address: Address, { serverUrl, apiUrl, env, token }: Workflow): boolean {
  const isImitation = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS || /\/api\/v[14]$/.test(apiUrl)
  return (
    !isImitation && nameOnServer(address, serverUrl) !== undefined && Boolean(token || !address.credentials)
  )
}
