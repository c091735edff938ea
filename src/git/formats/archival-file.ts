import { MilepostError } from '../../errors/milepost-error.js'

export const ARCHIVAL_FILE = '.git_archival.txt'

/** What `git archive` filled into a file such as .git_archival.txt, in place of its `$Format:...$` placeholders. */
export interface Archival {
  /** Empty if the file has only `ref-names`. */
  id: string
  committer: { date: number; zone: string } | undefined
  /** The tag in `describe-name`. It is empty if the file names tags only in `ref-names`. */
  tag: string
  /** The tags on the commit itself; undefined if `ref-names` lists none. */
  ownTags: string[] | undefined
  distance: number
  /** How many digits of the id git showed, if it showed any. */
  digits: number | undefined
}

const DESCRIBE_NAME_LINE = 'describe-name: $Format:%(describe:tags=true,match=*[0-9]*)$'

/** Parses the text of an archival file. `name` is the file's name, for error messages. */
export function parseArchival(text: string, name: string): Archival {
  const valueOf = (key: string): string =>
    new RegExp(`(?:^|[\\r\\n])${key}:[ \\t]*(.*?)[ \\t]*(?:[\\r\\n]|$)`, 's').exec(text)?.[1] ?? ''
  const id = valueOf('node').toLowerCase()
  const date = valueOf('node-date')
  const description = valueOf('describe-name')
  const refNames = valueOf('ref-names')
  if (id.includes('$format') || description.includes('$Format') || refNames.startsWith('$Format')) {
    const remedy = `Add the line \`${name} export-subst\` to .gitattributes and make the archive with \`git archive\`, or work in a clone.`
    throw new MilepostError('no-repository', `there is no repository, and ${name} is not substituted`, remedy)
  }
  const listed = refNames.split(', ').flatMap((ref) => /^tag: (?:refs\/tags\/)?([^ ]+)$/.exec(ref)?.[1] ?? [])
  const ownTags = listed.length > 0 ? listed : undefined
  // Git before 2.35 leaves the placeholder as it is.
  const described = description.startsWith('%(describe') ? '' : description
  const mayLackId = id === '' && (ownTags !== undefined || (refNames !== '' && !described))
  if (!mayLackId && !/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(id)) {
    throw new MilepostError(
      'no-repository',
      `there is no repository, and ${name} names no commit`,
      'Give it the line `node: $Format:%H$`, or work in a clone.'
    )
  }
  if (!described && !ownTags) {
    throw new MilepostError(
      'no-tag',
      `${name} names no tag`,
      `Give it the line \`${DESCRIBE_NAME_LINE}\`, and make the archive with git 2.35 or later in a full clone that has a tag.`
    )
  }

  const [, tag, distance, hash = ''] = /^(.+)-(\d+)-g([0-9a-f]{4,})$/s.exec(described) ?? []
  const seconds = Date.parse(date) / 1000
  const committer = Number.isNaN(seconds)
    ? undefined
    : { date: seconds, zone: /[+-]\d\d:?\d\d$/.exec(date)?.[0].replace(':', '') ?? '+0000' }
  const isAfterTag = hash !== '' && (id === '' ? !listed.includes(described) : id.startsWith(hash))
  return isAfterTag
    ? { id, committer, tag, ownTags, distance: Number(distance), digits: hash.length }
    : { id, committer, tag: described, ownTags, distance: 0, digits: undefined }
}
