import { MilepostError } from '../errors/milepost-error.js'
import { isValidRefName, TAGS } from '../git/formats/ref.js'
import type { VersionOptions } from '../options/options.js'
import type { Source } from '../source/source.js'
import { changedPath } from '../source/work-tree-state.js'
import { isRunCommit } from '../source/workflow.js'
import { quote } from '../text/printable.js'
import type { VersionHistory } from '../version/rules/base.js'
import { explainRejection } from '../version/rules/explain-rejection.js'
import { sortOutTags } from '../version/rules/version-tags.js'

/** Commits that are made to try a merge, and may never be on a branch. */
const TRIALS = [
  {
    ref: /(^|\/)pull\/\d+\/merge$/,
    why: "the commit is a pull request's trial merge, which is on no branch",
    remedy: 'Release from a push, once the pull request is merged.'
  },
  {
    ref: /(^|\/)gh-readonly-queue\//,
    why: "the commit is a merge queue's, and is dropped if its checks fail",
    remedy: 'Release from the push that follows, once the queue has merged it.'
  }
]

/** Fails if the tag should not be made on the commit. */
export async function refuseUnfit(
  source: Source,
  { commit, rules }: VersionHistory,
  name: string,
  options: VersionOptions
): Promise<void> {
  const { repository } = source
  const id = source.graph.id(commit)
  const refusal = (why: string, remedy: string): MilepostError =>
    new MilepostError('tag-refused', `will not create the tag ${quote(name)}: ${why}`, remedy)
  if (!isValidRefName(TAGS + name) || name.startsWith('-')) {
    throw refusal('it is an invalid ref name', 'Check prefix and default.')
  }

  const willBeAnnotated = options.tagMessage || options.tagger
  const asCreated = { name: TAGS + name, id: willBeAnnotated ? '' : id, peeled: id }
  const ignoredBecause = sortOutTags([asCreated], rules).whyRejected(asCreated)
  if (ignoredBecause) {
    throw refusal(
      `the next run would ignore it, as ${explainRejection(ignoredBecause)}`,
      'Check match and exclude; with tags: false, give a tag-message.'
    )
  }

  const names = refsLeadingTo(source, id, options.commitIsh)
  const trial = TRIALS.find(({ ref }) => names.some((name) => ref.test(name)))
  if (trial) throw refusal(trial.why, trial.remedy)

  const changed =
    repository?.workTree && repository.refs.get('HEAD')?.id === id ? await changedPath(source) : undefined
  if (changed !== undefined) {
    throw refusal(
      `the work tree is dirty: ${quote(changed)} has changed`,
      'Commit the change, or tag before the step that makes it.'
    )
  }
}

/** The names under which the run came to the commit. A merge queue's commit lands as it is, so its leftover refs prove nothing. */
function refsLeadingTo(
  { repository, workflow }: Source,
  id: string,
  commitIsh: string | undefined
): string[] {
  const pulls = repository?.refs.list('refs/remotes/pull/').filter((ref) => ref.id === id) ?? []
  const branch = workflow.ref || commitIsh ? undefined : repository?.refs.symbolicTarget('HEAD')
  return [
    isRunCommit(workflow, id, commitIsh) ? workflow.ref : undefined,
    commitIsh,
    branch,
    ...pulls.map(({ name }) => name)
  ].flatMap((name) => name ?? [])
}
