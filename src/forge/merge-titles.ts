// How each host words the commit that merges a pull request. Every row applies on every host, because a repository
// takes its history along when it moves.

/**
 * A pattern's group captures the pull request's title. Without a group, that title is the first line of the body. The
 * group `own` marks a title that counts as the commit's own, so that it decides alone, as a squash's title does.
 */
const MERGE_TITLES = [
  // GitHub
  /^Merge pull request #\d+ from /,
  // Gitea and Forgejo. The title may hold quotes. A branch's name holds no space, so the end of the line is unambiguous.
  /^Merge pull request '(.*)' \([#!]\d+\) from \S+ into \S+$/,
  // GitLab
  /^Merge branch '\S+' into '\S+'$/,
  // Azure DevOps
  /^Merged PR \d+: *(?<own>.*)/,
  // Bitbucket Cloud
  /^Merged in \S+ \(pull request #\d+\)/,
  // Bitbucket Data Center
  /^Pull request #\d+: *(.*)/
]
const MERGE_TITLE = new RegExp(MERGE_TITLES.map(({ source }) => source).join('|'), 's')

export interface PullRequestTitle {
  /** Undefined if the host puts it in the body. */
  text: string | undefined
  isOwnTitle: boolean
}

/** The number with which GitHub and Gitea title a merge or a squash. Anyone can write such a title, so it is a hint. */
export function pullNumberInTitle(title: string): number | undefined {
  const found = /^Merge pull request #(\d+) from |\([#!](\d+)\)(?: from \S+ into \S+)?$/.exec(title)
  return found ? Number(found.at(1) ?? found[2]) : undefined
}

/** What a commit's title says of the pull request that it merged, or undefined if no host words a title that way. */
export function pullRequestTitleIn(title: string): PullRequestTitle | undefined {
  const found = MERGE_TITLE.exec(title)
  if (!found) return undefined
  const text = found.slice(1).find((group: string | undefined) => group !== undefined)
  return { text: text?.trim(), isOwnTitle: found.groups?.own !== undefined }
}
