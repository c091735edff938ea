import { BRANCHES } from '../git/formats/ref.js'
import {
  branchOfJob,
  currentBranch,
  isDefaultBranch,
  type RunContext,
  USUAL_DEFAULTS
} from '../source/branches.js'
import type { Searchable, Source } from '../source/source.js'
import type { VersionHistory } from '../version/base.js'
import type { Version } from '../version/tags/version.js'
import { findBranchFacts, isInHistory, tagsAboveBase } from './branch-facts.js'
import { type BranchFacts, NO_HIGHER_TAGS } from './tag-facts.js'

type Context = Searchable & RunContext & Pick<Source, 'remote'>

/** The server's tip of a branch. The default branch's came with the tags. */
export async function tipOf(
  { refs, remote }: Pick<Source, 'refs' | 'remote'>,
  branch: string
): Promise<string | undefined> {
  const name = BRANCHES + branch
  if (refs.remoteHead?.target === name) return refs.remoteHead.id
  return (await remote?.listRefs([name]))?.find((ref) => ref.name === name)?.id
}

export async function readBranchFacts(
  source: Context,
  versions: VersionHistory,
  planned: Version,
  commitIsh: string | undefined
): Promise<BranchFacts> {
  const { workflow, refs } = source
  const id = source.graph.id(versions.commit)
  const name = currentBranch(source, id, commitIsh) ?? branchOfJob(workflow)
  const { subject } = workflow.event
  const isPushed = subject ? subject.id === id : workflow.sha === id && workflow.ref === `${BRANCHES}${name}`
  const hasHigherTags = tagsAboveBase(versions).length > 0
  const tip = name !== undefined && (hasHigherTags || isPushed) ? await tipOf(source, name) : undefined
  const own =
    name && tip
      ? { name, id: tip, isMainline: isDefaultBranch(source, name) || USUAL_DEFAULTS.includes(name) }
      : undefined
  const isDropped = isPushed && own && (await source.fetchIfPossible(() => !isInHistory(source, own.id, id)))
  const facts = hasHigherTags
    ? await source.fetchAsNeeded(() =>
        findBranchFacts(source, versions, planned, { own, defaultId: refs.remoteHead?.id })
      )
    : NO_HIGHER_TAGS
  return { ...facts, droppedFrom: isDropped ? name : undefined }
}
