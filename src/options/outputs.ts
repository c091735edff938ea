/** Git's answer, and its parts. */
export interface Description {
  /** What `git describe` prints. */
  describe: string
  /** The ref's name; empty when no tag was found. */
  tag: string
  /** Git's count of commits between the tag and the commit; null when no tag was found. */
  distance: number | null
  sha: string
  shortSha: string
  /** Whether the tag is on the commit itself. */
  exact: boolean
  /** False unless `dirty` or `broken` asked for the check. */
  dirty: boolean
}

/** The Action's outputs. */
export interface Outputs extends Description {
  tagMessage: string
  tagDate: string
  tagsAtCommit: string[]
  version: string
  major: number
  minor: number
  patch: number
  prerelease: string
  versionTag: string
  versionDistance: number
  previousTag: string
  isRelease: boolean
  isPrerelease: boolean
  changed: boolean
  pep440: string
  pep440Public: string
  deb: string
  rpm: string
  go: string
  slug: string
  dockerTags: string[]
  formatted: string
  bump: 'none' | 'patch' | 'minor' | 'major'
  nextVersion: string
  nextTag: string
  tagCreated: boolean
}
