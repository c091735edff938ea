// Reads a Mermaid gitGraph, in which each commit's id is its message. A comment on a line of its own says what a
// drawing cannot. These are about the next commit, merge or cherry-pick:
//   %% by hand: v1.0.0        a person made these of its tags, and no run follows unless `with` asks for one
//   %% with: bump=release     its run has these inputs too, parted by spaces; `prerelease=` clears one
//   %% no run                 nothing runs for it, as when it is pushed together with the next commit
//   %% refused: some words    its run fails with an error that has these words
//   %% touches: a/b c/d       the files that it changes. Default: one in packages/SCOPE, or else in src
//   %% date: 2025-03-04       the day on which it is made
// This is about the next `branch`, which otherwise is first pushed with its first commit:
//   %% pushed: v1.3.0         it is pushed at once, and its run creates these tags, drawn on the commit before
// These are about the whole history:
//   %% releases: main 1.*     the branches with runs. Default: those of the page's first workflow, or else all
//   %% inputs: bump=auto      every run has these inputs
//   %% settings: below        it uses the next settings file on the page, and not the one above
const HISTORY_NOTES = ['releases', 'inputs', 'settings']
const STEP_NOTES = ['by hand', 'with', 'no run', 'refused', 'touches', 'date', 'pushed']

export const wordsOf = (text = '') => text.split(/[\s,]+/).filter(Boolean)

export const inputsOf = (text) => Object.fromEntries(wordsOf(text).map((word) => word.split('=')))

/** Gives the history's `notes`, and its `steps` as { verb, branch, id, tags, notes }. */
export function readGitGraph(text) {
  const graph = { notes: {}, steps: [] }
  let notes = {}
  for (const line of text
    .slice(text.search(/^gitGraph/m))
    .trim()
    .split(/\s*\n\s*/)
    .slice(1)) {
    const [, key, value = ''] = /^%% ([^:]+)(?:: (.*))?$/.exec(line) ?? []
    const [, verb, branch] =
      /^(commit|cherry-pick)\b/.exec(line) ?? /^(branch|checkout|merge) "?([^"\s]+)/.exec(line) ?? []
    if (HISTORY_NOTES.includes(key)) graph.notes[key] = value
    else if (STEP_NOTES.includes(key)) notes[key] = value
    else if (verb === 'branch' || verb === 'checkout') {
      const { pushed, ...rest } = notes
      const [tags, previous] = [wordsOf(pushed), graph.steps.at(-1)]
      if (tags.length > 0) previous.tags = previous.tags.filter((tag) => !tags.includes(tag))
      graph.steps.push({ verb, branch, tags, notes: pushed === undefined ? {} : { pushed } })
      notes = rest
    } else if (verb) {
      const tags = [...line.matchAll(/\btag: ?"([^"]+)"/g)].map(([, tag]) => tag)
      // Mermaid spells a quotation mark inside a text as #quot;.
      const id = /\bid: ?"([^"]+)"/.exec(line)?.[1].replaceAll('#quot;', '"')
      graph.steps.push({ verb, branch, id, tags, notes })
      notes = {}
    } else throw new Error(`This line of a gitGraph is not understood: ${line}`)
  }
  return graph
}
