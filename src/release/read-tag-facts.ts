import type { Settings } from '../options/settings.js'
import { Source } from '../source/source.js'
import { changedPath } from '../source/work-tree-state.js'
import { findUnreviewed } from './find-unreviewed.js'
import type { Outline } from './outline.js'
import { readBranchFacts } from './read-branch-facts.js'
import { NO_HIGHER_TAGS, type TagFacts } from './rules/tag-facts.js'

/** Gathers what `decideTag` needs. With nothing to release, that takes no request. */
export async function readTagFacts(
  source: Source,
  { versions, plan, doubts }: Outline,
  { options }: Pick<Settings, 'options'>
): Promise<TagFacts> {
  const { repository } = source
  const id = source.graph.id(versions.commit)
  const inputs = {
    prerelease: options.prerelease,
    isAnnotated: Boolean(options.tagMessage || options.tagger),
    isDefaultGiven: Boolean(options.default)
  }
  const known = { id, versions, plan, doubts, inputs }
  if (plan.bump === 'none') return { ...known, ...NO_HIGHER_TAGS }
  const isCheckedOut = repository?.workTree && repository.refs.get('HEAD')?.id === id
  return {
    ...known,
    ...(await readBranchFacts(source, versions, plan.next, options.commitIsh)),
    unreviewed: await findUnreviewed(source, id, options.commitIsh),
    dirtyPath: isCheckedOut ? await changedPath(source) : undefined
  }
}
