// The commits of a simulated team. The product sees only `commits`; `records` says what each one really does.
//
// A change is `{ title, level }`, and the object is its identity, whatever its title. A record has:
//   history   the commit and its ancestors
//   tree      the changes that its files hold
//   added, removed  how its tree differs from its first parent's
//   mentions  what its message tells of: the commit itself, or each commit that it squashes
// A mention has:
//   source    the commit that it tells of
//   original  the commit that first had this message, which differs from `source` for a pick
//   ids       the commits that it names as itself or as picked
//   isBullet  whether it is one of GitHub's bullets, which have no id, author or date, and `isAlone` if it is the only one
//   subject   the title of the change, without any `Revert "..."` around it
//   undoes    for a revert, the commit that it undoes, and `namesTarget` if it gives that commit's id
import { HOUR, START } from './history.js'

export const LEVELS = { 'feat!': 3, feat: 2, fix: 1, docs: 0 }

const titleOf = (message) => message.split('\n', 1)[0]
const without = (some, others) => [...some].filter((item) => !others.has(item))

function gitDate(seconds) {
  const [weekday, day, month, year, time] = new Date(seconds * 1000).toUTCString().split(/,? /)
  return `${weekday} ${month} ${Number(day)} ${time} ${year} +0000`
}

/** In a message, `<2>` stands for commit 2's id, and `<2:7>` for its first seven digits. This writes the ids in. */
export function withIds(commits, idOf) {
  const fill = (message) =>
    message.replace(/<(\d+)(?::(\d+))?>/g, (_, nth, digits) => idOf(Number(nth)).slice(0, digits))
  return commits.map(([date, parents, message, ...rest]) => [date, parents, fill(message), ...rest])
}

/** Each method that makes a commit takes the commit to build on, and returns the new one's number. */
export class TeamRepository {
  commits = []
  records = []

  #add(parents, message, tree, mentions, written) {
    const at = this.commits.length
    const before = this.records[parents[0]]?.tree ?? new Set()
    this.commits.push([START + at * HOUR, parents, message, undefined, written])
    this.records.push({
      history: new Set([...this.#historyOf(parents), at]),
      tree,
      added: without(tree, before),
      removed: without(before, tree),
      mentions
    })
    return at
  }

  #historyOf(tips) {
    return tips.flatMap((tip) => [...this.records[tip].history])
  }

