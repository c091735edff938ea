import { MilepostError } from '../errors/milepost-error.js'
import { type Archival, ARCHIVAL_FILE } from '../git/formats/archival-file.js'
import { TAGS } from '../git/formats/ref.js'
import type { TagRules } from '../options/settings.js'
import { nameFilter } from '../text/glob.js'
import { quote } from '../text/printable.js'
import { groupByPrefix } from './prefix/prefix-groups.js'
import { readTags, type TagReading } from './prefix/tag-reading.js'
import { isByProduct, type VersionName } from './tags/tag-name.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'
import { isDate, isSingleNumber } from './tags/version.js'

/** The version tag that an archive is based on, among the few tags that its file names. */
export interface ArchiveBase extends TagReading {
  base: VersionTag
  distance: number
  warning: string | undefined
}

export function findArchiveBase(archival: Archival, given: TagRules): ArchiveBase {
  const { id, tag } = archival
  // The file does not say which tags are annotated, so with `tags: false` only git's own choice counts.
  const listed = given.tags || !tag ? (archival.ownTags ?? []) : []
  const names = [...new Set([tag, ...listed])].filter(Boolean)
  const refs = names.map((name) => ({ name: TAGS + name, id, peeled: id }))
  const readings = [...groupByPrefix(refs).values()]
    .flat()
    .filter(({ name }) => nameFilter(given)(name))
    .sort((a, b) => likelihood(b) - likelihood(a))
  // An archive is made for one release, as a CI job is started for one tag, so the likeliest tag counts as pushed.
  const hints = { repositoryName: undefined, triggeringTag: readings.at(0)?.name }
  const reading = readTags(undefined, refs, { ...given, tags: true }, hints)
  const distanceOf = ({ name }: VersionTag): number => (listed.includes(name) ? 0 : archival.distance)
  const base = [...reading.tags.versions]
    .sort((a, b) => distanceOf(a) - distanceOf(b) || highestFirst(a, b))
    .at(0)
  if (!base) {
    throw new MilepostError(
      'no-tag',
      `${ARCHIVAL_FILE} names ${names.map((name) => quote(name)).join(' and ')}, which is not a version tag`,
      "Narrow the file's own match, as in `match=v[0-9]*`, or check prefix, match and exclude."
    )
  }
  const isPrefixGuessed = reading.hints !== undefined
  const warning = isPrefixGuessed ? warningAbout(base, readings, listed.includes(base.name)) : undefined
  return { ...reading, base, distance: distanceOf(base), warning }
}

/** How likely a tag is to be the project's release: `v1.2.3`, then `api/v1.2.3`, then `v1`, and last `nightly-20250314`. */
function likelihood({ prefix, version }: VersionName): number {
  if (!prefix) return isSingleNumber(version) ? 1 : 3
  return isSingleNumber(version) || isDate(version) || isByProduct(prefix) ? 0 : 2
}

/** In a repository, the other tags would settle these cases. `isListed` says that all tags on the base's commit are known. */
function warningAbout(
  base: VersionTag,
  readings: readonly VersionName[],
  isListed: boolean
): string | undefined {
  const start = `The version is based on ${quote(base.name)} from ${ARCHIVAL_FILE}`
  if (likelihood(base) === 0) {
    return `${start}, which may not be a release. If it is one, set prefix to ${quote(base.prefix)}; if not, narrow the file's own match, as in \`match=v[0-9]*\`.`
  }
  if (likelihood(base) === 2 && readings.some((one) => likelihood(one) === 2 && one.prefix !== base.prefix)) {
    return `${start}, which also names another package's tag. Set prefix to choose.`
  }
  if (isSingleNumber(base.version) && !isDate(base.version) && !isListed) {
    return `${start}, which may be an alias of a longer version. If it is a release, set match; if not, narrow the file's own match, as in \`match=v[0-9]*.*\`.`
  }
  return undefined
}
