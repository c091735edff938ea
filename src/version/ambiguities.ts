// Signs that the base is not the one that the maintainer would name.
import type { SemVer } from 'semver'
import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { CommitGraph } from '../git/history/commit-graph.js'
import type { Settings, TagRules } from '../options/settings.js'
import { nameFilter } from '../text/glob.js'
import { isBaseMerged, type VersionHistory } from './base.js'
import { refsOn } from './prefix/prefix-groups.js'
import type { Siblings } from './prefix/siblings.js'
import type { Fall } from './stray-tags.js'
import { isAliasOf } from './tags/aliases.js'
import { parseTagName, parseWithPrefix, type VersionName } from './tags/tag-name.js'
import {
  type ClassifiedTags,
  highestOf,
  type Rejection,
  tagFilter,
  type VersionTag
} from './tags/version-tags.js'
import { isSingleNumber, type Version } from './tags/version.js'

/** A reason to suspect the base, and the tag that shows it. docs/troubleshooting.md has the warning for each. */
export type Ambiguity = { tag: string } & (
  | { kind: 'triggering-tag'; rejection: Rejection | undefined }
  | { kind: 'unreadable-tag'; all: string[] }
  /** Another prefix may be the project's. `VersionHistory.activePrefixes` has a tag of each such prefix. */
  | { kind: 'unclear-prefix' }
  | { kind: 'side-release'; version: Version }
  | { kind: 'imported-base'; rival: string }
  /** Lower tags came after a higher release, and one side is a mistake. `tag` is the base. */
  | ({ kind: 'stray-tag' } & Fall)
  /** The package has no tag, but these spell its name in another way. `default` or `minimum` gives a start. */
  | { kind: 'namesake'; namesakes: VersionTag[]; isStartGiven: boolean }
  /** One of the package's paths did not exist at the base. If the package moved, its earlier changes are missed. */
  | { kind: 'new-path'; path: string; oldPath: string | undefined }
  /** There is no base. `tag` is the highest version tag, which is on another branch or in rewritten history. */
  | { kind: 'unreachable-tags'; version: Version; isEarlier?: boolean }
  /** No tag counts as a version tag, although `tag` looks like a version. */
  | { kind: 'unused-versions' }
  /** There is no base, and no tag that could have been meant as one. */
  | { kind: 'no-version' }
)

/** What the run knows, or has searched other history for. */
interface SearchResults {
  triggeringTag?: string | undefined
  sideRelease?: VersionTag | undefined
  fall?: Fall | undefined
}

const TWO_NUMBERS = /\d[._]\d/
/** Matches a moving tag such as `2.3.x`, which points to the latest release of 2.3. */
const LINE_ALIAS = /\.x$/i
/** A merged tag that is at least this many majors higher than the others probably came with an imported project. */
const IMPORTED_MAJOR_GAP = 2

/**
 * Finds the ambiguities, at most one for each tag. `given` are the tag rules as the user gave them, without a detected
 * prefix.
 */
export function findAmbiguities(
  graph: CommitGraph,
  versions: VersionHistory,
  given: TagRules,
  { triggeringTag, sideRelease, fall }: SearchResults
): Ambiguity[] {
  const { base, refs, commit, activePrefixes } = versions
  const considered = refs.filter(isConsidered(given))
  const sinceBase = refsOn(graph, versions.range, considered)
  const pushed = considered.find(({ name, peeled }) => name === triggeringTag && peeled === graph.id(commit))
  const ambiguities = [
    pushed && findUnusedTrigger(versions, pushed),
    base && findUnreadableTag(base, versions.tags, sinceBase)
  ]
  // While the prefix is unclear, a warning about another branch's release would only mislead.
  if (activePrefixes.length > 0) {
    ambiguities.push({ kind: 'unclear-prefix', tag: activePrefixes[0].name })
  } else if (sideRelease) {
    ambiguities.push({ kind: 'side-release', tag: sideRelease.name, version: sideRelease.version })
  }
  ambiguities.push(findImportedBase(graph, versions))
  if (base && fall) ambiguities.push({ kind: 'stray-tag', tag: base.name, ...fall })
  const found = ambiguities.filter((ambiguity) => ambiguity !== undefined)
  if (!versions.unreleased.base && found.length === 0 && refs.length > 0) {
    return [whyNoBase(versions, considered)]
  }
  return found.filter((ambiguity) => found.find(({ tag }) => tag === ambiguity.tag) === ambiguity)
}

