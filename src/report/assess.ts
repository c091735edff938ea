import type { Naming } from '../describe/describer.js'
import { nameRevision } from '../describe/name-revisions.js'
import type { Settings } from '../options/settings.js'
import type { Creation } from '../release/github-tags.js'
import { planRelease, type ReleasePlan, warnIfTaken } from '../release/release-plan.js'
import type { Source } from '../source/source.js'
import type { WorkTreeState } from '../source/work-tree-state.js'
import { findStanding, type Standing } from '../version/standing.js'
import { warnOfDoubts } from '../version/warn-of-doubts.js'

/** What holds for one run. */
export interface Run {
  workTree: WorkTreeState
  /** Whether any of these outputs will be read. */
  wants(...names: string[]): boolean
}

/** What describe, version and release each make of the commit. */
export interface Assessment {
  naming: Naming
  standing: Standing
  plan: ReleasePlan
  tagCreated: boolean
}

export async function assess(
  source: Source,
  settings: Settings,
  { workTree }: Run,
  creation: Creation = { isNew: false }
): Promise<Assessment> {
  const { options } = settings
  const naming = await nameRevision({ source, options, voice: { warn: source.journal.warn } }, workTree.mark)
  const standing = await findStanding(source, naming.commit, settings)
  const plan = await planRelease(source, standing, options, creation.releasedIn)
  return { naming, standing, plan, tagCreated: creation.isNew }
}

/** Warns, verifies and tags, as the inputs ask. Returns how things stand after that. */
export async function release(
  source: Source,
  settings: Settings,
  run: Run,
  before: Assessment
): Promise<Assessment> {
  const { options } = settings
  const { standing, plan } = before
  const isBaseInDoubt = await warnOfDoubts(source, standing, settings)
  const github =
    options.createTag || options.verifyTag ? await import('../release/github-tags.js') : undefined
  if (options.verifyTag) await github?.verifyBase(source, standing)
  if (github && options.createTag && plan.bump !== 'none') {
    const creation = await github.createTag(source, standing, plan.nextTag, options)
    // The outputs will describe the commit as tagged, and no longer say why it was.
    if (!creation.releasedIn) plan.reasons.forEach(source.journal.note)
    return assess(source, settings, run, creation)
  }
  if (!isBaseInDoubt && run.wants('next-tag', 'next-version')) await warnIfTaken(source, standing, plan)
  return before
}
