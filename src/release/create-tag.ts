import { MilepostError } from '../errors/milepost-error.js'
import { isAnnotated } from '../git/formats/ref.js'
import { nameOnServer } from '../git/remote/address.js'
import type { VersionOptions } from '../options/options.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { compareVersions } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import { blameWorkflows } from './blame-workflows.js'
import type { TagsApi } from './github/tags-api.js'
import { tagContaining } from './tag-containing.js'

export async function verifyBase(source: Source, { base }: Standing): Promise<void> {
  const fail = (problem: string): MilepostError =>
    new MilepostError(
      'unverified',
      problem,
      'Push a tag made with `git tag -s` and a key that GitHub knows, or leave out verify-tag.'
    )
  if (!base) throw fail('there is no version tag to verify')
  if (!isAnnotated(base.ref)) {
    throw fail(`the tag ${quote(base.name)} is unsigned: a lightweight tag cannot carry a signature`)
  }
  const { verified, reason } = await withApi(source, 'verify-tag', (api) =>
    api.verification(base.name, base.ref.id)
  )
  if (!verified) {
    throw fail(`GitHub does not verify the signature of the tag ${quote(base.name)}: ${quote(reason)}`)
  }
  source.journal.note(`GitHub verifies the signature of ${quote(base.name)}.`)
}

/** Whether this run made the tag, or else the release that already has the commit in it. */
export interface Creation {
  isNew: boolean
  releasedIn?: string | undefined
}

/** Creates the tag on GitHub and adds it to the source, unless the run comes too late for that. */
export async function createTag(
  source: Source,
  standing: Standing,
  name: string,
  options: VersionOptions
): Promise<Creation> {
  const id = source.graph.id(standing.commit)
  const later = standing.tags.versions.filter(
    ({ version }) =>
      (options.prerelease || !version.isPrerelease) &&
      (!standing.base || compareVersions(version, standing.base.version) > 0)
  )
  const releasedIn = await tagContaining(
    source,
    later.sort((a, b) => compareVersions(a.version, b.version)).map(({ ref }) => ref),
    standing.commit
  )
  if (releasedIn) return { isNew: false, releasedIn }

  const { ref, objects, isNew } = await withApi(source, 'create-tag', (api) =>
    api.create(name, id, options.tagMessage)
  ).catch(async (error: unknown) => Promise.reject(await blameWorkflows(source, id, error)))
  if (ref.peeled !== id) {
    if (await tagContaining(source, [ref], standing.commit)) return { isNew: false, releasedIn: name }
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
    isNew ? `Created the tag ${quote(name)} on ${id}.` : `The tag ${quote(name)} is already on ${id}.`
  )
  return { isNew }
}

/** Octokit is most of the bundle, so it is loaded only here. */
async function withApi<T>(
  { address, workflow, journal }: Source,
  input: string,
  call: (api: TagsApi) => Promise<T>
): Promise<T> {
  const name = address && nameOnServer(address, workflow.serverUrl)
  if (!name) {
    throw new MilepostError(
      'bad-input',
      `${input} needs a repository on ${workflow.serverUrl}`,
      'Set repo to its owner/name.'
    )
  }
  const { token } = workflow
  if (!token) {
    throw new MilepostError('access-denied', `${input} needs a token`, 'Set token, or GITHUB_TOKEN.')
  }
  const { TagsApi } = await import('./github/tags-api.js')
  const api = new TagsApi({ ...workflow, ...name, token, onRetry: journal.retry })
  return journal.waitFor(workflow.apiUrl, () => call(api))
}
