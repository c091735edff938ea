// What other branches have released, or are about to. The next version must come after that, although the base may not.
import type { BranchTip } from '../git/formats/ref.js'
import {
  type Commit,
  type CommitGraph,
  type History,
  isPresentCommit,
  TOLERATED_SKEW
} from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import { missingParent } from '../git/history/missing.js'
import { type BaseOptions, findPreviousLine, type VersionHistory } from './base.js'
import { bumped, BUMPS } from './bump.js'
import { compareToLine, numbersInName, type OtherLine } from './release-line.js'
import { commitOf, commitsSince, dateOf, highestEarlier } from './search-tags.js'
import { releasesHigherThanBase, seemsAnyEarlier } from './side-release.js'
import { highestFirst, highestOf, isHigher, type VersionTag } from './tags/version-tags.js'

/** The labels of a release candidate and of a milestone. An alpha or a beta may be work that is still to be merged. */
const CANDIDATE = /^(rc|cr|m)(?![a-z])/i

/** A line that another branch may release, and the newest commit that is known of that branch. */
type LineAhead = OtherLine & { tip: string }

interface OtherLines {
  otherLines: OtherLine[]
  /** The newest tag of the line that this branch goes on from. */
  followed: VersionTag | undefined
}

/** Fills in `otherLines` and `unreleased`. With `base: highest`, the tag that is followed becomes the base too. */
export function withOtherBranches(
  history: History,
  versions: VersionHistory,
  branches: readonly BranchTip[],
  options: BaseOptions
): VersionHistory {
  const { graph } = history
  const { commit, base, line, tags } = versions
  const named = namedLines(history, versions, branches)
  const ahead = options.base === 'highest' && !line ? withUnnamedLine(history, versions, named) : named
  const { otherLines, followed } = findOtherLines(history, versions, ahead, options)
  const found = [
    followed,
    findReleaseOfOwnWork(history, versions, options),
    line && findPreviousLine(history, commit, tags.versions, line.numbers, base)
  ]
  const tag = highestOf(found.filter((one) => one !== undefined))
  if (!tag || tag === base) return { ...versions, otherLines }

  const sinceTag = new Set(commitsSince(graph, tag, commit, options.firstParent))
  const isNew = (other: Commit): boolean => sinceTag.has(other)
  const unreleased = {
    base: tag,
    range: versions.range.filter(isNew),
    counted: versions.counted.filter(isNew)
  }
  return { ...versions, ...(options.base === 'highest' && unreleased), otherLines, unreleased }
}

/**
 * Suppose that `release/2.4` was cut from this branch, and holds v2.4.0-rc.0. Then 2.4 is that branch's, and this one
 * goes on from that tag to 2.5. A line that was not cut from here is only kept clear of.
 */
function findOtherLines(
  history: History,
  { commit, base, tags }: VersionHistory,
  ahead: readonly LineAhead[],
  options: BaseOptions
): OtherLines {
  const { graph } = history
  const id = graph.id(commit)
  const releasesItself = !options.prerelease || options.bump === 'release'
  const otherLines: OtherLine[] = []
  for (const { tip, ...line } of ahead) {
    const { numbers, newest } = line
    const hasNewest = isInHistory(history, id, newest.ref.peeled)
    // With the newest tag in its own history, a branch can go on in the line: it has merged `release/2.4` and releases
    // it, or a branch such as `v2` only follows its tags.
    const mayGoOn = releasesItself && (options.base === 'reachable' || newest.version.isPrerelease)
    if (hasNewest && (mayGoOn || numbers.length === 1)) continue
    // A branch that lacks its line's newest tag is stale, and a commit that the branch has is part of its line.
    if (!isInHistory(history, tip, newest.ref.peeled) || isInHistory(history, tip, id)) continue
    otherLines.push(line)
    const isBasesLine = base && compareToLine(base.version, numbers) === 0
    const tagged = commitOf(graph, newest)
    const mayBeCut = line.branch !== undefined && numbers.length > 1
    if (isBasesLine || (mayBeCut && wasCutFrom(graph, tagged, commit, tags.versions))) {
      return { otherLines, followed: newest }
    }
  }
  return { otherLines, followed: undefined }
}

/**
 * `base: highest` reads the tags of every branch, so there a release candidate shows that its line has a branch, whatever
 * that is called. This adds such a line to the `named` ones, and keeps the highest first.
 */
function withUnnamedLine(history: History, versions: VersionHistory, named: LineAhead[]): LineAhead[] {
  const { commit, base, tags } = versions
  if (!base) return named
  const candidates = tags.versions.filter(
    (tag) => CANDIDATE.test(tag.version.suffix.label) && tag.version.semver.patch === 0 && isHigher(tag, base)
  )
  const newest = highestEarlier(history, candidates, commit)
  if (!newest || named.some(({ numbers }) => compareToLine(newest.version, numbers) === 0)) return named
  const { major, minor } = newest.version.semver
  const unnamed = { numbers: [major, minor], branch: undefined, newest, tip: newest.ref.peeled }
  return [...named, unnamed].sort((a, b) => highestFirst(a.newest, b.newest))
}

