import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import {
  type PackagePlan,
  readOutline,
  type Release,
  type ReleaseSubject,
  warnIfTaken
} from '../plan/outline.js'
import type { Source } from '../source/source.js'
import { warnOfAmbiguities } from '../version/read-ambiguities.js'
import { loadTagging } from './load-tagging.js'
import type { Releaser } from './releaser.js'

export interface ReleaseRun {
  /** Undefined unless the run may create tags. */
  releaser: Releaser | undefined
  /** Whether the caller will read `next-tag` or `next-version`. */
  showsNextTag: boolean
  /** Works out the outputs for releases that are not made yet, so that it fails before any tag exists. */
  rehearse: (releases: Release[]) => Promise<unknown>
}

export async function loadReleaser(options: VersionOptions): Promise<Releaser | undefined> {
  return options.createTag ? new (await loadTagging()).Releaser(options) : undefined
}

/** Finds each package's base and next release, checks them, and with `create-tag` releases them. A package comes after those that it needs. */
export async function runReleases(
  source: Source,
  subjects: readonly ReleaseSubject[],
  { releaser, showsNextTag, rehearse }: ReleaseRun
): Promise<Release[]> {
  const outlines = new Map<string | undefined, PackagePlan>()
  for (const subject of subjects) outlines.set(subject.name, await readOutline(source, subject, outlines))
  // Once any package has been released after such a line, it is taken to have been dealt with.
  const [first, ...rest] = outlines.values()
  for (const text of first.unclaimed) {
    if (rest.every(({ unclaimed }) => unclaimed.includes(text))) source.journal.warn(text)
  }
  const releases =
    (await releaser?.releaseAll(source, subjects, outlines, rehearse)) ??
    [first, ...rest].map((outline) => ({ ...outline, tagCreated: false }))
  for (const [index, release] of releases.entries()) {
    const { rules, options } = subjects[index].settings
    warnOfAmbiguities(source, release.ambiguities, release.versions, rules, options.repo)
    if (releaser) continue
    if (showsNextTag && release.ambiguities.length === 0)
      await warnIfTaken(source, release, options.commitIsh)
    const hasChecks = options.verifyTag || listOf(options.checkFiles).length > 0
    if (hasChecks) await (await loadTagging()).checkOutline(source, release, options, false)
  }
  return releases
}
