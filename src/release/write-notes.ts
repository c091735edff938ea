import { commitsAbove } from '../git/history/commits-above.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { parseVersion } from '../version/rules/version.js'
import { countedAmong, findTagBefore, type Standing } from '../version/standing.js'
import { readLog } from './read-log.js'
import type { ReleasePlan } from './release-plan.js'
import { parseBumpRules } from './rules/bump-rules.js'
import { changesIn } from './rules/changes.js'
import { renderNotes } from './rules/notes.js'

/** The notes of the coming release, or on a version tag of that one. */
export async function writeNotes(
  source: Source,
  standing: Standing,
  plan: ReleasePlan,
  settings: Settings,
  mostBytes: number
): Promise<string> {
  const { graph } = source
  const { commit, base } = standing
  const { options } = settings
  const isTagged = standing.isOnBase && plan.bump === 'none'
  if (!isTagged && plan.bump === 'none') return ''
  const subject = isTagged ? plan.from : parseVersion(plan.nextVersion)
  // A release gathers what its pre-releases brought.
  const previous =
    isTagged || (base?.version.isPrerelease && !subject?.isPrerelease)
      ? await findTagBefore(source, standing, subject ?? plan.from, options)
      : base
  const start = previous && graph.commit(previous.ref.peeled)

  let commits = standing.counted
  if (previous !== base) {
    const range = await source.complete(() =>
      commitsAbove(graph, commit, () => false, options.firstParent, start)
    )
    commits = await countedAmong(source, range, start, settings)
  }
  const rules = parseBumpRules(listOf(options.bumpRules))
  const changes = (await readLog(source, commits, start)).flatMap((entry) => changesIn(entry, rules))
  const url = source.webUrl?.replaceAll('(', '%28').replaceAll(')', '%29')
  return renderNotes(changes, {
    url,
    from: previous?.name,
    to: (isTagged && base?.name) || graph.id(commit),
    mostBytes
  })
}
