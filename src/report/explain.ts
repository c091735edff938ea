import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Outputs } from '../options/outputs.js'
import type { Settings } from '../options/settings.js'
import type { ReleasePlan } from '../release/release-plan.js'
import type { Source } from '../source/source.js'
import { counted, quote } from '../text/printable.js'
import { compareVersions } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import type { Explanation } from './results.js'

export function explain(
  source: Source,
  standing: Standing,
  plan: ReleasePlan,
  outputs: Outputs,
  { paths, options }: Settings
): Explanation {
  const { base, tags, outermost, range, ownPrefix } = standing
  const since = `${counted(outputs.versionDistance, 'commit')}${paths.length > 0 ? ' within paths' : ''}`
  const reasons = [
    base
      ? `The version rests on ${quote(base.name)}, with ${since} since.`
      : `No version tag is reachable, so the version counts all ${since}.`
  ]
  if (outputs.tag && base && outputs.tag !== base.name) {
    reasons.push(
      `describe rests on ${quote(outputs.tag)}: git chooses by distance, kind and date, and a version rests on the highest version tag.`
    )
  }
  if (ownPrefix) {
    const found = ownPrefix.prefix ? `the prefix ${quote(ownPrefix.prefix)}` : 'underscores and no prefix'
    reasons.push(
      `Version tags are taken to have ${found}, as ${ownPrefix.because}. The input prefix overrides that.`
    )
  }
  reasons.push(...plan.reasons)

  const rivals = new Map(outermost.map((tag) => [tag.name, tag]))
  const reasonAgainst = (ref: PeeledRef): string => {
    const rival = rivals.get(tagName(ref))
    if (!rival || !base) {
      return (
        tags.whyRejected(ref) ??
        (options.base === 'highest' ? 'base is highest' : 'another version tag comes after it in history')
      )
    }
    if (base !== outermost[0]) return `${quote(base.name)} triggered the workflow`
    return compareVersions(rival.version, base.version) < 0
      ? `${quote(base.name)} is higher`
      : `${quote(base.name)} is the same version, and its name comes first by length`
  }
  const nearness = new Map(range.map((commit, index) => [source.graph.id(commit), index]))
  if (base) nearness.set(base.ref.peeled, range.length)
  const rank = ({ peeled }: PeeledRef): number => nearness.get(peeled) ?? -1
  const passedOver = standing.refs
    .filter((ref) => rank(ref) >= 0 && ref.name !== base?.ref.name)
    .sort((a, b) => rank(a) - rank(b))
    .map((ref) => ({ tag: tagName(ref), reason: reasonAgainst(ref) }))
  return { reasons, passedOver, download: source.journal.download, notices: source.journal.notices }
}
