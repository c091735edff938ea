export type FetchMode = 'auto' | 'always' | 'never'

/** One text, or several. */
export type List = string | readonly string[]

/** A line for the user's log. Its text may cite tag names and inputs. */
export interface Notice {
  level: 'info' | 'warning'
  text: string
}

export interface Progress {
  /** Counts the fetches from 1. */
  round: number
  /** Such as "history back to 2026-03-01". */
  what: string
  /** Downloaded so far, in all rounds. */
  bytes: number
  isRoundDone: boolean
}

export interface Download {
  requests: number
  bytes: number
}

/** Where the repository is, and how it may be completed. */
export interface SourceOptions {
  /** The checkout, or a folder inside it. Default: the current folder. */
  path?: string
  /** As git's `--git-dir`. */
  gitDir?: string
  /** As git's `--work-tree`. */
  workTree?: string
  /** `owner/name` on GITHUB_SERVER_URL, or an HTTP(S) URL. Default: the checkout's origin. */
  repo?: string
  /** Default: GITHUB_TOKEN, or GH_TOKEN. */
  token?: string
  /** Default: auto. */
  fetch?: FetchMode
  /** Read in place of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>
  onNotice?: (notice: Notice) => void
  onProgress?: (progress: Progress) => void
}

/** The flags of `git describe`. */
export interface DescribeOptions extends SourceOptions {
  /** Any revision, or a blob. Default: HEAD. */
  commitIsh?: string
  match?: List
  exclude?: List
  tags?: boolean
  always?: boolean
  all?: boolean
  contains?: boolean
  long?: boolean
  exactMatch?: boolean
  firstParent?: boolean
  candidates?: number
  abbrev?: number | 'auto'
  /** True, or the mark to append. */
  dirty?: boolean | string
  /** True, or the mark to append. */
  broken?: boolean | string
  /** The tag to assume when none is found. */
  default?: string
}

/** The Action's inputs. As there, `tags` and `always` default to true, and `abbrev` to 7. */
export interface VersionOptions extends DescribeOptions {
  /** Store the fetched tags and commits in the checkout. */
  checkoutRefs?: boolean
  /** What precedes the version in this package's tags. */
  prefix?: string
  /** Git pathspecs: only commits that touch these count for the version. */
  paths?: List
  /** Default: patch. */
  bump?: 'patch' | 'minor' | 'major' | 'auto'
  /** A label such as `rc`, for `nextVersion`. */
  prerelease?: string
  /** A template such as `app-{slug}-linux`. */
  format?: string
  /** Image names to put before each of `dockerTags`. */
  images?: List
  /** Create `nextTag` on GitHub. */
  createTag?: boolean
  /** Makes the created tag annotated. */
  tagMessage?: string
  /** Fail unless GitHub reports a valid signature on `versionTag`. */
  verifyTag?: boolean
}

/** The flags of `git tag --list`. Each filter takes revisions. */
export interface TagOptions extends SourceOptions {
  patterns?: List
  pointsAt?: List
  contains?: List
  noContains?: List
  merged?: List
  noMerged?: List
  /** Keys such as `-version:refname`; the last one decides first. Default: git's tag.sort. */
  sort?: List
  ignoreCase?: boolean
  /** Also read each tag's message. */
  messages?: boolean
}

export function listOf(list: List | undefined): readonly string[] {
  return typeof list === 'string' ? [list] : (list ?? [])
}

/** The name of an option or an output as the Action and the command spell it. */
export function kebabCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