/** A tag that the user's own `prefix`, `match` or `exclude` rules out causes no ambiguity. */
function isConsidered(rules: TagRules): (ref: PeeledRef) => boolean {
  const whyFiltered = tagFilter({ ...rules, tags: true })
  const hasOtherPrefix = (name: string): boolean =>
    rules.prefix !== undefined && !/^[vV]?\d/.test(name.slice(rules.prefix.length))
  return (ref) => !whyFiltered(ref) && !hasOtherPrefix(tagName(ref))
}

export function looksLikeVersion(name: string): boolean {
  const reading = parseTagName(name)
  return reading ? !isSingleNumber(reading.version) : TWO_NUMBERS.test(name) && !LINE_ALIAS.test(name)
}

function whyNoBase({ tags, refs }: VersionHistory, considered: readonly PeeledRef[]): Ambiguity {
  const highest = highestOf(tags.versions)
  if (highest) return { kind: 'unreachable-tags', tag: highest.name, version: highest.version }
  const unused = considered.find(
    (ref) => looksLikeVersion(tagName(ref)) && tags.whyRejected(ref)?.kind !== 'lightweight'
  )
  return { kind: unused ? 'unused-versions' : 'no-version', tag: tagName(unused ?? refs[0]) }
}

/** In a project whose versions have dots, a tag such as 2025-11-05 marks a deployment and not a release. */
export function marksDeployment({ version }: VersionName, base: VersionName): boolean {
  return version.separator === '-' && base.version.separator !== '-'
}

/** Reports the tag that triggered the run, if it looks like a version and yet is not the base. */
function findUnusedTrigger({ base, tags }: VersionHistory, ref: PeeledRef): Ambiguity | undefined {
  const tag = tagName(ref)
  const reading = parseTagName(tag)
  const isDay = base && reading && marksDeployment(reading, base)
  const isHarmless =
    isDay || tag === base?.name || !looksLikeVersion(tag) || (base && reading && isAliasOf(reading, base))
  return isHarmless ? undefined : { kind: 'triggering-tag', tag, rejection: tags.whyRejected(ref) }
}

/** Reports the tags since the base that begin like the base, but cannot be parsed as a version. */
function findUnreadableTag(
  base: VersionTag,
  tags: ClassifiedTags,
  sinceBase: readonly PeeledRef[]
): Ambiguity | undefined {
  const start = isSingleNumber(base.version) ? /^[vV]?\.?\d/ : /^[vV]?\.?\d+[._]\d/
  const readable = new Set(tags.versions.map(({ name }) => name))
  const isUnreadable = (name: string): boolean =>
    name.startsWith(base.prefix) &&
    start.test(name.slice(base.prefix.length)) &&
    !LINE_ALIAS.test(name) &&
    !readable.has(name) &&
    !parseWithPrefix(name, base.prefix)
  const all = sinceBase.map(tagName).filter(isUnreadable)
  return all.length > 0 ? { kind: 'unreadable-tag', tag: all[0], all } : undefined
}

/** Reports a base that came in by a merge and is far higher than the other recent tag, such as v7.0.0 and v1.2.0. */
function findImportedBase(graph: CommitGraph, versions: VersionHistory): Ambiguity | undefined {
  const { base, mostRecent } = versions
  const rival = mostRecent.find(({ ref }) => ref.peeled !== base?.ref.peeled)
  if (!base || !rival) return undefined
  const gap = base.version.semver.major - rival.version.semver.major
  const isImported = gap >= IMPORTED_MAJOR_GAP && isBaseMerged(graph, versions)
  return isImported ? { kind: 'imported-base', tag: base.name, rival: rival.name } : undefined
}

/** Corrects the ambiguities of a package that has no tag by what the other packages' tags show. */
export function withSiblings(
  ambiguities: Ambiguity[],
  siblings: Siblings,
  { options, rules }: Settings,
  nextRelease: SemVer
): Ambiguity[] {
  if (!siblings.model && siblings.namesakes.length === 0) return ambiguities
  // It is no surprise that a new package has no tag while the other packages have some.
  const others = ambiguities.filter(({ kind }) => kind !== 'no-version')
  const isKept = nameFilter({ match: [], exclude: rules.exclude })
  const namesakes = siblings.namesakes.filter(({ name }) => isKept(name))
  if (namesakes.length === 0) return others
  const isStartGiven = Boolean(options.default) || Boolean(options.minimum)
  // A start that is lower than the old tags may have been meant for other packages, so it still gets the warning.
  if (isStartGiven && nextRelease.compare(namesakes[0].version.semver) >= 0) return others
  return [{ kind: 'namesake', tag: namesakes[0].name, namesakes, isStartGiven }, ...others]
}
