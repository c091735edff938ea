import { readChanges } from '../commits/read-changes.js'
import { setting } from '../errors/remedies.js'
import { type PeeledRef, tagName } from '../git/formats/ref.js'
import { type Commit, isHeldCommit } from '../git/history/commit-graph.js'
import { Missing } from '../git/history/missing.js'
import type { Settings } from '../options/settings.js'
import type { UnmergedCommit } from '../publish/find-unreviewed.js'
import { isOnDefaultBranch, type RunContext } from '../source/branches.js'
import type { Searchable, Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import type { Ambiguity } from '../version/ambiguities.js'
import type { VersionHistory } from '../version/base.js'
import { readAmbiguities } from '../version/read-ambiguities.js'
import { readVersionHistory } from '../version/read-base.js'
import { findMovedPaths } from '../version/read-moved-paths.js'
import { siblingsOf, type TagReader } from '../version/read-tags.js'
import { type Needed, releasedWithin } from './dependencies.js'
import { findPlan } from './read-plan.js'
import { readsCommits, type ReleasePlan } from './release-plan.js'
import { findTaken, tagContaining } from './taken-tag.js'

/** A package's base and next release at a commit, as the tags stand now. */
export interface PackagePlan {
  versions: VersionHistory
  plan: ReleasePlan
  ambiguities: Ambiguity[]
  needed: Needed[]
  /** The warnings about `Release-As` lines since its base that are no package's. */
  unclaimed: string[]
}

/** A package after the run: on its new tag, if it got one. */
export interface Release extends PackagePlan {
  tagCreated: boolean
  /** The tags that others made while this run created its own, or `unknown` if the server could not say. */
  tagsSince?: readonly PeeledRef[] | 'unknown' | undefined
}

/** One package of a run. */
export interface ReleaseSubject {
  commit: Commit
  settings: Settings
  readTags: TagReader
  /** Set only in a run that may tag the commit. */
  unmerged?: UnmergedCommit | undefined
  /** With `packages`: its name, and those of the packages that it needs. */
  name?: string
  needs?: readonly string[]
}

/** `others` are the latest outlines of the packages that it may need, by name. */
export async function readOutline(
  source: Source,
  subject: ReleaseSubject,
  others: ReadonlyMap<string | undefined, PackagePlan> = new Map()
): Promise<PackagePlan> {
  const { commit, settings, readTags, needs = [] } = subject
  const { options, filter, rules, scopes, isBaseGiven } = settings
  const versions = await readVersionHistory(source, commit, readTags, options, filter)
  const needed = needs.map((name): Needed => {
    const {
      versions: { base },
      plan
    } = others.get(name) as PackagePlan
    return { name, base, coming: plan.bump === 'none' ? undefined : plan.nextVersion }
  })
  const log = readsCommits(options.bump) ? await readChanges(source, versions, scopes) : undefined
  const siblings =
    rules.prefix && versions.tags.versions.length === 0 ? siblingsOf(source.refs, rules.prefix) : undefined
  const dependencies = releasedWithin(source.graph, versions.range, needed)
  const plan = await findPlan(source, versions, options, {
    log,
    dependencies,
    firstTagModel: siblings?.model,
    unmerged: subject.unmerged
  })

  const mustBeCertain = options.createTag && plan.bump !== 'none'
  const found = await readAmbiguities(source, versions, rules, {
    isBaseGiven,
    commitIsh: options.commitIsh,
    mustBeCertain
  })
  // It is no surprise that a new package has no tag while its siblings have.
  const hasSiblings = siblings?.model ?? siblings?.namesake
  const ambiguities: Ambiguity[] = [
    ...(siblings?.namesake
      ? [{ kind: 'namesake', tag: siblings.namesake.name, prefix: siblings.namesake.prefix } as const]
      : []),
    ...found.filter(({ kind }) => !(hasSiblings && kind === 'no-version')),
    ...(await findMovedPaths(source, versions, filter))
  ]
  return { versions, plan, ambiguities, needed, unclaimed: log?.unclaimed ?? [] }
}

/** Warns if another commit already has the next version, unless this is simply an old commit that is in it. */
export async function warnIfTaken(
  source: Searchable & RunContext,
  { versions, plan }: PackagePlan,
  commitIsh: string | undefined
): Promise<void> {
  const { commit } = versions
  const taken = plan.bump === 'none' ? undefined : findTaken(versions, plan)
  if (!taken || taken.peeled === source.graph.id(commit)) return
  const problem = `next-tag is taken: ${quote(tagName(taken))} is on another commit`
  const { graph } = source
  const isOnDefault = isOnDefaultBranch(source, graph.id(commit), commitIsh)
  const comesAfter = (): boolean => {
    try {
      return tagContaining(source, [taken], commit) !== undefined
    } catch (error) {
      // On the default branch a newer tag nearly always has the commit, and a download is too dear to choose a note over a warning.
      const isNewer =
        error instanceof Missing &&
        error.need.kind === 'history' &&
        graph.date(graph.commit(taken.peeled)) > graph.date(commit)
      if (isNewer && isOnDefault) return true
      throw error
    }
  }
  if (await source.fetchIfPossible(comesAfter)) {
    return source.journal.note(`${problem}, which comes after this one.`)
  }
  // `base: highest` takes only a tag that is older than the commit.
  const other = graph.commit(taken.peeled)
  const isOlder =
    isHeldCommit(graph, other) &&
    graph.date(other) < graph.date(commit) &&
    versions.tags.versions.some(({ ref }) => ref === taken)
  const toCountIt = isOlder && versions.outermost.length > 0 ? `${setting('base', 'highest')} or ` : ''
  source.journal.warn(`${problem}. Bring that commit into this branch, or set ${toCountIt}a larger bump.`)
}
