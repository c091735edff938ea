import type { MilepostError } from '../errors/milepost-error.js'
import type { PeeledRef } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import { abbreviate, automaticDigits, USUAL_DIGITS } from '../git/repository/abbreviation.js'
import type { DescribeOptions } from '../options/options.js'
import type { Description } from '../options/outputs.js'
import type { Source } from '../source/source.js'

/** Receives the lines that git would write to standard error. */
export interface GitStderr {
  warn(text: string): void
  /** If this is set, the search walks as far as git's does, and reports the lines of `--debug` here. */
  debug?: ((line: string) => void) | undefined
  /** If this is set, `contains` reports a revision that is not a commit here and skips it, as git does. */
  skip?: ((line: string) => void) | undefined
}

/** The context that plain `describe` and `--contains` share. */
export interface Describer {
  source: Source
  options: DescribeOptions
  stderr: GitStderr
}

/** A commit's name, before any mark or path is appended. */
export interface CommitName {
  commit: Commit
  text: string
  /** Undefined when the text is only a hash. */
  found?: { tag: string; distance: number; ref?: PeeledRef; object?: Tag | undefined }
  /** The first tagged commit that the search met, if there was a search. */
  firstMet?: Commit | undefined
}

export function digitsFor({ source, options: { abbrev = 'auto' } }: Describer): number {
  return abbrev === 'auto' ? automaticDigits(source.objects, source.repository?.config) : abbrev
}

/**
 * The name of a commit for which no tag was found: `default`, or with `always` its hash. Otherwise throws
 * `failure`.
 */
export async function fallbackName(
  describer: Describer,
  commit: Commit,
  failure: MilepostError,
  digits: number | undefined
): Promise<CommitName> {
  const { source, options } = describer
  // A commit that a shallow checkout lacks may have a tag, so "no tag" is only certain with the whole history.
  if (source.mayLackTags) {
    await source.fetchAsNeeded(() => ancestors(source.graph, [commit], options.firstParent))
  }
  if (options.default) return { commit, text: options.default, found: { tag: options.default, distance: 0 } }
  if (!options.always || digits === undefined) throw failure
  return { commit, text: abbreviate(source.objects, source.graph.id(commit), digits) }
}

export function toDescription(
  describer: Describer,
  { commit, text, found }: CommitName,
  isDirty: boolean
): Description {
  const { graph, objects } = describer.source
  const sha = graph.id(commit)
  return {
    describe: text,
    tag: found?.tag ?? '',
    distance: found?.distance ?? null,
    sha,
    shortSha: abbreviate(objects, sha, digitsFor(describer) || USUAL_DIGITS),
    exact: found?.ref !== undefined && found.distance === 0,
    dirty: isDirty
  }
}
