import { namesAbove, tagName, TAGS } from '../git/formats/ref.js'
import type { PackagePlan, ReleaseSubject } from '../plan/outline.js'
import type { Source } from '../source/source.js'
import { changedPath } from '../source/work-tree-state.js'
import { readBranchFacts } from './read-branch-facts.js'
import { NO_HIGHER_TAGS, type TagFacts } from './tag-facts.js'

/** Gathers what `decideTag` needs. With nothing to release, that takes no request. */
export async function readTagFacts(
  source: Source,
  { versions, plan, ambiguities }: PackagePlan,
  { settings: { options }, unmerged }: ReleaseSubject
): Promise<TagFacts> {
  const { repository } = source
  const id = source.graph.id(versions.commit)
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
    ...(await readBranchFacts(source, versions, plan.next, options.commitIsh)),
    notMerged: unmerged?.reason,
    blockingTag: findBlockingTag(source.refs, plan.nextTag),
    dirtyPath: isCheckedOut ? await changedPath(source) : undefined
  }
}

function findBlockingTag(refs: Source['refs'], name: string): string | undefined {
  const inside = refs.list(`${TAGS}${name}/`).at(0)
  return inside ? tagName(inside) : namesAbove(name).find((folder) => refs.get(TAGS + folder))
}
