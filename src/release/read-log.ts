import { isObjectId } from '../git/formats/git-object.js'
import type { Commit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import { USUAL_DIGITS } from '../git/repository/abbreviation.js'
import { commitsAmong } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { bumpBetween, bumped, strongest } from '../version/rules/bump.js'
import { afterPrefix } from '../version/rules/tag-name.js'
import { compareVersions, releaseOf, type Version } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import type { BumpRules } from './rules/bump-rules.js'
import { changesIn, releasesAskedBy, standingEntries } from './rules/changes.js'
import type { LogEntry, LoggedCommit } from './rules/log-entry.js'
import type { Step } from './rules/step.js'

/** The commits' messages, without those that reverts cancel. `base` is the commit below them. */
export function readLog(
  source: Source,
  commits: readonly Commit[],
  base: Commit | undefined
): Promise<LogEntry[]> {
  const { graph, reader, objects } = source
  const logged = commits.map((commit): LoggedCommit => {
    const id = graph.id(commit)
    return {
      id,
      message: reader.commit(id).message,
      parents: graph.parents(commit).map((parent) => graph.id(parent))
    }
  })
  const isReleased = (id: string): boolean =>
    base !== undefined &&
    isObjectId(id, objects.hash) &&
    commitsAmong(source, [id]).some((commit) => firstContaining(graph, [base], commit) !== undefined)
  return source.complete(() => standingEntries(logged, isReleased))
}

/** The step that the commits since the base ask for. */
export async function stepFromLog(
  source: Source,
  { counted, base }: Standing,
  from: Version,
  rules: BumpRules
): Promise<Step> {
  const entries = await readLog(source, counted, base && source.graph.commit(base.ref.peeled))
  const cite = ({ id, headline }: LogEntry): string => `${id.slice(0, USUAL_DIGITS)} ${quote(headline)}`
  for (const entry of entries) {
    for (const text of releasesAskedBy(entry)) {
      const asked = (afterPrefix(text, '') ?? afterPrefix(text, base?.prefix ?? ''))?.version
      if (asked && compareVersions(asked, from) > 0) {
        const target = releaseOf(asked.semver)
        return {
          bump: bumpBetween(from, target),
          target,
          asked,
          reasons: [`Release-As: ${asked.semver.raw} in ${cite(entry)} sets it.`]
        }
      }
      const fault = asked ? `is not above ${from.semver.raw}` : 'is not a version'
      source.journal.warn(
        `Release-As: ${quote(text)} in ${cite(entry)} is ignored, as it ${fault}. A later commit may name another.`
      )
    }
  }

  const changes = entries.flatMap((entry) => changesIn(entry, rules))
  const needed = strongest(changes.map((change) => change.bump))
  const bump = needed === 'major' && from.semver.major === 0 ? 'minor' : needed
  const decisive = needed === 'none' ? undefined : changes.findLast((change) => change.bump === needed)
  const cancelled = counted.length - entries.length
  const reasons = [
    decisive && `The commit that decided it is ${cite(decisive.entry)}.`,
    bump !== needed &&
      'While the major is 0, a breaking change raises the minor. A line Release-As: 1.0.0 ends that.',
    cancelled > 0 && `Reverts cancel ${cancelled} of the commits.`
  ]
  return { bump, target: bumped(from, bump), reasons: reasons.filter((reason) => typeof reason === 'string') }
}
