import type { VersionName } from './tag-name.js'
import type { Version } from './version.js'

/** How many of a release's numbers each alias that it owns keeps: 2 for `1.4`, 1 for `1`. There is no `0`. */
function ownedLengths({ semver: { major, minor } }: Version, higher: readonly Version[]): number[] {
  const inMajor = higher.filter(({ semver }) => semver.major === major)
  return [
    ...(inMajor.some(({ semver }) => semver.minor === minor) ? [] : [2]),
    ...(inMajor.length > 0 || major === 0 ? [] : [1])
  ]
}

/** The moving versions that no higher release owns, such as `1.4` and `1`. */
export function aliasVersions(release: Version, higher: readonly Version[]): string[] {
  return ownedLengths(release, higher).map((length) => release.numbers.split('.').slice(0, length).join('.'))
}

/** The same as tags, such as `v1.4` and `v1`. None is the release's own tag, which must not move. */
export function aliasTags({ prefix, letter, version }: VersionName, higher: readonly Version[]): string[] {
  return ownedLengths(version, higher)
    .filter((length) => length < version.written.length)
    .map((length) => prefix + letter + version.written.slice(0, length).join(version.separator))
}

export function isAliasOf({ prefix, version }: VersionName, release: VersionName): boolean {
  const { written } = release.version
  const isStart =
    version.written.length < written.length && version.written.every((digits, at) => digits === written[at])
  return isStart && prefix === release.prefix && !version.suffixText && !release.version.isPrerelease
}
