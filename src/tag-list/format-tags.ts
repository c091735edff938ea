import type { PeeledRef } from '../git/formats/ref.js'
import { shortRefName } from '../git/formats/short-ref-name.js'
import { abbreviate, automaticDigits } from '../git/repository/abbreviation.js'
import type { Source } from '../source/source.js'
import type { Shortener } from './rules/format-fields.js'
import { parseTagFormat } from './rules/tag-format.js'
import { sortableOf } from './tag-facts.js'

/** Compiles a template, so that a bad one fails before any request. Call the result within `complete`. */
export function tagFormatter(
  template: string
): (
  source: Pick<Source, 'objects' | 'reader' | 'refs' | 'repository'>,
  refs: readonly PeeledRef[]
) => string[] {
  const { needs, fill } = parseTagFormat(template)
  return (source, refs) => {
    const { objects, reader, repository } = source
    const shorten: Shortener = {
      ref: (name) => shortRefName(name, source.refs.get, true),
      id: (id, digits) => abbreviate(objects, id, digits ?? automaticDigits(objects, repository?.config))
    }
    reader.require(
      refs.flatMap(({ id, peeled }) => [...(needs.own ? [id] : []), ...(needs.peeled ? [peeled] : [])])
    )
    return refs.map((ref) => fill(sortableOf(reader, ref), shorten))
  }
}
