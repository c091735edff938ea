import { readWorkflow } from '../ci/workflow.js'
import { hasCode, MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Address } from '../git/remote/address.js'
import { listFolder } from '../git/repository/files.js'
import { INPUTS } from '../options/inputs.js'
import type { SourceOptions } from '../options/options.js'
import { chooseRemote } from './choose-remote.js'
import { connectSource, type SourceNeeds } from './connect-source.js'
import { findCheckout } from './find-checkout.js'
import { Journal } from './journal.js'
import { RemoteConnection } from './remote-connection.js'
import { Source } from './source.js'

const NO_GIT_FOLDER =
  'There are files but no .git. That is what actions/checkout leaves in a container that has no git; install git before it to use dirty or checkout-refs.'

/**
 * Opens the repository that the options name, runs `use` on it, and closes it. If the remote fails and the
 * checkout is not shallow, `use` may run a second time, on the checkout alone.
 */
export async function withSource<T>(
  options: SourceOptions,
  needs: SourceNeeds,
  use: (source: Source) => Promise<T>
): Promise<T> {
  const { fetch = INPUTS.fetch.default } = options
  const needsServer = needs.publishes && !needs.isPreview
  const workflow = readWorkflow(options)
  const journal = new Journal(options)
  const checkout = findCheckout(options, workflow)
  const { repository, folder } = checkout
  try {
    if (!repository && workflow.repository && listFolder(checkout.start).length > 0) {
      journal.note(NO_GIT_FOLDER)
    }
    const choice = chooseRemote(options.repo, checkout, workflow)
    const parts = { repository, folder, address: choice.address, workflow, journal }
    const run = (source: Source): Promise<T> =>
      use(source).catch((error: unknown) => explainEmptyRepository(error, source))
    const useAlone = (reason: string): Promise<T> => {
      if (!repository) throw noRepository(checkout.start, reason)
      return run(new Source({ ...parts, hash: repository.hash, remote: reason }))
    }
    if (!choice.address) {
      if (fetch !== 'always' || !repository) return await useAlone(choice.reason)
      throw new MilepostError(
        'bad-input',
        `fetch is always, but ${choice.reason}`,
        `Set repo, or ${setting('fetch', 'auto')}.`
      )
    }
    if (fetch === 'never') {
      if (choice.relation === 'other') {
        throw new MilepostError(
          'bad-input',
          "repo is not the checkout's origin, and fetch is never",
          'Leave out one of the two.'
        )
      }
      // A run that may tag asks for the server's tags all the same.
      if (!needsServer || !repository) return await useAlone('fetch is never')
    }

    const connectTo = (address: Address): RemoteConnection =>
      new RemoteConnection(address, workflow, journal, repository?.config)
    const remote = connectTo(choice.address)
    const origin = choice.origin && connectTo(choice.origin)
    const remoteParts = { ...parts, remote, origin, fetchesTagsOnly: fetch === 'never' }
    try {
      return await run(await connectSource(remoteParts, choice.relation, fetch, needs))
    } catch (error) {
      const isWhole = repository?.shallow.length === 0 && repository.refs.get('HEAD') !== undefined
      const mayAnswerAlone = isWhole && choice.relation === 'own' && fetch === 'auto' && !needsServer
      if (!mayAnswerAlone || error !== remote.failure || !(error instanceof MilepostError)) throw error
      journal.warn(`The remote cannot be reached, so only the checkout's own tags count: ${error.message}`)
      return await useAlone(error.problem)
    } finally {
      remote.close()
    }
  } finally {
    repository?.objects.close()
  }
}

function noRepository(start: string, reason: string): MilepostError {
  return new MilepostError(
    'no-repository',
    'not a git repository (or any of the parent directories): .git',
    `There is no checkout at ${start}, and ${reason}. Check the repository out first, set path, or set repo and let milepost fetch.`
  )
}

/**
 * Rethrows an error, with the real cause added if HEAD has no commit. Git's own message for that case
 * suggests a misspelling or a missing tag.
 */
async function explainEmptyRepository(error: unknown, source: Source): Promise<never> {
  if (!hasCode(error, 'unknown-revision', 'no-tag') || source.refs.get('HEAD')) throw error
  const refs = source.repository?.refs.list('refs/') ?? (await source.remote?.listRefs([BRANCHES, TAGS]))
  if (refs?.length) throw error.withHint('HEAD is on a branch that has no commit yet.')
  throw new MilepostError(
    error.code,
    error.problem,
    'The repository is empty: it has no commits. Make one first.'
  )
}
