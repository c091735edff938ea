import type { Archival } from '../describe/archival-file.js'
import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import type { TagRules } from '../options/settings.js'
import { ARCHIVAL_FILE } from '../source/find-archive.js'
import { nameFilter } from '../text/glob.js'
import { quote } from '../text/printable.js'
import type { TagReading } from './prefix/tag-reading.js'
import { parseTagName, type VersionName } from './tags/tag-name.js'
import { highestFirst, sortOutTags, type VersionTag } from './tags/version-tags.js'
import { isBare, isDate } from './tags/version.js'

/** The version tag that an archive is based on, among the few tags that its file names. */
export interface ArchiveBase extends TagReading {
  base: VersionTag
  distance: number
  warning: string | undefined
}

const NO_RELEASE = /(?<![a-z])(nightly|snapshot|canary|daily|weekly|staging|deploy)(?![a-z])/i

export function findArchiveBase(archival: Archival, given: TagRules): ArchiveBase {
  const { id, tag } = archival
  // The file does not say which tags are annotated, so with `tags: false` only git's own choice counts.
  const listed = given.tags || !tag ? (archival.ownTags ?? []) : []
  const names = [...new Set([tag, ...listed])].filter(Boolean)
  const isGuessed = given.prefix === undefined && given.match.length === 0
  const readings = (isGuessed ? names.filter(nameFilter(given)) : [])
    .flatMap((name) => parseTagName(name) ?? [])
    .sort((a, b) => likelihood(b) - likelihood(a))
  const rules = { ...given, prefix: given.prefix ?? readings.at(0)?.prefix, tags: true }
  const refs = names.map((name) => ({ name: TAGS + name, id, peeled: id }))
  const tags = sortOutTags(refs, rules)
  const distanceOf = ({ name }: VersionTag): number => (listed.includes(name) ? 0 : archival.distance)
  const base = [...tags.versions].sort((a, b) => distanceOf(a) - distanceOf(b) || highestFirst(a, b)).at(0)
  if (!base) {
    throw new MilepostError(
      'no-tag',
      `${ARCHIVAL_FILE} names ${names.map((name) => quote(name)).join(' and ')}, which is no version tag`,
      "Narrow the file's own match, as in `match=v[0-9]*`, or check prefix, match and exclude."
    )
  }
  const warning = isGuessed ? warningAbout(base, readings, listed.includes(base.name)) : undefined
  return {
    refs,
    rules,
    ownPrefix: undefined,
    hints: undefined,
    tags,
    base,
    distance: distanceOf(base),
    warning
  }
}

/** As in a repository, a plain version comes first, and days and build numbers last. */
function likelihood({ prefix, version }: VersionName): number {
  if (!prefix) return isBare(version) ? 1 : 3
  return isBare(version) || isDate(version) || NO_RELEASE.test(prefix) ? 0 : 2
}

/** A repository's other tags would settle these doubts. `isListed` says that all tags of the base's commit are known. */
function warningAbout(
  base: VersionTag,
  readings: readonly VersionName[],
  isListed: boolean
): string | undefined {
  const start = `The version is based on ${quote(base.name)} from ${ARCHIVAL_FILE}`
  if (likelihood(base) === 0) {
    return `${start}, which may be no release. If it is one, set prefix to ${quote(base.prefix)}; if not, narrow the file's own match, as in \`match=v[0-9]*\`.`
  }
  if (likelihood(base) === 2 && readings.some((one) => likelihood(one) === 2 && one.prefix !== base.prefix)) {
    return `${start}, which also names another package's tag. Set prefix to choose.`
  }
  if (isBare(base.version) && !isDate(base.version) && !isListed) {
    return `${start}, which may be an alias of a longer version. If it is a release, set match; if not, narrow the file's own match, as in \`match=v[0-9]*.*\`.`
  }
  return undefined
}
