import { parentRefNames, tagName, TAGS } from '../git/formats/ref.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { PackagePlan } from '../plan/read-plan.js'
import type { Source } from '../source/source.js'
import { type Target, USUAL_DEFAULTS } from '../source/target.js'
import { tipOf } from '../source/unmerged.js'
import { changedPath } from '../source/work-tree-state.js'
import { findBranchFacts, tagsHigherThanBase } from './branch-facts.js'
import { type BranchFacts, NO_HIGHER_TAGS, type TagFacts } from './tag-facts.js'

/** Gathers what `decideTag` needs. With nothing to release, that takes no request. */
export async function readTagFacts(source: Source, target: Target, planned: PackagePlan): Promise<TagFacts> {
  const { repository } = source
  const { id } = target
  const { versions, plan, ambiguities, settings } = planned
  const { options } = settings
  const inputs = {
    prerelease: options.prerelease,
    isAnnotated: Boolean(options.tagMessage || options.tagger),
    isDefaultGiven: Boolean(options.default)
  }
  const known = { id, versions, plan, ambiguities, inputs }
  if (plan.bump === 'none') return { ...known, ...NO_HIGHER_TAGS }
  const isCheckedOut = repository?.workTree && repository.refs.get('HEAD')?.id === id
  return {
    ...known,
    ...(await readBranchFacts(source, target, planned)),
    notMerged: target.unmerged?.reason,
    blockingTag: findBlockingTag(source.refs, plan.nextTag),
    dirtyPath: isCheckedOut ? await changedPath(source) : undefined
  }
}

async function readBranchFacts(
  source: Source,
  target: Target,
  { versions, plan }: PackagePlan
): Promise<BranchFacts> {
  const { id, likelyBranch: branch, isPushed } = target
  const hasHigherTags = tagsHigherThanBase(versions).length > 0
  const tip = branch && (hasHigherTags || isPushed) ? await tipOf(source, branch.name) : undefined
  const own =
    branch && tip
      ? { name: branch.name, id: tip, isMainline: branch.isDefault || USUAL_DEFAULTS.includes(branch.name) }
      : undefined
  const isDropped = isPushed && own && (await source.fetchIfPossible(() => !isInHistory(source, own.id, id)))
  const tips = { own, defaultId: source.refs.remoteHead?.id }
  const facts = hasHigherTags
    ? await source.fetchAsNeeded(() => findBranchFacts(source, versions, plan.next, tips))
    : NO_HIGHER_TAGS
  return { ...facts, droppedFrom: isDropped ? own.name : undefined }
}

function findBlockingTag(refs: Source['refs'], name: string): string | undefined {
  const inside = refs.list(`${TAGS}${name}/`).at(0)
  return inside ? tagName(inside) : parentRefNames(name).find((folder) => refs.get(TAGS + folder))
}
