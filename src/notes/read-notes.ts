import { readChanges } from '../commits/read-changes.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { listOf } from '../options/option-kinds.js'
import { releasedWithin } from '../plan/dependencies.js'
import type { PackagePlan } from '../plan/package-plan.js'
import type { Planner } from '../plan/read-plan.js'
import { isInZero } from '../plan/release-plan.js'
import { numberedLines } from '../text/input-lines.js'
import { findTagBefore } from '../version/read-base.js'
import { withinPaths } from '../version/read-paths.js'
import { parseVersion } from '../version/tags/version.js'
import { renderNotes } from './render-notes.js'
import type { NotesWriter } from './share-room.js'

/** The notes of the coming release. On a tagged commit, they cover the changes since the previous version tag. */
export async function readNotes(
  run: Pick<Planner, 'source' | 'target'>,
  planned: PackagePlan
): Promise<NotesWriter> {
  const { versions, plan, needed, settings } = planned
  const { options, rules, filter } = settings
  const { source } = run
  const { graph } = source
  const { commit, unreleased } = versions
  const { base } = unreleased
  const isTagged = versions.isOnBase && plan.bump === 'none'
  if (!isTagged && plan.bump === 'none') return () => ''
  const subject = isTagged ? plan.from : parseVersion(plan.nextVersion)
  // The notes of v2.0.0 include what its pre-releases brought, so they reach back to the release before those.
  const isAnothers = versions.otherLines.some(({ newest }) => newest === base)
  const endsSeries = base?.version.isPrerelease && !subject?.isPrerelease && !isAnothers
  const previous =
    isTagged || endsSeries ? await findTagBefore(source, versions, subject ?? plan.from, options) : base
  const start = previous && graph.commit(previous.ref.peeled)

  let since = unreleased
  if (previous !== base) {
    const range = await source.fetchAsNeeded(() =>
      commitsBackTo(graph, commit, () => false, options.firstParent, start)
    )
    since = { base: previous, range, counted: await withinPaths(source, range, previous, filter) }
  }
  const known = since === unreleased ? planned.log : undefined
  const { changes } = known ?? (await readChanges(run, since, settings, isInZero(previous, options, rules)))
  const context = {
    links: source.links,
    from: previous?.name,
    to: (isTagged && base?.name) || graph.id(commit),
    dependencies: releasedWithin(graph, since.range, needed),
    hasBumpRules: numberedLines(listOf(options.bumpRules)).length > 0
  }
  return (mostBytes) => renderNotes(changes, { ...context, mostBytes })
}
