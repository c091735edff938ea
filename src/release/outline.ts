import type { Commit } from '../git/history/commit-graph.js'
import type { Settings } from '../options/settings.js'
import { Source } from '../source/source.js'
import { readDoubts } from '../version/read-doubts.js'
import type { VersionHistory } from '../version/rules/base.js'
import type { Doubt } from '../version/rules/doubts.js'
import type { TagReader } from '../version/tag-reader.js'
import { readVersionHistory } from '../version/version-history.js'
import { findPlan } from './find-plan.js'
import type { ReleasePlan } from './rules/release-plan.js'

/** A package's base and next release at a commit, as the tags stand now. */
export interface Outline {
  versions: VersionHistory
  plan: ReleasePlan
  doubts: Doubt[]
}

/** A package after the run: on its new tag, if it got one. */
export interface Release extends Outline {
  tagCreated: boolean
}

/** One package of a run. */
export interface ReleaseSubject {
  commit: Commit
  settings: Settings
  readTags: TagReader
}

export async function readOutline(
  source: Source,
  { commit, settings, readTags }: ReleaseSubject
): Promise<Outline> {
  const { options, filter, rules, isBaseGiven } = settings
  const versions = await readVersionHistory(source, commit, readTags, options, filter)
  const plan = await findPlan(source, versions, options)
  const mustBeCertain = options.createTag && plan.bump !== 'none'
  const doubts = await readDoubts(source, versions, rules, {
    isBaseGiven,
    commitIsh: options.commitIsh,
    mustBeCertain
  })
  return { versions, plan, doubts }
}
