import { type PeeledRef, shortRefName } from '../../git/formats/ref.js'
import { abbreviate, automaticDigits } from '../../git/repository/abbreviation.js'
import type { Source } from '../../source/source.js'
import type { Shortener } from './format-fields.js'
import type { AheadBehind } from './read-ahead-behind.js'
import { sortableOf } from './read-object-facts.js'
import { parseTagFormat } from './tag-format.js'

export interface TagFormatter {
  (
    source: Pick<Source, 'objects' | 'reader' | 'refs' | 'repository'>,
    refs: readonly PeeledRef[],
    aheadBehind?: AheadBehind
  ): string[]
  /** The revisions that `aheadBehind` must know. */
  bases: readonly string[]
}

/** Compiles a template, so that a bad field fails before any request. Call the result within `fetchAsNeeded`. */
export function tagFormatter(template: string, color: boolean = false): TagFormatter {
  const { needs, bases, fill } = parseTagFormat(template, color)
  const format: TagFormatter = (source, refs, aheadBehind) => {
    const { objects, reader, repository } = source
    const shorten: Shortener = {
      ref: (name) => shortRefName(name, source.refs.get, true),
      id: (id, digits) => abbreviate(objects, id, digits ?? automaticDigits(objects, repository?.config))
    }
    reader.require(
      refs.flatMap(({ id, peeled }) => [...(needs.own ? [id] : []), ...(needs.peeled ? [peeled] : [])])
    )
    return refs.map((ref) => fill(sortableOf(reader, ref, aheadBehind), shorten))
  }
  format.bases = bases
  return format
}
