import { MilepostError } from '../../errors/milepost-error.js'
import { type Ref, TAGS } from '../../git/formats/ref.js'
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
  const digits = automaticDigits(objects, config)
  const found = new Map<string, Ref>()
  const results = names.map((name): DeletedTag => {
    const ref = repository.refs.get(TAGS + name)
    if (!ref) return { name }
    if (found.has(name)) {
      const problem = `multiple updates for ref ${quote(ref.name)} not allowed`
      throw new MilepostError('tag-refused', problem, 'Name each tag once.')
    }
    found.set(name, ref)
    return { name, was: abbreviate(objects, ref.id, digits) }
  })
  deleteRefs(repository, [...found.values()])
  return results
}
