import { MilepostError } from '../errors/milepost-error.js'
import { isAnnotated, isValidRefName, TAGS } from '../git/formats/ref.js'
import { nameOnServer } from '../git/remote/address.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { changedPath } from '../source/work-tree-state.js'
import { quote } from '../text/printable.js'
import { sortOutTags } from '../version/rules/version-tags.js'
import type { Standing } from '../version/standing.js'
import type { TagsApi } from './github/tags-api.js'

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

/** Creates the tag on GitHub and adds it to the source. False when it was there already. */
export async function createTag(
  source: Source,
  { commit }: Standing,
  name: string,
  settings: Settings
): Promise<boolean> {
  const id = source.graph.id(commit)
  await refuseUnfit(source, id, name, settings)
  const { ref, objects, isNew } = await withApi(source, 'create-tag', (api) =>
    api.create(name, id, settings.options.tagMessage)
  )
  for (const [tagId, tag] of objects) source.reader.assumedTags.set(tagId, tag)
  source.refs.set(ref)
  source.journal.note(
    isNew ? `Created the tag ${quote(name)} on ${id}.` : `The tag ${quote(name)} is already on ${id}.`
  )
  return isNew
}

async function refuseUnfit(
  source: Source,
  id: string,
  name: string,
  { options, rules }: Settings
): Promise<void> {
  const { repository, workflow } = source
  const refusal = (why: string, remedy: string): MilepostError =>
    new MilepostError('tag-refused', `will not create the tag ${quote(name)}: ${why}`, remedy)
  if (!isValidRefName(TAGS + name) || name.startsWith('-')) {
    throw refusal('it is an invalid ref name', 'Check prefix and default.')
  }

  const asCreated = { name: TAGS + name, id: options.tagMessage ? '' : id, peeled: id }
  const ignoredBecause = sortOutTags([asCreated], rules).rejected.get(name)
  if (ignoredBecause) {
    throw refusal(
      `the next run would ignore it, as ${ignoredBecause}`,
      'Check match and exclude; with tags: false, give a tag-message.'
    )
  }

  const isMergeRef = (ref: string | undefined): boolean =>
    /^refs\/(remotes\/)?pull\/\d+\/merge$/.test(ref ?? '')
  const mergeRefs = repository?.refs.list('refs/remotes/pull/').filter((ref) => isMergeRef(ref.name)) ?? []
  const isThisRuns = workflow.sha ? workflow.sha === id : !options.commitIsh
  if (
    (isMergeRef(workflow.ref) && isThisRuns) ||
    mergeRefs.some((ref) => ref.id === id) ||
    /(^|\/)pull\/\d+\/merge$/.test(options.commitIsh ?? '')
  ) {
    throw refusal(
      "the commit is a pull request's trial merge, which is on no branch",
      'Release from a push, once the pull request is merged.'
    )
  }

  const changed =
    repository?.workTree && repository.refs.get('HEAD')?.id === id ? await changedPath(source) : undefined
  if (changed !== undefined) {
    throw refusal(
      `the work tree is dirty: ${quote(changed)} has changed`,
      'Commit the change, or tag before the step that makes it.'
    )
  }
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
