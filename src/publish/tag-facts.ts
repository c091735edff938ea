import type { NotMerged } from '../ci/event.js'
import type { VersionOptions } from '../options/options.js'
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

/** Why the planned release is not this branch's to make, and the tag that shows it. */
export interface Claim {
  /**
   * `reserved`: another branch has a pre-release of it. `other-line`: the version had to leave its line to another
   * branch. `lacks-base`: it would come after a release of the default branch, without that release's code.
   */
  kind: 'reserved' | 'other-line' | 'lacks-base'
  tag: string
}

/** Where the commit is among the server's branches and tags. */
export interface BranchFacts {
  /** The branch whose push began the run, if a later forced push has taken the commit off it. */
  droppedFrom?: string | undefined
  laterTags: readonly LaterTag[]
  claim?: Claim | undefined
}

/** All that the decision on a tag depends on. The tags are the server's. */
export interface TagFacts extends BranchFacts {
  id: string
  versions: TagReading & Pick<VersionHistory, 'base' | 'line'>
  ambiguities: readonly Ambiguity[]
  plan: ReleasePlan
  notMerged?: NotMerged | undefined
  /** The run's branch, if the settings file has `branches` and neither lists it nor is it the default branch. */
  unlistedBranch?: string | undefined
  /** A tag such as `api`, beside which git cannot store `api/v1.0.0`, or the other way round. */
  blockingTag?: string | undefined
  /** A tracked file that differs from the commit. */
  dirtyPath?: string | undefined
  options: Pick<VersionOptions, 'bump' | 'prerelease' | 'tagMessage' | 'tagger' | 'default'>
}
