import { TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import { commitsAbove } from '../git/history/commits-above.js'
import type { Defaulted } from '../options/options.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { highestEarlier } from './highest-earlier.js'
import { readTags, type TagReading } from './read-tags.js'
import { isAliasOf } from './rules/aliases.js'
import { commitsSince, findOutermost } from './rules/base.js'
import { highestFirst, type VersionTag } from './rules/version-tags.js'
import { compareVersions, type Version } from './rules/version.js'
import { withinPaths } from './within-paths.js'

/** Where a commit stands among the version tags. */
export interface Standing extends TagReading, Footing {
  commit: Commit
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
  /** Those of the range that count for the version, newest first. */
  counted: Commit[]
}

export interface Footing {
  /** The reachable version tags that lie below no other, highest first. With `base: highest`, only those on the commit. */
  outermost: VersionTag[]
  base: VersionTag | undefined
  /** The commits since the base, or all when there is none. */
  range: Commit[]
}

export async function findStanding(source: Source, commit: Commit, settings: Settings): Promise<Standing> {
  const { graph } = source
  let reading: TagReading | undefined
  const found = await source.complete(() => {
    const refs = source.refs.list(TAGS)
    if (reading?.refs !== refs) reading = readTags(source, refs, settings.rules)
    const footing = findFooting(source, commit, reading.tags.versions, settings.options)
    // A base whose tag object proves damaged is dropped, and this runs again.
    if (footing.base) source.refs.tagChains([footing.base.ref])
    return { ...reading, ...footing }
  })

  const { base, range } = found
  const standing = { ...found, commit, isOnBase: base?.ref.peeled === graph.id(commit) }
  return {
    ...standing,
    counted: await countedAmong(source, range, base && graph.commit(base.ref.peeled), settings)
  }
}

/** Those of the commits since `base` that lie within `paths`. */
export async function countedAmong(
  source: Source,
  range: Commit[],
  base: Commit | undefined,
  settings: Settings
): Promise<Commit[]> {
  if (settings.paths.length === 0 || range.length === 0) return range
  return withinPaths(source, range, base, settings)
}

type BaseOptions = Pick<Defaulted, 'base' | 'firstParent' | 'bump'>

export function findFooting(
  source: Source,
  commit: Commit,
  tags: readonly VersionTag[],
  options: BaseOptions
): Footing {
  const { graph, workflow } = source
  const { firstParent } = options
  const id = graph.id(commit)
  const own = tags.filter(({ ref }) => ref.peeled === id).sort(highestFirst)
  if (own.length > 0) {
    return { outermost: own, base: chooseOwn(own, workflow.triggeringTag, options.bump), range: [] }
  }
  if (options.base === 'reachable') {
    const outermost = findOutermost(graph, commit, tags, firstParent)
    const base = outermost.tags.at(0)
    return {
      outermost: outermost.tags,
      base,
      range: commitsSince(graph, commit, base, outermost, firstParent)
    }
  }
  const base = highestEarlier(source, tags, commit)
  if (!base) return { outermost: [], base, range: ancestors(graph, [commit], firstParent) }
  const range = commitsAbove(graph, commit, () => false, firstParent, graph.commit(base.ref.peeled))
  // A wrong clock can make a later tag look older.
  if (range.length === 0) {
    return findFooting(
      source,
      commit,
      tags.filter((tag) => tag !== base),
      options
    )
  }
  return { outermost: [], base, range }
}

/** The triggering tag wins, unless it is an alias of the highest, or a candidate that `bump: release` has promoted. */
function chooseOwn(
  [highest, ...others]: VersionTag[],
  triggeringTag: string | undefined,
  bump: string
): VersionTag {
  const pushed = others.find(({ ref }) => ref.name === triggeringTag)
  const isPromoted = bump === 'release' && !highest.version.isPrerelease
  return !pushed || isAliasOf(pushed, highest) || (isPromoted && pushed.version.isPrerelease)
    ? highest
    : pushed
}

export async function findPreviousTag(
  source: Source,
  standing: Standing,
  options: BaseOptions
): Promise<VersionTag | undefined> {
  const { base, isOnBase } = standing
  return base && isOnBase ? findTagBefore(source, standing, base.version, options) : base
}

/** The base that `subject` comes after, if it were on the commit. Before a release, pre-releases are skipped. */
export function findTagBefore(
  source: Source,
  { commit, tags }: Standing,
  subject: Version,
  options: BaseOptions
): Promise<VersionTag | undefined> {
  const { graph } = source
  const id = graph.id(commit)
  const others = tags.versions.filter(
    ({ ref, version }) => ref.peeled !== id && (subject.isPrerelease || !version.isPrerelease)
  )
  if (others.length === 0 && source.mayLackTags && graph.parents(commit).length > 0) {
    source.journal.warn(
      'The checkout is shallow and the remote was not asked, so previous-tag and docker-tags may miss other releases.'
    )
  }
  return source.complete(() =>
    options.base === 'highest'
      ? highestEarlier(
          source,
          others.filter(({ version }) => compareVersions(version, subject) < 0),
          commit
        )
      : findOutermost(graph, commit, others, options.firstParent).tags.at(0)
  )
}
