import { MilepostError } from '../errors/milepost-error.js'
import { isAnnotated, type PeeledRef, TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import { abbreviate, automaticDigits } from '../git/repository/abbreviation.js'
import { checkOptions, NAME_REV_KINDS } from '../options/check-options.js'
import { listOf } from '../options/option-kinds.js'
import type { NameRevOptions } from '../options/options.js'
import { commitBehind, findObject, unknownRevision } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { findContainingRoutes, spellRoute } from './containing-name.js'
import type { NamedRevision } from './named-revision.js'
import { refChooser } from './names.js'
import { tipName, tipsOf } from './read-ref-tips.js'
import { RepeatGuard } from './repeat-guard.js'

interface Names {
  commits: Commit[]
  of(id: string): string | undefined
}

/** `git name-rev`. With `skip`, an unknown revision is reported there and skipped, as in git. Otherwise it throws. */
export function nameEach(
  options: NameRevOptions,
  onName: (named: NamedRevision) => void,
  skip?: (line: string) => void
): Promise<void> {
  const guard = new RepeatGuard()
  const report = guard.results(onName)
  const complain = skip && guard.complaints(skip)
  return withRefs(options, async (source) => {
    guard.startRun()
    const { graph } = source
    const asked: { revision: string; id: string }[] = []
    const targets: Commit[] = []
    for (const revision of listOf(options.revisions)) {
      const object = await findObject(source, revision, source.journal.warn)
      if (object?.type) {
        asked.push({ revision, id: object.id })
        const commit = await commitBehind(source, object)
        if (commit !== undefined) targets.push(commit)
        continue
      }
      const problem = `Could not get ${object ? 'object' : 'sha1'} for ${revision}.`
      if (!complain) throw unknownRevision(source, problem)
      complain(`${problem} Skipping.`)
    }
    const names = await source.fetchAsNeeded(() =>
      findNames(source, options, options.all ? undefined : targets)
    )
    const all = options.all ? await source.fetchAsNeeded(() => withFilteredTips(source, names.commits)) : []
    for (const id of all.map((commit) => graph.id(commit))) asked.push({ revision: id, id })
    for (const { revision, id } of asked) {
      report({ revision, id, name: names.of(id) ?? (await nameWithoutRef(source, id, options)) })
    }
  })
}

/** `git name-rev --annotate-stdin`: each full id in the text gets its name after it, or in its place. */
export function annotateIds(text: string, options: NameRevOptions): Promise<string> {
  return withRefs(options, async (source) => {
    const ids = new RegExp(`(?<![0-9a-f])[0-9a-f]{${source.objects.hash.digits}}(?![0-9a-f])`, 'g')
    if (text.search(ids) < 0) return text
    const names = await source.fetchAsNeeded(() => findNames(source, options, undefined))
    return text.replace(ids, (id) => {
      const name = names.of(id)
      if (name === undefined) return id
      return options.nameOnly ? name : `${id} (${name})`
    })
  })
}

async function withRefs<T>(options: NameRevOptions, use: (source: Source) => Promise<T>): Promise<T> {
  checkOptions(options, NAME_REV_KINDS)
  const revisions = listOf(options.revisions)
  if (options.all && revisions.length > 0) {
    throw new MilepostError('bad-input', 'all cannot go with revisions', 'Leave out one of the two.')
  }
  return withSource(options, { revisions, branches: !options.tags }, (source) => {
    if (source.mayLackTags) {
      source.journal.warn('this checkout is shallow and the remote was not asked, so refs may be missing')
    }
    return use(source)
  })
}

function findNames(source: Source, options: NameRevOptions, targets: readonly Commit[] | undefined): Names {
  const { graph } = source
  const choose = refChooser({ match: listOf(options.refs), exclude: listOf(options.exclude) })
  const refs = source.refs.list(options.tags ? TAGS : 'refs/').filter(({ name }) => choose(name))
  const nameOf = (ref: PeeledRef): string =>
    tipName(source.refs, ref, Boolean(options.tags && options.nameOnly) || choose(ref.name) === 'suffix')
  const routes = findContainingRoutes(graph, tipsOf(source, refs), targets)
  // A tag object, a tree or a blob has a name only if a ref points directly at it.
  const exact = new Map(refs.toReversed().map((ref) => [ref.id, ref]))
  return {
    commits: [...routes.keys()],
    of(id) {
      if (source.objects.typeOf(id) === 'commit') {
        const route = routes.get(graph.commit(id))
        return route && spellRoute(route, nameOf(route.tip.ref)).text
      }
      const ref = exact.get(id)
      return ref && nameOf(ref)
    }
  }
}

/**
 * Adds the commits that git's `--all` also lists: those it parsed while reading refs, even refs that the
 * patterns reject. The result is newest first.
 */
function withFilteredTips(source: Source, named: readonly Commit[]): Commit[] {
  const { graph } = source
  const met = source.refs.list('refs/').flatMap((ref) => {
    const tips = source.commitsAmong([ref.peeled])
    return isAnnotated(ref) ? tips : tips.flatMap((tip) => [tip, ...graph.parents(tip)])
  })
  source.reader.require(met.map((commit) => graph.id(commit)))
  const dateOf = (commit: Commit): number => (graph.has(commit) ? graph.date(commit) : 0)
  return [...new Set([...named, ...met])].sort((a, b) => dateOf(b) - dateOf(a))
}

async function nameWithoutRef(source: Source, id: string, options: NameRevOptions): Promise<string | null> {
  const { graph, objects, repository } = source
  // A shallow checkout may lack tags along with commits, so "no name" is only certain with the whole history.
  if (source.mayLackTags) await source.fetchAsNeeded(() => ancestors(graph, source.commitsAmong([id])))
  if (!options.noUndefined) return null
  if (options.always) return abbreviate(objects, id, automaticDigits(objects, repository?.config))
  throw new MilepostError(
    'no-tag',
    `cannot describe '${id}'`,
    'No ref contains it. Set always, or allow more refs.'
  )
}
