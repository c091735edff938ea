import { MilepostError } from '../errors/milepost-error.js'
import { isAnnotated, type PeeledRef, type Ref, TAGS } from '../git/formats/ref.js'
import { byCommit, type Commit } from '../git/history/commit-graph.js'
import { abbreviate } from '../git/repository/abbreviation.js'
import { INPUTS } from '../options/inputs.js'
import { listOf } from '../options/option-kinds.js'
import type { TaggedGoal } from '../source/plan-history.js'
import type { RefView } from '../source/ref-view.js'
import { literalPrefix } from '../text/glob.js'
import { compareBytes } from '../text/lossless-text.js'
import { type Name, Names, refFilter } from './names.js'
import {
  findNearestName,
  MOST_CANDIDATES,
  type NameLookUp,
  type SearchOptions,
  type SearchResult
} from './nearest-name.js'
import { type CommitName, type Describer, digitsFor, fallbackName } from './read-fallback-name.js'
import { isMisnamed, type Label, spellDescription } from './spell-description.js'

/** The names by commit, and the refs that give them. */
type CommitNames = NameLookUp & { refs: readonly PeeledRef[] }

/** Names each commit after the nearest tag in its history, as plain `git describe` does. */
export class NearestNamer {
  private readonly namespace: string
  private readonly passes: (ref: Ref) => boolean
  private readonly settings: SearchOptions
  private readonly warnedOf = new Set<string>()
  private cache: { listed: readonly PeeledRef[]; names: CommitNames } | undefined

  constructor(private readonly describer: Describer) {
    const { options, stderr } = describer
    this.namespace = options.all ? 'refs/' : TAGS
    this.passes = refFilter({ match: listOf(options.match), exclude: listOf(options.exclude) })
    const candidates = options.exactMatch ? 0 : (options.candidates ?? INPUTS.candidates.default)
    this.settings = {
      anyKind: Boolean(options.tags || options.all),
      candidates: Math.min(candidates, MOST_CANDIDATES),
      firstParent: options.firstParent ?? false,
      exhaustive: stderr.debug !== undefined
    }
  }

  /** Fails if there are no names at all. Git checks this before it looks at any revision. */
  async requireNames(): Promise<void> {
    const { source, options } = this.describer
    if (options.always || options.default || source.mayLackTags) return
    if ((await source.fetchAsNeeded(() => this.names())).size === 0) throw noNames()
  }

  async name(commit: Commit): Promise<CommitName> {
    const { source, options, stderr } = this.describer
    const id = source.graph.id(commit)
    const digits = digitsFor(this.describer)
    if (!options.all) source.fetcher.hintGoals(commit, () => this.likelyNames())
    const { label, result } = await source.fetchAsNeeded(() => this.search(commit))
    if (result && stderr.debug) {
      const lines = await source.fetchAsNeeded(() => this.debugLines(result))
      for (const line of lines) stderr.debug(line)
    }
    if (!label) {
      let failure = result ? noTags(id, result) : noExactMatch(id)
      if (this.names().size === 0 && !options.always) failure = noNames()
      return fallbackName(this.describer, commit, failure, result && digits)
    }

    const all = options.all ?? false
    if (isMisnamed(label, all) && !this.warnedOf.has(label.path)) {
      this.warnedOf.add(label.path)
      stderr.warn(`tag '${label.path}' is externally known as '${label.tag?.name}'`)
    }
    const depth = result?.candidates[0].depth
    const text = spellDescription(label, depth, id, {
      all,
      long: options.long ?? false,
      showsHash: digits !== 0,
      abbreviate: (target) => abbreviate(source.objects, target, digits)
    })
    return {
      commit,
      text,
      found: { tag: label.path, distance: depth ?? 0, ref: label.ref, object: label.tag },
      firstMet: result?.firstMet
    }
  }

