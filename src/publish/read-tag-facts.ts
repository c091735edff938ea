import { parentRefNames, tagName, TAGS } from '../git/formats/ref.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { PackagePlan } from '../plan/package-plan.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { tipOf } from '../source/unmerged.js'
import { changedPath } from '../source/work-tree-state.js'
import { findBranchFacts, tagsHigherThanBase } from './branch-facts.js'
import type { BranchFacts, TagFacts } from './tag-facts.js'

/** Gathers what `decideTag` needs. With nothing to release, that takes no request. */
export async function readTagFacts(source: Source, target: Target, planned: PackagePlan): Promise<TagFacts> {
  const { repository } = source
  const { id } = target
  const { versions, plan, ambiguities, settings } = planned
  const { options } = settings
  const known = { id, versions, plan, ambiguities, options }
  if (plan.bump === 'none') return { ...known, laterTags: [] }
  const isCheckedOut = repository?.workTree && repository.refs.get('HEAD')?.id === id
  return {
    ...known,
    ...(await readBranchFacts(source, target, planned)),
    unlistedBranch: options.isBranchListed === false ? target.destination?.name : undefined,
    notMerged: target.unmerged?.reason,
    blockingTag: findBlockingTag(source.refs, plan.nextTag),
    dirtyPath: isCheckedOut ? await changedPath(source) : undefined
  }
}

async function readBranchFacts(
  source: Source,
  target: Target,
  { versions, plan, settings }: PackagePlan
): Promise<BranchFacts> {
  const { id, likelyBranch: branch, isPushed } = target
  // With no higher tag and a base in the commit's own history, other branches make no difference.
  const othersMatter = tagsHigherThanBase(versions).length > 0 || settings.options.base === 'highest'
  const tip = branch && (othersMatter || isPushed) ? await tipOf(source, branch.name) : undefined
  const own = branch && tip ? { ...branch, id: tip } : undefined
  const isDropped = isPushed && own && (await source.fetchIfPossible(() => !isInHistory(source, own.id, id)))
  const tips = { own, defaultId: source.refs.remoteHead?.id }
  const facts = othersMatter
    ? await source.fetchAsNeeded(() => findBranchFacts(source, versions, plan, tips))
    : { laterTags: [] }
  return { ...facts, droppedFrom: isDropped ? own.name : undefined }
}

function findBlockingTag(refs: Source['refs'], name: string): string | undefined {
  const inside = refs.list(`${TAGS}${name}/`).at(0)
  return inside ? tagName(inside) : parentRefNames(name).find((folder) => refs.get(TAGS + folder))
}
