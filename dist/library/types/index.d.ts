import type { NamedRevision } from './describe/named-revision.js';
import type { DescribeOptions, NameRevOptions, TagOptions, VersionOptions } from './options/options.js';
import type { Description } from './options/outputs.js';
import type { VersionReport } from './outputs/report.js';
import { type DeletedTag } from './tag/edit/delete-tags.js';
import { type DeleteTagsOptions, type VerifyTagsOptions } from './tag/edit/edit-options.js';
import { type VerifiedTag } from './tag/edit/verify-tags.js';
import type { ListedTag } from './tag/list/listed-tag.js';
export { type ErrorCode, MilepostError } from './errors/milepost-error.js';
export type { DescribeOptions, Download, FetchMode, NameRevOptions, Notice, Progress, SourceOptions, TagOptions, VersionOptions } from './options/options.js';
export type { NamedRevision } from './describe/named-revision.js';
export { type CreatedTag, createTag } from './tag/edit/create-tag.js';
export type { CreateTagOptions, DeleteTagsOptions, VerifyTagsOptions } from './tag/edit/edit-options.js';
export type { DeletedTag } from './tag/edit/delete-tags.js';
export type { VerifiedTag } from './tag/edit/verify-tags.js';
export type { ListedTag } from './tag/list/listed-tag.js';
export type { Description, Outputs, PackageOutputs } from './options/outputs.js';
export type { Explanation, VersionReport } from './outputs/report.js';
/** What `git describe` says in a full clone, with git's defaults. */
export declare function describe(options?: DescribeOptions): Promise<Description>;
/** Every output of the Action, with the Action's defaults, and the reasons for them. */
export declare function version(options?: VersionOptions): Promise<VersionReport>;
/** What `git tag --list` lists in a full clone. */
export declare function tag(options?: TagOptions): Promise<ListedTag[]>;
/** Deletes local tags, as `git tag --delete` does. A name that is no tag has no `was`. */
export declare function deleteTags(options: DeleteTagsOptions): Promise<DeletedTag[]>;
/** Checks the signatures of local tags, as `git tag --verify` does. A bad one is a result, not an error. */
export declare function verifyTags(options: VerifyTagsOptions): Promise<VerifiedTag[]>;
/** What `git name-rev` says in a full clone. */
export declare function nameRev(options?: NameRevOptions): Promise<NamedRevision[]>;
/** The text with a name after each full id, as from `git name-rev --annotate-stdin`. */
export declare function annotate(text: string, options?: Omit<NameRevOptions, 'revisions' | 'all'>): Promise<string>;
