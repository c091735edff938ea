import type { CommitName } from '../describe/describer.js'
import { nameRevision } from '../describe/name-revisions.js'
import type { Commit } from '../git/history/commit-graph.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import { checkFiles, fileReader } from '../release/check-files.js'
import type { Creation } from '../release/create-tag.js'
import { findPlan } from '../release/find-plan.js'
import { refuseUnfit } from '../release/refuse-unfit.js'
import type { ReleasePlan } from '../release/rules/release-plan.js'
import { verifyBase } from '../release/verify-base.js'
import { warnIfTaken } from '../release/warn-if-taken.js'
import { commitBehind, findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { quote, quoteSome } from '../text/printable.js'
import type { VersionHistory } from '../version/rules/base.js'
import { parseVersion } from '../version/rules/version.js'
import { tagReader } from '../version/tag-reader.js'
import { readVersionHistory } from '../version/version-history.js'
import { warnOfDoubts } from '../version/warn-of-doubts.js'
import type { Run } from './run.js'
import { versionGoals } from './version-goals.js'

/** What describe, version and release each make of the commit. */
export interface Assessment {
  naming: CommitName
  versions: VersionHistory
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
  const readTags = tagReader(source, settings.rules)
  if (commit !== undefined) {
    const id = source.graph.id(commit)
    source.fetcher.hintGoals(commit, () =>
      versionGoals(readTags().tags.versions, id, options.countCommits, run.wants)
    )
  }
  // describe also finds a blob's commit, and some inputs are there to make it fail.
  const mayFail = options.exactMatch || options.candidates === 0 || !options.always
  const describes =
    commit === undefined ||
    mayFail ||
    run.wants('describe', 'tag', 'distance', 'exact', 'tag-message', 'tag-date')
  const naming = describes
    ? await nameRevision(
        { source, options, stderr: { warn: source.journal.warn } },
        run.workTree.mark,
        commit
      )
    : { commit, text: '' }
  const versions = await readVersionHistory(source, naming.commit, readTags, options, settings.filter)
  const plan = await findPlan(source, versions, options, creation.releasedIn)
  return { naming, versions, plan, tagCreated: creation.isNew }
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
  { versions, plan }: Assessment
): Promise<void> {
  const { options } = settings
  const isBaseInDoubt = await warnOfDoubts(source, versions, settings.rules, options)
  const willTag = options.createTag && plan.bump !== 'none'
  if (!isBaseInDoubt && !willTag && run.wants('next-tag', 'next-version')) {
    await warnIfTaken(source, versions, plan)
  }
  if (options.verifyTag) await verifyBase(source, versions.base)
  if (willTag) await refuseUnfit(source, versions, plan.nextTag, options)

  const files = listOf(options.checkFiles)
  const tag = willTag ? plan.nextTag : versions.isOnBase && versions.base?.name
  if (files.length === 0 || !tag) return
  await checkFiles(
    files,
    { name: tag, version: willTag ? (parseVersion(plan.nextVersion) ?? plan.from) : plan.from },
    fileReader(source, versions.commit)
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
  const { versions, plan } = before
  if (!run.tagStyle || plan.bump === 'none') return before
  const { createTag } = await import('../release/create-tag.js')
  const creation = await createTag(source, versions, plan.nextTag, run.tagStyle, settings.options.prerelease)
  // The outputs will describe the commit as tagged, and no longer say why it was.
  if (!creation.releasedIn) plan.reasons.forEach(source.journal.note)
  return assess(source, settings, run, creation)
}
