import { inActionOr, setting } from '../errors/remedies.js'
import type { Source } from '../source/source.js'
import { printable } from '../text/printable.js'

/** Says so whenever the commit may not be the one that the user has in mind. */
export function noteOtherCommit(
  {
    workflow: { sha },
    repository,
    remote,
    journal
  }: Pick<Source, 'workflow' | 'repository' | 'remote' | 'journal'>,
  id: string,
  commitIsh: string | undefined
): void {
  const notThisRuns = sha && sha !== id ? `, and not this run's commit, GITHUB_SHA ${printable(sha)}` : ''
  if (commitIsh) {
    if (notThisRuns) journal.note(`The commit ${id} is the one that commit-ish names${notThisRuns}.`)
  } else if (!repository && sha !== id) {
    journal.note(`The commit ${id} is taken from the remote's HEAD at ${remote?.address.url}${notThisRuns}.`)
  } else if (notThisRuns) {
    const remedy = `If this job checked nothing out, an earlier job left it: set ${setting('commit-ish', inActionOr('${{ github.sha }}', '$GITHUB_SHA'))}.`
    journal.note(`The commit ${id} is the checkout's HEAD${notThisRuns}. ${remedy}`)
  }
}
