import { MilepostError } from '../../errors/milepost-error.js'
import { TAGS } from '../../git/formats/ref.js'
import { abbreviate, automaticDigits } from '../../git/repository/abbreviation.js'
import type { Repository } from '../../git/repository/repository.js'
import { deleteRefs } from '../../git/repository/store/ref-writer.js'
import { quote } from '../../text/printable.js'
import type { LocalOptions } from './edit-options.js'
import { openForWriting } from './open-for-writing.js'

export interface DeletedTag {
  name: string
  /** The id that the tag had, abbreviated as git prints it. Absent if there was no such tag. */
  was?: string
}

/** As `git tag --delete`. If one of the tags is locked or is named twice, none is deleted. */
export function deleteTags(options: LocalOptions & { names: readonly string[] }): Promise<DeletedTag[]> {
  return openForWriting(options, (repository) => deleteFrom(repository, options.names))
}

function deleteFrom(repository: Repository, names: readonly string[]): DeletedTag[] {
  const { config, objects } = repository
  const found = names.map((name) => repository.refs.get(TAGS + name))
  const digits = automaticDigits(objects, config)
  const results = found.map((ref, at) => ({
    name: names[at],
    ...(ref && { was: abbreviate(objects, ref.id, digits) })
  }))
  const existing = found.filter((ref) => ref !== undefined)
  const seen = new Set<string>()
  for (const { name } of existing) {
    if (seen.has(name)) {
      const problem = `multiple updates for ref ${quote(name)} not allowed`
      throw new MilepostError('tag-refused', problem, 'Name each tag once.')
    }
    seen.add(name)
  }
  deleteRefs(repository, existing)
  return results
}
