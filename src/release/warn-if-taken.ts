import { setting } from '../errors/remedies.js'
import type { Searchable } from '../source/source.js'
import { quote } from '../text/printable.js'
import type { VersionHistory } from '../version/rules/base.js'
import type { ReleasePlan } from './rules/release-plan.js'
import { tagContaining } from './rules/tag-containing.js'

/** Warns if another commit already has the next version, unless this is simply an old commit that is in it. */
export async function warnIfTaken(
  source: Searchable,
  { tags, base, commit }: VersionHistory,
  { bump, nextTag, nextVersion }: ReleasePlan
): Promise<void> {
  if (bump === 'none') return
  const taken = tags.versions.find(
    ({ name, prefix, version }) =>
      name === nextTag || (prefix === base?.prefix && version.semver.raw === nextVersion)
  )
  if (!taken || taken.ref.peeled === source.graph.id(commit)) return
  const problem = `next-tag is taken: ${quote(taken.name)} is on another commit`
  if (await source.completeIfPossible(() => tagContaining(source, [taken.ref], commit))) {
    return source.journal.note(`${problem}, which comes after this one.`)
  }
  source.journal.warn(
    `${problem}. Bring that commit into this branch, or set ${setting('base', 'highest')} or a larger bump.`
  )
}
