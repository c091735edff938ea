import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Defaulted, Download } from '../options/options.js'
import type { Outputs } from '../options/outputs.js'
import type { PathFilter } from '../options/settings.js'
import type { Assessment } from '../run/release-and-describe.js'
import type { Source } from '../source/source.js'
import { byteSize, counted, quote } from '../text/printable.js'
import { explainRejection } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'
import type { Explanation } from './report.js'

const PREFIX_REASONS = {
  named: 'it is named after the repository',
  pushed: 'the tag that triggered this run has it',
  majority: 'two in three of the tags with a version have it',
  calendar: 'calendar makes such dates',
  successor: 'it carries on the numbers of the tags that have stopped',
  releases: "it has the releases of the other tags' pre-releases"
}

export function explain(
  source: Pick<Source, 'graph' | 'journal'>,
  { versions, plan }: Pick<Assessment, 'versions' | 'plan'>,
  outputs: Outputs,
  baseRule: Defaulted['base'],
  filter: PathFilter | undefined
): Explanation {
  const { base, tags, outermost, range, ownPrefix } = versions
  const since = `${counted(outputs.versionDistance, 'commit')}${filter ? ' within paths' : ''}`
  const reasons = [
    base
      ? `The version is based on ${quote(base.name)}, with ${since} since.`
      : `No version tag is reachable, so the version counts all ${since}.`
  ]
  if (outputs.tag && base && outputs.tag !== base.name) {
    reasons.push(
      `describe is based on ${quote(outputs.tag)}: git chooses by distance, kind and date, and a version is based on the highest version tag.`
    )
  }
  if (ownPrefix) {
    const found = ownPrefix.prefix
      ? `the prefix ${quote(ownPrefix.prefix)}`
      : `${ownPrefix.reason === 'calendar' || base?.version.separator === '-' ? 'hyphens' : 'underscores'} and no prefix`
    reasons.push(
      `Version tags are taken to have ${found}, as ${PREFIX_REASONS[ownPrefix.reason]}. The input prefix overrides that.`
    )
  }
  reasons.push(plan.summary, ...plan.reasons)

  const rivals = new Map(outermost.map((tag) => [tag.name, tag]))
  const reasonAgainst = (ref: PeeledRef): string => {
    const rival = rivals.get(tagName(ref))
    if (!rival || !base) {
      const rejection = tags.whyRejected(ref)
      if (rejection) return explainRejection(rejection)
      return baseRule === 'highest' ? 'base is highest' : 'another version tag comes after it in history'
    }
    if (base !== outermost[0]) return `${quote(base.name)} triggered the workflow`
    return compareVersions(rival.version, base.version) < 0
      ? `${quote(base.name)} is higher`
      : `${quote(base.name)} is the same version, and its name comes first by length`
  }
  const nearness = new Map(range.map((commit, index) => [source.graph.id(commit), index]))
  if (base) nearness.set(base.ref.peeled, range.length)
  const rank = ({ peeled }: PeeledRef): number => nearness.get(peeled) ?? -1
  const passedOver = versions.refs
    .filter((ref) => rank(ref) >= 0 && ref.name !== base?.ref.name)
    .sort((a, b) => rank(a) - rank(b))
    .map((ref) => ({ tag: tagName(ref), reason: reasonAgainst(ref) }))
  return { reasons, passedOver, download: source.journal.download, notices: source.journal.notices }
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
