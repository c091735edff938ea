import { tagName } from '../git/formats/ref.js'
import type { Outputs } from '../options/outputs.js'
import type { Settings } from '../options/settings.js'
import type { ReleasePlan } from '../release/release-plan.js'
import type { Source } from '../source/source.js'
import { counted, quote } from '../text/printable.js'
import type { Standing } from '../version/standing.js'
import type { Explanation } from './results.js'

export function explain(
  source: Source,
  standing: Standing,
  { releasedIn }: ReleasePlan,
  outputs: Outputs,
  { paths }: Settings
): Explanation {
  const { base, tags, outermost, range } = standing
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
  reasons.push(
    outputs.bump === 'none'
      ? `There is nothing to release${releasedIn ? `: the commit is already in ${quote(releasedIn)}` : ''}.`
      : `The next release is ${quote(outputs.nextTag)}, a ${outputs.bump} bump.`
  )

  const rivals = new Map(outermost.map((tag) => [tag.name, tag]))
  const reasonAgainst = (name: string): string => {
    const rival = rivals.get(name)
    if (!rival || !base) return tags.rejected.get(name) ?? 'another version tag comes after it in history'
    if (base !== outermost[0]) return `${quote(base.name)} triggered the workflow`
    return rival.version.semver.compare(base.version.semver) < 0
      ? `${quote(base.name)} is higher`
      : `${quote(base.name)} is the same version, and its name comes first by length`
  }
  const nearness = new Map(range.map((commit, index) => [commit, index]))
  if (base) nearness.set(source.graph.commit(base.ref.peeled), range.length)
  const passedOver = standing.refs
    .map((ref) => ({ tag: tagName(ref), rank: nearness.get(source.graph.commit(ref.peeled)) ?? -1 }))
    .filter(({ tag, rank }) => rank >= 0 && tag !== base?.name)
    .sort((a, b) => a.rank - b.rank)
    .map(({ tag }) => ({ tag, reason: reasonAgainst(tag) }))
  return { reasons, passedOver, download: source.journal.download, notices: source.journal.notices }
}
