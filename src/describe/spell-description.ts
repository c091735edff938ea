import type { PeeledRef } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'

/** The ref that was picked to name a commit. */
export interface Label {
  ref: PeeledRef
  /** The ref's name as describe prints it: without refs/tags/, or with `--all` without refs/. */
  path: string
  /** The object that an annotated ref points at. */
  tag: Tag | undefined
}

export interface Spelling {
  all: boolean
  long: boolean
  /** False with `--abbrev=0`. */
  showsHash: boolean
  abbreviate(id: string): string
}

const TAGS_FOLDER = 'tags/'

/** Whether the tag object and its ref have different names, as when refs/tags/v1.0 holds an object named v1.0-rc1. */
export function isMisnamed({ path, tag }: Label, all: boolean): boolean {
  return tag !== undefined && tag.name !== path.slice(all ? TAGS_FOLDER.length : 0)
}

/** `depth` is undefined when the label is on the commit itself. */
export function spellDescription(
  label: Label,
  depth: number | undefined,
  commitId: string,
  spelling: Spelling
): string {
  const name = label.tag ? (spelling.all ? TAGS_FOLDER : '') + label.tag.name : label.path
  // A misnamed tag's inner name may resolve to anything, so the hash must always follow it.
  const isLong = isMisnamed(label, spelling.all) || (depth === undefined ? spelling.long : spelling.showsHash)
  if (!isLong) return name
  const id = depth === undefined && label.tag ? label.tag.target : commitId
  return `${name}-${depth ?? 0}-g${spelling.abbreviate(id)}`
}
