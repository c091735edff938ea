import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { CommitGraph } from '../git/history/commit-graph.js'
import type { Download } from '../options/options.js'
import type { Outputs } from '../options/outputs.js'
import type { Settings } from '../options/settings.js'
import type { ReleasePlan } from '../plan/release-plan.js'
import { byteSize, counted, quote } from '../text/printable.js'
import type { VersionHistory } from '../version/base.js'
import { explainRejection } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'
import type { Explanation } from './report.js'

const PREFIX_REASONS = {
  named: 'it is named after the repository',
  pushed: 'the tag that triggered this run has it',
  majority: 'at least two thirds of the tags with a version have it',
  calendar: 'the input calendar writes dates that way',
  successor: 'the project changed to it, and its versions continue the earlier ones',
  releases: 'it is on the releases, and the other tags are only their pre-releases'
}

/** Why a package's version is what it is, and why each nearer tag is not its base. */
export function explain(
  graph: CommitGraph,
  versions: VersionHistory,
  plan: ReleasePlan,
  { options, filter }: Settings,
  outputs: Outputs
): Pick<Explanation, 'reasons' | 'passedOver'> {
  const { base, tags, mostRecent, range, ownPrefix } = versions
  const since = `${counted(outputs.versionDistance, 'commit')}${filter ? ' within paths' : ''}`
  const reasons = [
    base
      ? `The version is based on ${quote(base.name)}, with ${since} since.`
      : `No version tag is reachable, so the version counts all ${since}.`
  ]
  if (outputs.tag && base && outputs.tag !== base.name) {
    reasons.push(
      `describe is based on ${quote(outputs.tag)}: git chooses by distance, kind and date, and not by version.`
    )
  }
  if (ownPrefix) {
    const separators =
      ownPrefix.reason === 'calendar' || base?.version.separator === '-' ? 'hyphens' : 'underscores'
    const found = ownPrefix.prefix ? `the prefix ${quote(ownPrefix.prefix)}` : `${separators} and no prefix`
    reasons.push(
      `Version tags are taken to have ${found}, as ${PREFIX_REASONS[ownPrefix.reason]}. The input prefix overrides that.`
    )
  }
  reasons.push(plan.summary, ...plan.reasons)

  const rivals = new Map(mostRecent.map((tag) => [tag.name, tag]))
  const reasonAgainst = (ref: PeeledRef): string => {
    const rival = rivals.get(tagName(ref))
    if (!rival || !base) {
      const rejection = tags.whyRejected(ref)
      if (rejection) return explainRejection(rejection)
      return options.base === 'highest'
        ? 'base is set to highest, which chooses by version'
        : 'another version tag comes after it in history'
    }
    if (base !== mostRecent[0]) return `${quote(base.name)} triggered the workflow`
    return compareVersions(rival.version, base.version) < 0
      ? `${quote(base.name)} is higher`
      : `${quote(base.name)} is the same version, and the longer name wins, or else the first in the alphabet`
  }
  const nearness = new Map(range.map((commit, index) => [graph.id(commit), index]))
  if (base) nearness.set(base.ref.peeled, range.length)
  const rank = ({ peeled }: PeeledRef): number => nearness.get(peeled) ?? -1
  const passedOver = versions.refs
    .filter((ref) => rank(ref) >= 0 && ref.name !== base?.ref.name)
    .sort((a, b) => rank(a) - rank(b))
    .map((ref) => ({ tag: tagName(ref), reason: reasonAgainst(ref) }))
  return { reasons, passedOver }
}

/** How many passed-over tags a log or a summary lists. */
export const MOST_LISTED = 20

/** An explanation as sentences, for a log or a terminal. */
export function explanationLines({ reasons, passedOver, download }: Explanation): string[] {
  const unlisted = passedOver.length - MOST_LISTED
  return [
    ...reasons,
    ...passedOver.slice(0, MOST_LISTED).map(({ tag, reason }) => `Passed over ${quote(tag)}: ${reason}.`),
    ...(unlisted > 0 ? [`Passed over ${counted(unlisted, 'more tag')}.`] : []),
    downloadLine(download)
  ]
}

export function downloadLine({ requests, bytes }: Download): string {
  return requests === 0
    ? 'Nothing was downloaded.'
    : `Downloaded ${byteSize(bytes)} in ${counted(requests, 'request')}.`
}
