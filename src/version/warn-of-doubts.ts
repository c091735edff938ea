import { setting } from '../errors/remedies.js'
import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Commit, CommitGraph } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { Settings, TagRules } from '../options/settings.js'
import { isOnDefaultBranch } from '../source/branches.js'
import type { Source } from '../source/source.js'
import { repositoryInEvent } from '../source/workflow.js'
import { quote } from '../text/printable.js'
import { highestEarlier } from './highest-earlier.js'
import {
  type Doubt,
  doubtChangedPrefix,
  doubtTriggeringTag,
  doubtUnreadableTag,
  whyNoBase
} from './rules/doubts.js'
import { tagFilter, type VersionTag } from './rules/version-tags.js'
import { compareVersions, isDate } from './rules/version.js'
import type { Standing } from './standing.js'

/** An imported project's tag is told from a merged release branch's by so many majors. */
const IMPORTED_GAP = 2

/** Warns wherever the base may not be the one that the maintainer would name. Returns whether it had reason to. */
export async function warnOfDoubts(
  source: Source,
  standing: Standing,
  { rules, options }: Settings
): Promise<boolean> {
  const { graph, workflow, journal } = source
  const { base, tags, refs, commit } = standing
  const inPlay = refs.filter(isInPlay(rules))
  const range = new Set(standing.range.map((other) => graph.id(other)))
  const scene = { base, tags, inPlay, sinceBase: inPlay.filter(({ peeled }) => range.has(peeled)) }
  const triggering = inPlay.find(
    ({ name, peeled }) => name === workflow.triggeringTag && peeled === graph.id(commit)
  )
  const doubts = [
    triggering && doubtTriggeringTag(scene, triggering),
    doubtUnreadableTag(scene),
    doubtChangedPrefix(scene),
    options.base === 'reachable' ? await doubtSideRelease(source, standing, options.commitIsh) : undefined,
    doubtImportedBase(graph, standing)
  ]
  const named = new Set<string>()
  for (const doubt of doubts) {
    if (doubt && !named.has(doubt.tag)) journal.warn(doubt.text)
    if (doubt) named.add(doubt.tag)
  }
  if (base || named.size > 0) return named.size > 0
  if (!options.repo && isFork(source)) {
    journal.warn(
      `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
    )
  } else if (refs.length > 0) journal.warn(whyNoBase(scene, refs, rules))
  return refs.length > 0
}

function isInPlay(rules: TagRules): (ref: PeeledRef) => boolean {
  const whyFiltered = tagFilter({ ...rules, tags: true })
  const hasOtherPrefix = (name: string): boolean => {
    const rest = name.slice(rules.prefix?.length)
    return rules.prefix !== undefined && !/^[vV]?\d/.test(rest)
  }
  return (ref) => !whyFiltered(ref) && !hasOtherPrefix(tagName(ref))
}

/** GitHub's forks begin with no tags. */
function isFork({ workflow, repository }: Source): boolean {
  return (
    repositoryInEvent(workflow.env).fork === true ||
    repository?.config.text('remote.upstream.url') !== undefined
  )
}

/** Other branches may rightly lag behind a release. The default branch should not. */
async function doubtSideRelease(
  source: Source,
  standing: Standing,
  commitIsh: string | undefined
): Promise<Doubt | undefined> {
  const { graph } = source
  const { base, commit, tags, isOnBase } = standing
  const outranksBase = ({ prefix, version }: VersionTag): boolean =>
    !base ||
    (prefix === base.prefix &&
      compareVersions(version, base.version) > 0 &&
      (!isDate(version) || isDate(base.version)))
  const higher = isOnBase ? [] : tags.versions.filter((tag) => !tag.version.isPrerelease && outranksBase(tag))
  // A fork lags behind its upstream's releases by nature.
  if (higher.length === 0 || source.origin || !isOnDefaultBranch(source, graph.id(commit), commitIsh)) {
    return undefined
  }
  const release = await source.completeIfPossible(() => {
    const found = highestEarlier(source, higher, commit, higher.length)
    return found && firstContaining(graph, [commit], graph.commit(found.ref.peeled)) === undefined
      ? found
      : undefined
  })
  if (!release) return undefined
  const problem = `The release ${quote(release.name)} is older than this commit but not in its history, so the version rests on ${base ? `the lower ${quote(base.name)}` : 'no tag'}.`
  return {
    tag: release.name,
    text: `${problem} If releases are tagged on side branches, set ${setting('base', 'highest')}.`
  }
}

function doubtImportedBase(
  graph: CommitGraph,
  { base, outermost, range, commit }: Standing
): Doubt | undefined {
  const rival = outermost.find(({ ref }) => ref.peeled !== base?.ref.peeled)
  if (!base || !rival || base.version.semver.major - rival.version.semver.major < IMPORTED_GAP) {
    return undefined
  }
  const since = new Set(range)
  let mainline: Commit | undefined = commit
  while (mainline !== undefined && since.has(mainline)) mainline = graph.parents(mainline).at(0)
  if (mainline === graph.commit(base.ref.peeled)) return undefined
  const problem = `The version rests on ${quote(base.name)}, which came in by a merge and is far above ${quote(rival.name)}.`
  return {
    tag: base.name,
    text: `${problem} If it is an imported project's, set ${setting('first-parent', 'true')}, or exclude that project's tags.`
  }
}
