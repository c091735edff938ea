import type { Workflow } from '../ci/workflow.js'
import { type Address, isSameRepository, parseHttpUrl } from '../git/remote/address.js'

/** The addresses of a repository's web pages. Each is safe between the brackets of a Markdown link. */
export interface Links {
  commit(id: string): string
  issue(number: string): string
  /** The changes from one tag to another tag or a commit. */
  comparison(from: string, to: string): string
  /** All commits up to a tag or a commit. */
  history(to: string): string
}

/** Credentials, a query, a fragment, and what could end a link or begin markup. */
const NOT_PLAIN = /[@?#\s<>"`\\]/

/**
 * A repository's home page. A runner may reach the server at an internal address, so for the run's own repository the
 * event knows better. The result is only ever shown: no request goes there.
 */
export function webUrlOf(
  address: Address,
  { repository, event }: Pick<Workflow, 'repository' | 'event'>
): string {
  const { webUrl = '' } = event
  const isUsable = repository && isSameRepository(address, repository) && !NOT_PLAIN.test(webUrl)
  return (isUsable && parseHttpUrl(webUrl)?.url) || address.url.replace(/\.git$/, '')
}

/** GitHub's paths. Gitea serves the same ones, or redirects them, and they are the best guess for any other host. */
export function linksOf(webUrl: string): Links {
  const home = withoutBrackets(webUrl)
  return {
    commit: (id) => `${home}/commit/${id}`,
    issue: (number) => `${home}/issues/${number}`,
    comparison: (from, to) => `${home}/compare/${asPath(from)}...${asPath(to)}`,
    history: (to) => `${home}/commits/${asPath(to)}`
  }
}

/** A tag's slashes stay as they are, so that `api/v1.0.0` is still readable. */
function asPath(name: string): string {
  return withoutBrackets(name.toWellFormed().split('/').map(encodeURIComponent).join('/'))
}

function withoutBrackets(url: string): string {
  return url.replaceAll('(', '%28').replaceAll(')', '%29')
}
