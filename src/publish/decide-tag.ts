// Whether to create the planned tag. docs/releases.md has these rules under "Creating the tag", as three questions.
import type { NotMerged } from '../ci/event.js'
import { isValidRefName, type PeeledRef, tagName, TAGS } from '../git/formats/ref.js'
import { findTaken } from '../plan/taken-tag.js'
import type { Ambiguity } from '../version/ambiguities.js'
import type { ReleaseLine } from '../version/release-line.js'
import { isInSeries } from '../version/tags/series.js'
import { classifyTags, type Rejection } from '../version/tags/version-tags.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import type { Claim, LaterTag, TagFacts } from './tag-facts.js'

export type ReasonToSkip =
  | { kind: 'nothing-new' }
  | { kind: 'already-tagged' | 'already-released' | 'overtaken'; tag: string }
  | { kind: 'dropped' | 'unlisted'; branch: string }

export type ReasonToRefuse =
  | NotMerged
  | { kind: 'dirty'; path: string }
  | { kind: 'invalid-name' | 'not-above-base' | 'prerelease-and-release' }
  | { kind: 'ignored'; rejection: Rejection }
  | { kind: 'ambiguous'; ambiguity: Ambiguity }
  | { kind: 'taken'; ref: PeeledRef }
  | { kind: 'blocked'; tag: string }
  | { kind: 'breaks-line'; line: ReleaseLine; commit: string }
  | Claim

export type TagDecision =
  | { action: 'create'; reason: { kind: 'first' | 'release' | 'promotion' } }
  | { action: 'nothing'; reason: ReasonToSkip }
  | { action: 'refuse'; reason: ReasonToRefuse }

export function decideTag(facts: TagFacts): TagDecision {
  const { plan, versions } = facts
  if (plan.bump === 'none') return { action: 'nothing', reason: { kind: 'nothing-new' } }
  if (facts.unlistedBranch && !versions.line && !facts.notMerged) {
    return { action: 'nothing', reason: { kind: 'unlisted', branch: facts.unlistedBranch } }
  }
  const planned = plan.next
  // Reasons to skip come before reasons to refuse. That way a rerun, or a run that finishes after a newer commit was
  // released, succeeds even if something else is wrong.
  const toSkip = reasonToSkip(facts, planned)
  if (toSkip) return { action: 'nothing', reason: toSkip }
  const toRefuse = faultOfCommit(facts, planned) ?? faultOfName(facts, planned) ?? conflictWithTags(facts)
  if (toRefuse) return { action: 'refuse', reason: toRefuse }
  return {
    action: 'create',
    reason: { kind: !versions.base ? 'first' : plan.promotes ? 'promotion' : 'release' }
  }
}

function reasonToSkip(
  { id, versions, plan, laterTags, droppedFrom, options }: TagFacts,
  planned: Version
): ReasonToSkip | undefined {
  const own = versions.tags.versions.find(
    ({ ref, version }) => ref.peeled === id && compareVersions(version, planned) >= 0
  )
  const named = versions.refs.find((ref) => ref.peeled === id && tagName(ref) === plan.nextTag)
  if (own ?? named) return { kind: 'already-tagged', tag: own?.name ?? plan.nextTag }

  // A later tag on this branch has released the commit already. Another branch's tag counts only if it is not higher
  // than the planned version, or is that version's release: a maintenance branch may still create v1.2.1 on a commit
  // that main has shipped in v1.3.1.
  const isReleasedIn = ({ tag: { version }, isOnBranch }: LaterTag): boolean => {
    if (version.isPrerelease && !planned.isPrerelease) return false
    if (isOnBranch) return true
    const isComparable =
      !version.isPrerelease || isInSeries(version, options.prerelease ?? planned.suffix.label)
    return (
      isComparable &&
      (compareVersions(version, planned) <= 0 ||
        (!version.isPrerelease && version.numbers === planned.numbers))
    )
  }
  const released = laterTags.find(isReleasedIn)
  if (released) return { kind: 'already-released', tag: released.tag.name }
  // Creating v1.3.0 on an ancestor of v1.3.0-rc.2 would make the versions go down along the branch.
  const lower = laterTags.find(
    ({ tag, isOnBranch }) => isOnBranch && compareVersions(tag.version, planned) < 0
  )
  if (lower) return { kind: 'overtaken', tag: lower.tag.name }
  return droppedFrom === undefined ? undefined : { kind: 'dropped', branch: droppedFrom }
}

function faultOfCommit(
  { notMerged, dirtyPath, options }: TagFacts,
  planned: Version
): ReasonToRefuse | undefined {
  const isPreview =
    notMerged?.kind === 'pull-request' && options.prerelease && isInSeries(planned, options.prerelease)
  if (notMerged && !isPreview) return notMerged
  return dirtyPath === undefined ? undefined : { kind: 'dirty', path: dirtyPath }
}

function faultOfName(
  { id, versions, plan, options }: TagFacts,
  planned: Version
): ReasonToRefuse | undefined {
  const name = TAGS + plan.nextTag
  if (!isValidRefName(name) || plan.nextTag.startsWith('-')) return { kind: 'invalid-name' }
  const isAnnotated = Boolean(options.tagMessage || options.tagger)
  const created = { name, id: isAnnotated ? '' : id, peeled: id }
  const rejection = classifyTags([created], versions.rules).whyRejected(created)
  if (rejection) return { kind: 'ignored', rejection }
  if (compareVersions(planned, plan.from) <= 0) return { kind: 'not-above-base' }
  // `bump: release` must not create a pre-release, because a rerun would find it on the commit and promote it.
  return options.bump === 'release' && planned.isPrerelease ? { kind: 'prerelease-and-release' } : undefined
}

function conflictWithTags(facts: TagFacts): ReasonToRefuse | undefined {
  const { versions, plan, ambiguities, options } = facts
  if (plan.brokenLine && plan.breaking && !plan.isChosen) {
    return { kind: 'breaks-line', line: plan.brokenLine, commit: plan.breaking }
  }
  const ambiguity = ambiguities.find((one) => mayChangeTag(one, plan, Boolean(options.default)))
  if (ambiguity) return { kind: 'ambiguous', ambiguity }
  const taken = findTaken(versions, plan)
  if (taken) return { kind: 'taken', ref: taken }
  return facts.blockingTag ? { kind: 'blocked', tag: facts.blockingTag } : facts.claim
}

/** Whether the ambiguity matters for this tag: if the base is indeed wrong, the right tag could be a different one. */
function mayChangeTag(
  ambiguity: Ambiguity,
  { next: planned, isChosen }: TagFacts['plan'],
  isDefaultGiven: boolean
): boolean {
  switch (ambiguity.kind) {
    case 'no-version':
      return false
    case 'namesake':
      return !ambiguity.isStartGiven
    case 'unused-versions':
      return !isDefaultGiven
    case 'unreachable-tags':
      return !isDefaultGiven && compareVersions(planned, ambiguity.version) <= 0
    case 'side-release':
      return compareVersions(planned, ambiguity.version) <= 0
    case 'stray-tag':
      return !(isChosen && compareVersions(planned, ambiguity.high.version) > 0)
    default:
      return true
  }
}
