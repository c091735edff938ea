import type { PeeledRef } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'

/** The one ref that stands for a name. */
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

/** Whether the name inside the tag is not the ref's. */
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
  return `${name}-${depth ?? 0}-g${spelling.abbreviate(depth === undefined ? (label.tag?.target ?? commitId) : commitId)}`
}
