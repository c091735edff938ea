// How each host words the commit that merges a pull request. Every row applies on every host, because a repository
// takes its history along when it moves.

interface MergeTitle {
  host: string
  /** Its group captures the pull request's title. Without a group, that title is the first line of the body. */
  pattern: RegExp
  /** Whether a merge's title counts as the commit's own, so that it decides alone, as a squash's title does. */
  isOwnTitle?: boolean
}

const MERGE_TITLES: readonly MergeTitle[] = [
  { host: 'GitHub', pattern: /^Merge pull request #\d+ from / },
  // The title may hold quotes. A branch's name holds no space, so the end of the line is unambiguous.
  { host: 'Gitea and Forgejo', pattern: /^Merge pull request '(.*)' \([#!]\d+\) from \S+ into \S+$/s },
  { host: 'GitLab', pattern: /^Merge branch '\S+' into '\S+'$/ },
  { host: 'Azure DevOps', pattern: /^Merged PR \d+: *(.*)/s, isOwnTitle: true },
  { host: 'Bitbucket Cloud', pattern: /^Merged in \S+ \(pull request #\d+\)/ },
  { host: 'Bitbucket Data Center', pattern: /^Pull request #\d+: *(.*)/s }
]

const ANY_MERGE_TITLE = new RegExp(MERGE_TITLES.map(({ pattern }) => pattern.source).join('|'), 's')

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
  if (!ANY_MERGE_TITLE.test(title)) return undefined
  for (const { pattern, isOwnTitle = false } of MERGE_TITLES) {
    const found = pattern.exec(title)
    if (found) return { text: found.at(1)?.trim(), isOwnTitle }
  }
  return undefined
}
