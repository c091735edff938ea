/** The addresses of a repository's web pages. Each is safe between the brackets of a Markdown link. */
export interface Links {
  commit(id: string): string
  issue(number: string): string
  /** The changes from one tag to another tag or a commit. */
  comparison(from: string, to: string): string
  /** All commits up to a tag or a commit. */
  history(to: string): string
}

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
