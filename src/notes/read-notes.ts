import { parseBumpRules } from '../commits/bump-rules.js'
import { changesIn } from '../commits/changes.js'
import { type LogRange, readChanges } from '../commits/read-changes.js'
import { commitsAbove } from '../git/history/commits-above.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import { releasedWithin } from '../plan/dependencies.js'
import type { PackagePlan } from '../plan/outline.js'
import type { Searchable, Source } from '../source/source.js'
import { findTagBefore } from '../version/read-base.js'
import { withinPaths } from '../version/read-paths.js'
import { parseVersion } from '../version/tags/version.js'
import { renderNotes } from './render-notes.js'

/** The notes of the coming release, or on a version tag of that one. */
export async function writeNotes(
  source: Searchable & Pick<Source, 'objects' | 'mayLackTags' | 'fetchesTagsOnly' | 'webUrl'>,
  { versions, plan, needed }: PackagePlan,
  { options, filter, scopes }: Pick<Settings, 'options' | 'filter' | 'scopes'>,
  mostBytes: number
): Promise<string> {
  const { graph } = source
  const { commit, base } = versions
  const isTagged = versions.isOnBase && plan.bump === 'none'
  if (!isTagged && plan.bump === 'none') return ''
  const subject = isTagged ? plan.from : parseVersion(plan.nextVersion)
  // A release gathers what its pre-releases brought.
  const previous =
    isTagged || (base?.version.isPrerelease && !versions.isSidePrerelease && !subject?.isPrerelease)
      ? await findTagBefore(source, versions, subject ?? plan.from, options)
      : base
  const start = previous && graph.commit(previous.ref.peeled)

  let since: LogRange = versions
  if (previous !== base) {
    const range = await source.fetchAsNeeded(() =>
      commitsAbove(graph, commit, () => false, options.firstParent, start)
    )
    since = { base: previous, range, counted: await withinPaths(source, range, previous, filter) }
  }
  const rules = parseBumpRules(listOf(options.bumpRules))
  const changes = (await readChanges(source, since, scopes)).entries.flatMap((entry) =>
    changesIn(entry, rules, previous?.version.semver.major ?? 0)
  )
  const url = source.webUrl?.replaceAll('(', '%28').replaceAll(')', '%29')
  return renderNotes(changes, {
    url,
    from: previous?.name,
    to: (isTagged && base?.name) || graph.id(commit),
    mostBytes,
    dependencies: releasedWithin(graph, since.range, needed)
  })
}
