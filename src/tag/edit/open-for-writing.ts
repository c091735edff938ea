import { readWorkflow } from '../../ci/workflow.js'
import { MilepostError } from '../../errors/milepost-error.js'
import type { Repository } from '../../git/repository/repository.js'
import { requireWritableRefs } from '../../git/repository/store/ref-writer.js'
import { findCheckout } from '../../source/find-checkout.js'
import type { LocalOptions } from './edit-options.js'

/**
 * Opens the checkout, refuses one whose refs cannot be written, and closes it after `use`. `folder` is the path from
 * the work tree's root to the folder in which the command started.
 */
export async function openForWriting<T>(
  options: LocalOptions,
  use: (repository: Repository, folder: string) => T | Promise<T>
): Promise<T> {
  const { repository, folder, start } = findCheckout(options, readWorkflow(options))
  if (!repository) {
    const problem = 'not a git repository (or any of the parent directories): .git'
    throw new MilepostError('no-repository', problem, `There is no checkout at ${start}. Set path to one.`)
  }
  try {
    requireWritableRefs(repository)
    return await use(repository, folder)
  } finally {
    repository.objects.close()
  }
}
