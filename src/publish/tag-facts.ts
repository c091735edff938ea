import type { NotMerged } from '../ci/event.js'
import type { ReleasePlan } from '../plan/release-plan.js'
import type { Ambiguity } from '../version/ambiguities.js'
import type { VersionHistory } from '../version/base.js'
import type { TagReading } from '../version/prefix/tag-reading.js'
import type { VersionTag } from '../version/tags/version-tags.js'

/** A version tag that is higher than the base, and is on a descendant of the commit. */
export interface LaterTag {
  tag: VersionTag
  /** Whether the commit's own branch has it. If that branch is unknown, every tag is taken to be on it. */
  isOnBranch: boolean
}

/** A pre-release of the planned release that is not in the commit's history. */
export interface RivalPrerelease {
  tag: VersionTag
  isOnDefaultBranch: boolean
}

/** Where the commit is among the server's branches and tags. */
export interface BranchFacts {
  /** The branch that the run is about, if the server's branch of that name has the commit. */
  branch: string | undefined
  /** Whether that is the default branch, or one named like it. */
  isMainline: boolean
  /** The branch whose push began the run, if a later forced push has taken the commit off it. */
  droppedFrom?: string | undefined
  laterTags: readonly LaterTag[]
  rivalPrereleases: readonly RivalPrerelease[]
}

/** If no tag is higher than the base, the branch makes no difference. */
export const NO_HIGHER_TAGS: BranchFacts = {
  branch: undefined,
  isMainline: false,
  laterTags: [],
  rivalPrereleases: []
}

/** All that the decision on a tag depends on. The tags are the server's. */
export interface TagFacts extends BranchFacts {
  id: string
  versions: TagReading & Pick<VersionHistory, 'base' | 'isSidePrerelease'>
  ambiguities: readonly Ambiguity[]
  plan: ReleasePlan
  notMerged?: NotMerged | undefined
  /** A tag such as `api`, beside which git cannot store `api/v1.0.0`, or the other way round. */
  blockingTag?: string | undefined
  /** A tracked file that differs from the commit. */
  dirtyPath?: string | undefined
  inputs: {
    prerelease?: string | undefined
    isAnnotated: boolean
    isDefaultGiven: boolean
  }
}
