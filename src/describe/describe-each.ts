import type { DescribeOptions } from '../options/options.js'
import type { Description } from '../options/outputs.js'
import { withSource } from '../source/with-source.js'
import { CLEAN, workTreeState } from '../source/work-tree-state.js'
import { type GitStderr, toDescription } from './describer.js'
import { nameRevisions } from './name-revisions.js'

/** `git describe` for several revisions, or for HEAD and the work tree when there is none. */
export async function describeEach(
  options: DescribeOptions,
  revisions: readonly string[],
  onDescription: (description: Description) => void,
  gitStderr?: GitStderr
): Promise<void> {
  let done = 0
  await withSource(options, { revisions, branches: options.all ?? false }, async (source) => {
    const describer = { source, options, stderr: gitStderr ?? { warn: source.journal.warn } }
    // Git does not look at the work tree for --contains.
    const { isDirty, mark } = options.contains
      ? CLEAN
      : await workTreeState(source, options, revisions.length > 0)
    let index = 0
    for await (const commitName of nameRevisions(
      describer,
      revisions.length > 0 ? revisions : ['HEAD'],
      mark
    )) {
      // When the remote fails midway, this runs again on the checkout alone, and must not repeat itself.
      if (index++ < done) continue
      done++
      onDescription(toDescription(describer, commitName, isDirty))
    }
  })
}