  /** Finds the commit's label. `result` is set only if history had to be walked. */
  private search(commit: Commit): { label?: Label | undefined; result?: SearchResult } {
    const { source, options } = this.describer
    const { anyKind, candidates, exhaustive } = this.settings
    const names = this.names()
    const own = names.get(commit)
    if (own && (anyKind || own.kind === 'annotated')) return { label: this.labelOf(own) }
    if (candidates === 0) return {}
    // If no tag is usable, a walk could only decide how the error is worded. With `always` or `default` there is no
    // error, so the search is given no names, and ends at once.
    const hasNoUsableName =
      !exhaustive && (options.always || options.default) && !anyKind && !names.refs.some(isAnnotated)
    const usable = hasNoUsableName ? new Map<Commit, Name>() : names
    const result = findNearestName(source.graph, commit, usable, this.settings)
    const winner = result.candidates.at(0)
    return { result, label: winner && this.labelOf(winner.name) }
  }

  /** The commits of the usable tags, highest number first, because that is the best guess at the latest tag. */
  private likelyNames(): TaggedGoal[] {
    const usable = this.names().refs.filter((ref) => this.settings.anyKind || isAnnotated(ref))
    const padded = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, '0'))
    return usable
      .map(({ name, peeled }) => [padded(name), peeled, name])
      .sort(([a], [b]) => compareBytes(b, a))
      .map(([, id, name]) => ({ id, beginsLine: /\d[._]0$/.test(name) }))
  }

  private names(): CommitNames {
    const { refs: view, graph } = this.describer.source
    const { all, match } = this.describer.options
    const patterns = listOf(match)
    // With the single pattern `v1.*`, only the tags that begin with `v1.` need to be listed.
    const start = !all && patterns.length === 1 ? literalPrefix(patterns[0]) : ''
    const listed = view.list(this.namespace + start)
    if (this.cache?.listed !== listed) {
      const refs = listed.filter(this.passes)
      const names = new Names(refs)
      this.cache = {
        listed,
        names: { refs, size: names.size, get: byCommit(graph, refs, (id) => names.of(id)) }
      }
    }
    return this.cache.names
  }

  private labelOf(name: Name): Label {
    return preferredLabel(this.describer.source.refs, name, this.namespace)
  }

  private debugLines({ candidates, visited, finishedAt, gaveUpAt }: SearchResult): string[] {
    const { graph } = this.describer.source
    const lines = ['No exact match on refs or tags, searching to describe']
    if (finishedAt !== undefined) lines.push(`finished search at ${graph.id(finishedAt)}`)
    if (candidates.length === 0) return lines
    for (const { name, depth } of candidates) {
      lines.push(` ${name.kind.padEnd(11)} ${String(depth).padStart(8)} ${this.labelOf(name).path}`)
    }
    lines.push(`traversed ${visited} commits`)
    if (gaveUpAt !== undefined) {
      lines.push(`found ${this.settings.candidates} tags; gave up search at ${graph.id(gaveUpAt)}`)
    }
    return lines
  }
}

/** Picks one of a commit's refs as git does: the annotated tag with the latest date, or else the first. */
export function preferredLabel(view: RefView, { refs }: Name, namespace: string): Label {
  const chains = view.tagChains(refs)
  const dateOf = (label: Label): number => label.tag?.tagger?.date ?? 0
  return refs
    .map((ref, index): Label => ({ ref, path: ref.name.slice(namespace.length), tag: chains[index].at(0) }))
    .reduce((best, label) => (dateOf(label) > dateOf(best) ? label : best))
}

function noNames(): MilepostError {
  return new MilepostError(
    'no-tag',
    'No names found, cannot describe anything.',
    'Create a tag, check match and exclude, or set always.'
  )
}

export function noExactMatch(id: string): MilepostError {
  return new MilepostError(
    'no-tag',
    `no tag exactly matches '${id}'`,
    'Tag the commit, or leave out exact-match.'
  )
}

function noTags(id: string, { metLightweight }: SearchResult): MilepostError {
  const problem = metLightweight
    ? `No annotated tags can describe '${id}'.\nHowever, there were unannotated tags: try --tags.`
    : `No tags can describe '${id}'.\nTry --always, or create some tags.`
  return new MilepostError('no-tag', problem)
}
