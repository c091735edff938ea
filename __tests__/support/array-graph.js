// A history as history.js describes it, with no repository behind it. A commit's number is its index.

/** The made-up id of a commit. Ids differ in their first seven digits, so that short ones do too. */
export const idOf = (commit) => commit.toString(16).padStart(7, '0').padEnd(40, 'c')

/**
 * A CommitGraph. `has` can hide commits, as a shallow checkout does, and reading a hidden one throws.
 * With `generations`, it knows them as a commit-graph file would.
 */
export function arrayGraph({ commits }, { has = () => true, generations = false } = {}) {
  const ids = commits.map((_, commit) => idOf(commit))
  const numbers = new Map(ids.map((id, commit) => [id, commit]))
  const levels = []
  for (const [, parents] of commits) levels.push(1 + Math.max(0, ...parents.map((parent) => levels[parent])))
  const isThere = (commit) => commit < commits.length && has(commit)
  const read = (commit) => {
    if (!isThere(commit)) throw new Error(`Commit ${commit} was read, but is not there.`)
    return commits[commit]
  }
  return {
    commit(id) {
      if (!numbers.has(id)) numbers.set(id, ids.push(id) - 1)
      return numbers.get(id)
    },
    id: (commit) => ids[commit],
    has: isThere,
    date: (commit) => read(commit)[0],
    parents: (commit) => read(commit)[1],
    generation: (commit) => (generations && isThere(commit) ? levels[commit] : Infinity)
  }
}

/** The history's refs as PeeledRefs, sorted by name. An annotated one has an id of its own. */
export function peeledRefs({ refs }) {
  return refs
    .map(({ name, commit, tags = [] }, nth) => ({
      name,
      id: tags.length > 0 ? idOf(nth).replaceAll(/c(?=c*$)/g, 'a') : idOf(commit),
      peeled: idOf(commit)
    }))
    .sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)))
}
