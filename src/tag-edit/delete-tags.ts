import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { abbreviate, automaticDigits } from '../git/repository/abbreviation.js'
import type { Repository } from '../git/repository/repository.js'
import { deleteRefs, readCurrentRefs, requireWritableRefs } from '../git/repository/store/ref-writer.js'
import type { SourceOptions } from '../options/options.js'
import { findCheckout } from '../source/find-checkout.js'
import { readWorkflow } from '../source/workflow.js'
import { quote } from '../text/printable.js'

export interface DeleteTagsOptions extends Pick<SourceOptions, 'path' | 'env' | 'gitDir' | 'workTree'> {
  names: readonly string[]
}

export interface DeletedTag {
  name: string
  /** The id that the tag had, abbreviated as git prints it. Absent if there was no such tag. */
  was?: string
}

/** As `git tag --delete`. If one of the tags is locked or is named twice, none is deleted. */
export function deleteTags(options: DeleteTagsOptions): Promise<DeletedTag[]> {
  return Promise.resolve().then(() => {
    const { repository, start } = findCheckout(options, readWorkflow(options))
    if (!repository) {
      const problem = 'not a git repository (or any of the parent directories): .git'
      throw new MilepostError('no-repository', problem, `There is no checkout at ${start}. Set path to one.`)
    }
    try {
      return deleteFrom(repository, options.names)
    } finally {
      repository.objects.close()
    }
  })
}

function deleteFrom(repository: Repository, names: readonly string[]): DeletedTag[] {
  requireWritableRefs(repository)
  const { config, objects } = repository
  const found = readCurrentRefs(
    repository,
    names.map((name) => TAGS + name)
  )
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
