import type { Naming } from '../describe/describer.js'
import { nameRevision } from '../describe/name-revisions.js'
import type { Commit } from '../git/history/commit-graph.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import { checkFiles, fileReader } from '../release/check-files.js'
import { createTag, type Creation } from '../release/create-tag.js'
import { readTagStyle } from '../release/draft-tag.js'
import { refuseUnfit } from '../release/refuse-unfit.js'
import { planRelease, type ReleasePlan } from '../release/release-plan.js'
import { verifyBase } from '../release/verify-base.js'
import { warnIfTaken } from '../release/warn-if-taken.js'
import { commitBehind, findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import type { WorkTreeState } from '../source/work-tree-state.js'
import { quote, quoteSome } from '../text/printable.js'
import { parseVersion } from '../version/rules/version.js'
import { findStanding, type Standing } from '../version/standing.js'
import { warnOfDoubts } from '../version/warn-of-doubts.js'
import { versionGoals } from './version-goals.js'

/** What holds for one run. */
export interface Run {
  workTree: WorkTreeState
  /** Whether any of these outputs will be read. */
  wants(...names: string[]): boolean
  /** The room for one package's notes. */
  notesBytes: number
  /** Once it has been asked for. */
  commitCount?: Promise<number>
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
  run: Run,
  creation: Creation = { isNew: false }
): Promise<Assessment> {
  const { options } = settings
  const commit = await findCommit(source, options.commitIsh)
  if (commit !== undefined) source.fetcher.aimAt(commit, () => versionGoals(source, commit, settings, run))
  // describe also finds a blob's commit, and some inputs are there to make it fail.
  const mayFail = options.exactMatch || options.candidates === 0 || !options.always
  const describes =
    commit === undefined ||
    mayFail ||
    run.wants('describe', 'tag', 'distance', 'exact', 'tag-message', 'tag-date')
  const naming = describes
    ? await nameRevision({ source, options, voice: { warn: source.journal.warn } }, run.workTree.mark)
    : { commit, text: '' }
  const standing = await findStanding(source, naming.commit, settings)
  const plan = await planRelease(source, standing, options, creation.releasedIn)
  return { naming, standing, plan, tagCreated: creation.isNew }
}

async function findCommit(source: Source, commitIsh: string | undefined): Promise<Commit | undefined> {
  const object = await findObject(source, commitIsh || 'HEAD', source.journal.warn)
  return object && commitBehind(source, object)
}

/** Warns, and fails for whatever the inputs ask to have checked. It changes nothing. */
export async function check(
  source: Source,
  settings: Settings,
  run: Run,
  { standing, plan }: Assessment
): Promise<void> {
  const { options } = settings
  const isBaseInDoubt = await warnOfDoubts(source, standing, settings)
  const willTag = options.createTag && plan.bump !== 'none'
  if (!isBaseInDoubt && !willTag && run.wants('next-tag', 'next-version')) {
    await warnIfTaken(source, standing, plan)
  }
  // A bad key shows at once, and not on the day of the next release.
  if (options.createTag) readTagStyle(source, options)
  if (options.verifyTag) await verifyBase(source, standing)
  if (willTag) await refuseUnfit(source, standing, plan.nextTag, options)

  const files = listOf(options.checkFiles)
  const tag = willTag ? plan.nextTag : standing.isOnBase && standing.base?.name
  if (files.length === 0 || !tag) return
  await checkFiles(
    files,
    { name: tag, version: willTag ? (parseVersion(plan.nextVersion) ?? plan.from) : plan.from },
    fileReader(source, standing.commit)
  )
  source.journal.note(`The version of ${quote(tag)} is the one in ${quoteSome(files)}.`)
}

/** Tags, if the inputs ask for it. Returns how things stand after that. */
export async function release(
  source: Source,
  settings: Settings,
  run: Run,
  before: Assessment
): Promise<Assessment> {
  const { standing, plan } = before
  if (!settings.options.createTag || plan.bump === 'none') return before
  const creation = await createTag(source, standing, plan.nextTag, settings.options)
  // The outputs will describe the commit as tagged, and no longer say why it was.
  if (!creation.releasedIn) plan.reasons.forEach(source.journal.note)
  return assess(source, settings, run, creation)
}