/** The branches that are named for a line with tags, from the highest line down to the base's. */
function namedLines(
  { graph, commitsAmong }: History,
  { commit, base, tags, line: own }: VersionHistory,
  branches: readonly BranchTip[]
): LineAhead[] {
  // `2.x` may have a `release/2.4` of its own to stay clear of. A narrower line has no room for another.
  if (own && own.numbers.length > 1) return []
  const lines = branches.flatMap(({ name, id }) => {
    const named = numbersInName(name)
    if (!named || (base && compareToLine(base.version, named) > 0)) return []
    if (own && (named.length === 1 || named[0] !== own.numbers[0])) return []
    const inLine = tags.versions
      .filter(({ version }) => compareToLine(version, named) === 0)
      .sort(highestFirst)
    // A branch for one version, such as `release/2.4.0`, has done its work once that is released.
    if (inLine.length === 0 || (named.length === 3 && !inLine[0].version.isPrerelease)) return []
    const oldest = inLine[inLine.length - 1]
    return { numbers: named.slice(0, 2), branch: name, tip: id, newest: inLine[0], oldest }
  })
  if (lines.length > 1) commitsAmong(lines.map(({ oldest }) => oldest.ref.peeled))
  // Of the lines that began after the commit, only the first can have been cut just before it. The others would cost a
  // download of all history since, whenever an old commit is built.
  lines.sort((a, b) => highestFirst(a.newest, b.newest))
  const isLater = ({ oldest }: { oldest: VersionTag }): boolean =>
    isPresentCommit(graph, commitOf(graph, oldest)) && dateOf(graph, oldest) > graph.date(commit)
  return lines.slice(Math.max(lines.findLastIndex(isLater), 0))
}

/** Whether `other` branched off the first-parent line of `commit`, after the last release on that line. */
function wasCutFrom(graph: CommitGraph, other: Commit, commit: Commit, tags: readonly VersionTag[]): boolean {
  const released = new Set(tags.filter(({ version }) => !version.isPrerelease).map(({ ref }) => ref.peeled))
  const firstParent = (child: Commit): Commit | undefined => {
    const parent = graph.parents(child).at(0)
    if (parent === undefined || graph.has(parent)) return parent
    throw missingParent(graph, { missing: parent, frontier: [child], firstParent: true })
  }
  const ours = new Set<Commit>()
  let own: Commit | undefined = commit
  for (let theirs: Commit | undefined = other; theirs !== undefined; theirs = firstParent(theirs)) {
    const horizon = graph.date(theirs) - TOLERATED_SKEW
    while (own !== undefined && graph.date(own) >= horizon && !released.has(graph.id(own))) {
      ours.add(own)
      own = firstParent(own)
    }
    if (ours.has(theirs)) return true
    if (own !== undefined && graph.date(theirs) < graph.date(own) - TOLERATED_SKEW) return false
  }
  return false
}

/**
 * In gitflow, v3.0.0 is on the commit that merges `release/3.0` into main. Develop merges that branch too, so it gets
 * all the work and never the tag. This finds such a release, whose commits must not ask for a second one.
 */
function findReleaseOfOwnWork(
  history: History,
  versions: VersionHistory,
  { bump, prerelease }: BaseOptions
): VersionTag | undefined {
  const { graph } = history
  const { commit, base, line } = versions
  if (!prerelease && bump !== 'auto' && bump !== 'release') return undefined
  const id = graph.id(commit)
  const higher = releasesHigherThanBase(versions).filter(
    ({ version }) => !version.isPrerelease && (!line || compareToLine(version, line.numbers) <= 0)
  )
  if (!seemsAnyEarlier(history, higher, commit)) return undefined

  const addsOnlyMerges = (tip: string): boolean => {
    const commits = new Set([tip])
    for (const other of commits) {
      if (isInHistory(history, id, other)) continue
      const parents = graph.parents(graph.commit(other))
      if (parents.length < 2) return false
      for (const parent of parents) commits.add(graph.id(parent))
    }
    return true
  }
  // Until the release branch is merged back, develop has only a part of the work. A maintenance branch that main has
  // merged looks the same, so this counts only for pre-releases, and only if the release directly follows the base.
  const isUnderWay = (tag: VersionTag): boolean => {
    if (!prerelease || !base) return false
    if (!BUMPS.some((one) => bumped(base.version, one).compare(tag.version.semver) === 0)) return false
    const unreleased = new Set(commitsSince(graph, tag, commit, true))
    return commitsSince(graph, base, commit, true).some((own) => !unreleased.has(own))
  }
  const counts = (tag: VersionTag): boolean => {
    const { peeled } = tag.ref
    if (isInHistory(history, peeled, id) || isInHistory(history, id, peeled)) return false
    return addsOnlyMerges(peeled) || isUnderWay(tag)
  }
  return highestEarlier(history, higher, commit, counts)
}
