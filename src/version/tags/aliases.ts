import type { VersionName } from './tag-name.js'
import type { Version } from './version.js'

/**
 * Which aliases should point to a release, each given as its count of numbers. 1.4.2 gets `1.4` (2) unless there is a
 * higher 1.4.x, and `1` (1) unless there is a higher 1.x. There is never an alias `0`.
 */
function aliasLengths({ semver: { major, minor } }: Version, higher: readonly Version[]): number[] {
  const inMajor = higher.filter(({ semver }) => semver.major === major)
  return [
    ...(inMajor.some(({ semver }) => semver.minor === minor) ? [] : [2]),
    ...(inMajor.length > 0 || major === 0 ? [] : [1])
  ]
}

/** The aliases that should point to the release and not to a higher one, such as `1.4` and `1` for 1.4.2. */
export function aliasVersions(release: Version, higher: readonly Version[]): string[] {
  return aliasLengths(release, higher).map((length) => release.numbers.split('.').slice(0, length).join('.'))
}

/**
 * The aliases as tag names, such as `v1.4` and `v1`. A release tagged `v1.4` gets only `v1`: its own tag must not move.
 */
export function aliasTags({ prefix, letter, version }: VersionName, higher: readonly Version[]): string[] {
  return aliasLengths(version, higher)
    .filter((length) => length < version.written.length)
    .map((length) => prefix + letter + version.written.slice(0, length).join(version.separator))
}

/** Whether the first name is a shortened form of the release's, as `v1.4` and `v1` are of `v1.4.2`. */
export function isAliasOf({ prefix, version }: VersionName, release: VersionName): boolean {
  const { written } = release.version
  const isStart =
    version.written.length < written.length && version.written.every((digits, at) => digits === written[at])
  return isStart && prefix === release.prefix && !version.suffixText && !release.version.isPrerelease
}
