// Whether to create the planned tag. docs/releases.md has these rules as a table, in this order.
import type { NotMerged } from '../ci/event.js'
import { isValidRefName, type PeeledRef, tagName, TAGS } from '../git/formats/ref.js'
import { findTaken } from '../plan/taken-tag.js'
import type { Ambiguity } from '../version/ambiguities.js'
import { isInSeries } from '../version/tags/series.js'
import { type Rejection, sortOutTags, type VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import type { LaterTag, TagFacts } from './tag-facts.js'

export type ReasonToSkip =
  | { kind: 'nothing-new' }
  | { kind: 'already-tagged' | 'already-released' | 'overtaken'; tag: string }
  | { kind: 'dropped'; branch: string }

export type ReasonToRefuse =
  | NotMerged
  | { kind: 'dirty'; path: string }
  | { kind: 'invalid-name' | 'not-above-base' | 'prerelease-and-release' }
  | { kind: 'ignored'; rejection: Rejection }
  | { kind: 'ambiguous'; ambiguity: Ambiguity }
  | { kind: 'taken'; ref: PeeledRef }
  | { kind: 'blocked' | 'reserved' | 'outruns-prerelease'; tag: string }

export type TagDecision =
  | { action: 'create'; reason: { kind: 'first' | 'release' | 'promotion' } }
  | { action: 'nothing'; reason: ReasonToSkip }
  | { action: 'refuse'; reason: ReasonToRefuse }

export function decideTag(facts: TagFacts): TagDecision {
  const { plan, versions } = facts
  if (plan.bump === 'none') return { action: 'nothing', reason: { kind: 'nothing-new' } }
  const planned = plan.next
  // These come first, so that a rerun or a late run succeeds whatever else is amiss.
  const toSkip = reasonToSkip(facts, planned)
  if (toSkip) return { action: 'nothing', reason: toSkip }
  const toRefuse =
    faultOfCommit(facts, planned) ?? faultOfName(facts, planned) ?? conflictWithTags(facts, planned)
  if (toRefuse) return { action: 'refuse', reason: toRefuse }
  return {
    action: 'create',
    reason: { kind: !versions.base ? 'first' : plan.promotes ? 'promotion' : 'release' }
  }
}

function reasonToSkip(
  { id, versions, plan, laterTags, droppedFrom, inputs }: TagFacts,
  planned: Version
): ReasonToSkip | undefined {
  const own = versions.tags.versions.find(
    ({ ref, version }) => ref.peeled === id && compareVersions(version, planned) >= 0
  )
  const named = versions.refs.find((ref) => ref.peeled === id && tagName(ref) === plan.nextTag)
  if (own ?? named) return { kind: 'already-tagged', tag: own?.name ?? plan.nextTag }

  // Another branch's release leaves this branch free to make a lower one: v1.2.1 may stand below main's v1.3.1.
  const isReleasedIn = ({ tag: { version }, isOnBranch }: LaterTag): boolean => {
    if (version.isPrerelease && !planned.isPrerelease) return false
    if (isOnBranch) return true
    const isOurKind = !version.isPrerelease || isInSeries(version, inputs.prerelease ?? planned.suffix.label)
    return (
      isOurKind &&
      (compareVersions(version, planned) <= 0 ||
        (!version.isPrerelease && version.numbers === planned.numbers))
    )
  }
  const released = laterTags.find(isReleasedIn)
  if (released) return { kind: 'already-released', tag: released.tag.name }
  // v1.3.0 on the parent of v1.3.0-rc.2 would make the branch's tags fall.
  const lower = laterTags.find(
    ({ tag, isOnBranch }) => isOnBranch && compareVersions(tag.version, planned) < 0
  )
  if (lower) return { kind: 'overtaken', tag: lower.tag.name }
  return droppedFrom === undefined ? undefined : { kind: 'dropped', branch: droppedFrom }
}

function faultOfCommit(
  { notMerged, dirtyPath, inputs }: TagFacts,
  planned: Version
): ReasonToRefuse | undefined {
  const isPreview =
    notMerged?.kind === 'pull-request' && inputs.prerelease && isInSeries(planned, inputs.prerelease)
  if (notMerged && !isPreview) return notMerged
  return dirtyPath === undefined ? undefined : { kind: 'dirty', path: dirtyPath }
}

function faultOfName({ id, versions, plan, inputs }: TagFacts, planned: Version): ReasonToRefuse | undefined {
  const name = TAGS + plan.nextTag
  if (!isValidRefName(name) || plan.nextTag.startsWith('-')) return { kind: 'invalid-name' }
  const created = { name, id: inputs.isAnnotated ? '' : id, peeled: id }
  const rejection = sortOutTags([created], versions.rules).whyRejected(created)
  if (rejection) return { kind: 'ignored', rejection }
  if (compareVersions(planned, plan.from) <= 0) return { kind: 'not-above-base' }
  // A rerun would find the candidate on the commit, and promote it.
  return plan.isFinal && planned.isPrerelease ? { kind: 'prerelease-and-release' } : undefined
}

function conflictWithTags(facts: TagFacts, planned: Version): ReasonToRefuse | undefined {
  const { versions, plan, ambiguities, inputs } = facts
  const ambiguity = ambiguities.find((one) => mayChangeTag(one, planned, inputs))
  if (ambiguity) return { kind: 'ambiguous', ambiguity }
  const taken = findTaken(versions, plan)
  if (taken) return { kind: 'taken', ref: taken }
  if (facts.blockingTag) return { kind: 'blocked', tag: facts.blockingTag }
  const reserved = findReserving(facts, planned)
  if (reserved) return { kind: 'reserved', tag: reserved.name }
  return outrunsPrerelease(facts) ? { kind: 'outruns-prerelease', tag: plan.fromTag } : undefined
}

/** While another branch has only 2.4.0-rc.1, 2.5.0 may follow it, but not 2.4.1. A candidate of a new major may be far ahead of this branch. */
function outrunsPrerelease({ versions, plan: { from, next, isChosen } }: TagFacts): boolean {
  const { major, minor, patch } = from.semver
  const isPatchOfIt = next.semver.major === major && next.semver.minor === minor
  return Boolean(versions.isSidePrerelease) && !isChosen && patch === 0 && (isPatchOfIt || minor === 0)
}

/** Whether the right tag could be another one if the doubt were well founded. */
function mayChangeTag(
  ambiguity: Ambiguity,
  planned: Version,
  { isDefaultGiven }: TagFacts['inputs']
): boolean {
  switch (ambiguity.kind) {
    case 'no-version':
      return false
    case 'namesake':
    case 'unused-versions':
      return !isDefaultGiven
    case 'unreachable-tags':
      return !isDefaultGiven && compareVersions(planned, ambiguity.version) <= 0
    case 'side-release':
      return compareVersions(planned, ambiguity.version) <= 0
    default:
      return true
  }
}

/** A candidate on another branch keeps its release's number for that branch, except from the mainline. */
function findReserving(
  { branch, isMainline, rivalPrereleases, plan }: TagFacts,
  planned: Version
): VersionTag | undefined {
  const { major, minor } = planned.semver
  const isNewLine = plan.from.semver.major !== major || plan.from.semver.minor !== minor
  // A branch such as release/1.3 is where 1.3.0 belongs.
  const isNamedForIt = isNewLine && new RegExp(`(?<![\\d.])${major}[._-]${minor}(?!\\d)`).test(branch ?? '')
  if (isMainline || plan.isChosen || isNamedForIt) return undefined
  return rivalPrereleases.find(({ isOnDefaultBranch }) => isOnDefaultBranch || isNewLine)?.tag
}
