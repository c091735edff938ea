import type { NamedRevision } from './describe/named-revision.js'
import { annotateIds, nameEach } from './describe/read-name-rev.js'
import type { DescribeOptions, NameRevOptions, TagOptions, VersionOptions } from './options/options.js'
import type { Description } from './options/outputs.js'
import type { VersionReport } from './outputs/report.js'
import { describeAnywhere, versionAnywhere } from './run/archive.js'
import { type DeletedTag, deleteTags as deleteNamed } from './tag/edit/delete-tags.js'
import {
  checkedNames,
  DELETE_KINDS,
  type DeleteTagsOptions,
  VERIFY_KINDS,
  type VerifyTagsOptions
} from './tag/edit/edit-options.js'
import { type VerifiedTag, verifyTags as verifyNamed } from './tag/edit/verify-tags.js'
import type { ListedTag } from './tag/list/listed-tag.js'
import { listTags } from './tag/list/read-tag-list.js'

export { type ErrorCode, MilepostError } from './errors/milepost-error.js'
export type {
  DescribeOptions,
  Download,
  FetchMode,
  NameRevOptions,
  Notice,
  Progress,
  SourceOptions,
  TagOptions,
  VersionOptions
} from './options/options.js'
export type { NamedRevision } from './describe/named-revision.js'
export { type CreatedTag, createTag } from './tag/edit/create-tag.js'
export type { CreateTagOptions, DeleteTagsOptions, VerifyTagsOptions } from './tag/edit/edit-options.js'
export type { DeletedTag } from './tag/edit/delete-tags.js'
export type { VerifiedTag } from './tag/edit/verify-tags.js'
export type { ListedTag } from './tag/list/listed-tag.js'
export type { Description, Outputs, PackageOutputs } from './options/outputs.js'
export type { Explanation, VersionReport } from './outputs/report.js'

/** What `git describe` says in a full clone, with git's defaults. */
export async function describe(options: DescribeOptions = {}): Promise<Description> {
  const descriptions: Description[] = []
  await describeAnywhere(options, options.commitIsh ? [options.commitIsh] : [], (description) =>
    descriptions.push(description)
  )
  return descriptions[0]
}

/** Every output of the Action, with the Action's defaults, and the reasons for them. */
export async function version(options: VersionOptions = {}): Promise<VersionReport> {
  return (await versionAnywhere(options)).report
}

/** What `git tag --list` lists in a full clone. */
export function tag(options: TagOptions = {}): Promise<ListedTag[]> {
  return listTags(options)
}

/** Deletes local tags, as `git tag --delete` does. A name that is no tag has no `was`. */
export async function deleteTags(options: DeleteTagsOptions): Promise<DeletedTag[]> {
  const names = checkedNames(options, DELETE_KINDS)
  return deleteNamed({ ...options, names })
}

/** Checks the signatures of local tags, as `git tag --verify` does. A bad one is a result, not an error. */
export async function verifyTags(options: VerifyTagsOptions): Promise<VerifiedTag[]> {
  const names = checkedNames(options, VERIFY_KINDS)
  return verifyNamed({ ...options, names })
}

/** What `git name-rev` says in a full clone. */
export async function nameRev(options: NameRevOptions = {}): Promise<NamedRevision[]> {
  const named: NamedRevision[] = []
  await nameEach(options, (one) => named.push(one))
  return named
}

/** The text with a name after each full id, as from `git name-rev --annotate-stdin`. */
export async function annotate(
  text: string,
  options: Omit<NameRevOptions, 'revisions' | 'all'> = {}
): Promise<string> {
  return annotateIds(text, options)
}