  #ownMention(more) {
    const at = this.commits.length
    return { original: at, ...more, source: at, ids: [at, ...(more.ids ?? [])] }
  }

  #applied(tip, added, removed) {
    return new Set([...without(this.records[tip]?.tree ?? [], new Set(removed)), ...added])
  }

  #applies(tip, added, removed) {
    const { tree } = this.records[tip]
    return (
      added.length + removed.length > 0 &&
      !added.some((change) => tree.has(change)) &&
      removed.every((change) => tree.has(change))
    )
  }

  /** Git's three-way merge, as if each change were a file. Several merge bases are merged first, as git does. */
  #mergedTree(ours, theirs) {
    const common = [...ours.history].filter((commit) => theirs.history.has(commit))
    const parents = new Set(common.flatMap((commit) => this.commits[commit][1]))
    const base = without(common, parents)
      .map((commit) => this.records[commit])
      .reduce((one, other) => ({
        history: new Set([...one.history, ...other.history]),
        tree: this.#mergedTree(one, other)
      }))
    const isKept = (change) => !base.tree.has(change) || (ours.tree.has(change) && theirs.tree.has(change))
    return new Set([...ours.tree, ...theirs.tree].filter(isKept))
  }

  treeAfterMerge(tip, other) {
    return this.#mergedTree(this.records[tip], this.records[other])
  }

  /** The commits that `other` has and `tip` lacks, oldest first. */
  between(tip, other) {
    return without(this.records[other].history, this.records[tip].history).sort((a, b) => a - b)
  }

  isMerge(commit) {
    return this.commits[commit][1].length > 1
  }

  isSquash(commit) {
    return this.records[commit].mentions.some(({ source }) => source !== commit)
  }

  canPick(tip, commit) {
    const { added, removed } = this.records[commit]
    return !this.isMerge(commit) && !this.isSquash(commit) && this.#applies(tip, added, removed)
  }

  canRevert(tip, commit) {
    const { added, removed } = this.records[commit]
    return !this.isMerge(commit) && this.#applies(tip, removed, added)
  }

  change(tip, title) {
    const change = { title, level: LEVELS[title.split(':')[0]] }
    const mention = this.#ownMention({ subject: title })
    return this.#add(tip === undefined ? [] : [tip], title, this.#applied(tip, [change], []), [mention])
  }

  merge(tip, other) {
    return this.#add([tip, other], 'Merge branch', this.treeAfterMerge(tip, other), [])
  }

  /** `git cherry-pick`, with `-x` if `namesOrigin`. */
  pick(tip, commit, namesOrigin) {
    const [date, , message, , written = date] = this.commits[commit]
    const { added, removed, mentions } = this.records[commit]
    const ids = mentions[0].ids.slice(namesOrigin ? 0 : 1)
    const text = namesOrigin ? `${message}\n\n(cherry picked from commit <${commit}>)` : message
    const mention = this.#ownMention({ ...mentions[0], ids })
    return this.#add([tip], text, this.#applied(tip, added, removed), [mention], written)
  }

  /** `git revert` if `namesTarget`, and otherwise GitHub's button, whose pull request is then squashed. */
  revert(tip, commit, namesTarget) {
    const title = titleOf(this.commits[commit][2])
    const { added, removed, mentions } = this.records[commit]
    // Git writes "Reapply" for the revert of a revert, but not once the title is nested deeper.
    const gitTitle = /^Revert "(?!Revert ")/.test(title)
      ? title.replace('Revert', 'Reapply')
      : `Revert "${title}"`
    const message = namesTarget
      ? `${gitTitle}\n\nThis reverts commit <${commit}>.`
      : `Revert "${title}" (#${this.commits.length})\n\nReverts owner/repo#${commit}`
    const subject = this.isSquash(commit) ? title : mentions[0].subject
    const mention = this.#ownMention({ subject, undoes: commit, namesTarget })
    return this.#add([tip], message, this.#applied(tip, removed, added), [mention])
  }

  /** `git merge --squash`, with the message that git proposes. */
  squashByGit(tip, other) {
    const listed = this.between(tip, other).reverse()
    const entries = listed.map((commit) => {
      const [date, parents, message, , written = date] = this.commits[commit]
      return [
        `commit <${commit}>`,
        ...(this.isMerge(commit) ? [`Merge: ${parents.map((parent) => `<${parent}:7>`).join(' ')}`] : []),
        'Author: Dev <dev@example.com>',
        `Date:   ${gitDate(written)}`,
        '',
        message.replace(/^/gm, '    ')
      ].join('\n')
    })
    const message = ['Squashed commit of the following:', ...entries].join('\n\n')
    const mentions = listed.flatMap((commit) => this.records[commit].mentions)
    return this.#add([tip], message, this.treeAfterMerge(tip, other), mentions)
  }

  /** GitHub's "Squash and merge": the pull request's title, and a bullet with each commit's message. */
  squashOnGitHub(tip, other, title) {
    const listed = this.between(tip, other).filter((commit) => !this.isMerge(commit))
    const bullets = listed.map((commit) => `* ${this.commits[commit][2]}`)
    const message = [`${title} (#${this.commits.length})`, ...bullets].join('\n\n')
    const mentions = listed
      .flatMap((commit) => this.records[commit].mentions)
      .map((mention) => ({
        ...mention,
        ids: mention.ids.slice(1),
        isBullet: true,
        isAlone: listed.length === 1
      }))
    return this.#add([tip], message, this.treeAfterMerge(tip, other), mentions)
  }
}
