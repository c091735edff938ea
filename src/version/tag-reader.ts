import { basename } from 'node:path'
import { TAGS } from '../git/formats/ref.js'
import { originOf } from '../git/repository/repository.js'
import type { TagRules } from '../options/settings.js'
import { Source } from '../source/source.js'
import { readTags, type TagReading } from './rules/read-tags.js'

/** Gives the present reading of the tags. Call it within `complete`. */
export type TagReader = () => TagReading

/** The tags are read once, and again only after a ref has changed. */
export function tagReader(
  { refs, workflow, address, repository }: Pick<Source, 'refs' | 'workflow' | 'address' | 'repository'>,
  rules: TagRules
): TagReader {
  const place = address?.url ?? (repository && (originOf(repository)?.url ?? repository.commonDir))
  const hints = {
    repositoryName: place && basename(place.replace(/[\\/]?\.git[\\/]?$/, '').replaceAll(':', '/')),
    triggeringTag: workflow.triggeringTag?.slice(TAGS.length)
  }
  let reading: TagReading | undefined
  return () => {
    const tags = refs.list(TAGS)
    return reading?.refs === tags ? reading : (reading = readTags(tags, rules, hints))
  }
}
