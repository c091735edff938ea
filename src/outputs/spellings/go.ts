import { isoDate } from '../../git/formats/identity.js'
import { bumped } from '../../version/bump.js'
import type { Position } from './position.js'

/**
 * The Go module version. Between tags it is a pseudo-version, which ignores `bump`: after v1.2.3, Go requires
 * v1.2.4-0.<time>-<hash>.
 */
export function spellGo({ base, isTagged, snapshot }: Position): string {
  const { semver } = base
  const dirtyMark = snapshot?.isDirty ? '+dirty' : ''
  if (!snapshot || (snapshot.distance === 0 && isTagged)) return `v${semver.version}${dirtyMark}`
  const afterTag =
    semver.prerelease.length > 0 ? `${semver.version}.0.` : `${bumped(base, 'patch').version}-0.`
  const time = isoDate({ date: snapshot.commitDate, zone: '+0000' }).replace(/\D/g, '')
  return `v${isTagged ? afterTag : `${semver.major}.0.0-`}${time}-${snapshot.commitId.slice(0, 12)}${dirtyMark}`
}
