import { MilepostError } from '../errors/milepost-error.js'
import { BRANCHES, REMOTE_BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { automaticDigits } from '../git/repository/abbreviation.js'
import { type List, listOf } from '../options/option-kinds.js'
import { nameFilter } from '../text/glob.js'
import { findContainingRoutes, spellRoute } from './containing-name.js'
import { type CommitName, type Describer, fallbackName } from './read-fallback-name.js'
import { type RefTip, tipName, tipsOf } from './read-ref-tips.js'

/** Names each commit after a tag that contains it, as `git describe --contains` does. One search serves them all. */
export async function* nameByContaining(
  describer: Describer,
  commits: readonly Commit[]
): AsyncGenerator<CommitName, void> {
  const { source } = describer
  if (commits.length === 0) return
  const tips = await source.fetchAsNeeded(() => collectTips(describer))
  const routes = await source.fetchAsNeeded(() => findContainingRoutes(source.graph, tips, commits))

  for (const commit of commits) {
    const route = routes.get(commit)
    if (route) {
      const { ref, object } = route.tip
      const tag = tipName(source.refs, ref, !describer.options.all)
      const { text, length } = spellRoute(route, tag)
      yield { commit, text, found: { tag, distance: length, ref, object } }
    } else {
      const failure = new MilepostError(
        'no-tag',
        `cannot describe '${source.graph.id(commit)}'`,
        'No tag contains it. Set always, or leave out contains.'
      )
      // Git ignores --abbrev here.
      const digits = automaticDigits(source.objects, source.repository?.config)
      yield await fallbackName(describer, commit, failure, digits)
    }
  }
}

function collectTips({ source, options }: Describer): RefTip[] {
  const namespaces = options.all ? [TAGS, BRANCHES, REMOTE_BRANCHES] : [TAGS]
  const inFull = (patterns: List | undefined): string[] =>
    listOf(patterns).flatMap((pattern) => namespaces.map((namespace) => namespace + pattern))
  const passes = nameFilter({ match: inFull(options.match), exclude: inFull(options.exclude) })
  const refs = source.refs.list(options.all ? 'refs/' : TAGS).filter(({ name }) => passes(name))
  return tipsOf(source, refs)
}
