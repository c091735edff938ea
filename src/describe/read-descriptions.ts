import type { DescribeOptions } from '../options/options.js'
import type { Description } from '../options/outputs.js'
import { withSource } from '../source/with-source.js'
import { CLEAN, workTreeState } from '../source/work-tree-state.js'
import { type GitStderr, toDescription } from './read-fallback-name.js'
import { nameRevisions } from './read-names.js'
import { RepeatGuard } from './repeat-guard.js'

/** `git describe` for several revisions, or for HEAD and the work tree when there is none. */
export async function describeEach(
  options: DescribeOptions,
  revisions: readonly string[],
  onDescription: (description: Description) => void,
  gitStderr?: GitStderr
): Promise<void> {
  const guard = new RepeatGuard()
  const report = guard.results(onDescription)
  const stderr = gitStderr && { ...gitStderr, skip: gitStderr.skip && guard.complaints(gitStderr.skip) }
  await withSource(options, { revisions, branches: options.all ?? false }, async (source) => {
    guard.startRun()
    const describer = { source, options, stderr: stderr ?? { warn: source.journal.warn } }
    // Git does not look at the work tree for --contains.
    const { isDirty, mark } = options.contains
      ? CLEAN
      : await workTreeState(source, options, revisions.length > 0)
    const toDescribe = revisions.length > 0 ? revisions : ['HEAD']
    for await (const commitName of nameRevisions(describer, toDescribe, mark)) {
      report(toDescription(describer, commitName, isDirty))
    }
  })
}
